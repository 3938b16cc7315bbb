package curb.journal.review;

import static java.util.Objects.requireNonNull;

import curb.journal.review.story.TriggerWords;
import curb.matcher.BookView;
import curb.notation.BlotterOrder;
import curb.notation.Keywords;
import curb.notation.Times;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.Prices;
import curb.sbe.BandsDecoder;
import curb.sbe.BookSide;
import curb.sbe.Capacity;
import curb.sbe.Flag;
import curb.sbe.ImbalanceDecoder;
import curb.sbe.OfficialCloseDecoder;
import curb.sbe.Phase;
import curb.sbe.PhaseChangedDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.StatusDecoder;
import curb.sbe.TradingState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A book as it stood.
 *
 * @param unit the last that had been applied
 * @param state the session and any halt or price test, in words
 */
public record PastBook(
        String symbol, long unit, long timeNs, String state, Market market, List<Row> bids, List<Row> offers) {
    /** One order, or its displayed part or its reserve. */
    public record Row(String member, String order, BookView.Part part) {
        /** What is out of the ordinary about it, or empty. */
        public String note() {
            List<String> notes = new ArrayList<>();
            if (part.trigger() != null) {
                notes.add(TriggerWords.of(part.trigger().field()).name() + " at "
                        + Prices.format(part.trigger().price()));
            } else if (part.standing() == BookView.Standing.WAITING) {
                notes.add("waiting for the " + Keywords.of(requireNonNull(part.auction())) + " auction");
            } else if (part.standing() != BookView.Standing.DISPLAYED) {
                notes.add(Keywords.of(part.standing()).replace('-', ' '));
            } else if (part.shown() != part.ranked()) {
                notes.add("slid");
            }
            if (part.limit() != part.ranked() || part.limit() == Prices.NONE) {
                notes.add(part.limit() == Prices.NONE ? "market order" : "limit " + Prices.format(part.limit()));
            }
            if (part.capacity() != Capacity.FIRM) {
                notes.add(Keywords.of(part.capacity()));
            }
            return String.join(", ", notes);
        }
    }

    /** At the end of the window, with up to {@code depth} ranked prices a side. */
    public static PastBook at(Review review, String symbol, Window upTo, int depth) {
        int instrumentId = Symbols.at(review, upTo, List.of(symbol))
                .values()
                .iterator()
                .next()
                .id();
        long unit = upTo.lastUnitIn(review);
        Rewind rewind = new Rewind(review, unit);
        if (rewind.lastUnit() == 0) {
            throw new CurbException("that is before the journal starts; it holds " + review.describeExtent());
        }
        if (upTo.lastUnit() != Long.MAX_VALUE
                && upTo.lastUnit() > review.extent().lastUnit()) {
            throw new CurbException(
                    "there is no unit " + upTo.lastUnit() + "; the journal holds " + review.describeExtent());
        }
        // Past its end the journal cannot say what time would have done.
        if (upTo.toNs() <= review.extent().lastNs() && rewind.lastUnit() == unit) {
            rewind.passTime(upTo.toNs());
        }
        BookView view = rewind.matcher().bookView();
        if (!view.isListed(instrumentId)) {
            throw new CurbException(Ascii.quote(symbol) + " was not yet listed at unit " + rewind.lastUnit());
        }
        Heading heading = new Heading(instrumentId);
        rewind.describe(instrumentId, heading);
        Names names = Names.at(review, rewind.lastUnit() + 1);
        return new PastBook(
                names.symbol(instrumentId),
                rewind.lastUnit(),
                rewind.matcher().inspector().nowNs(),
                heading.state(view.isHalted(instrumentId)),
                heading.market,
                rows(view.parts(instrumentId, BookSide.BID), depth, names),
                rows(view.parts(instrumentId, BookSide.ASK), depth, names));
    }

    public void print(Consumer<String> out) {
        out.accept(symbol + " at " + Times.format(timeNs) + ", after unit " + unit + ": " + state);
        out.accept(
                "our quote " + Market.spread(market.bid().price(), market.ask().price()) + " ("
                        + market.bid().size() + " by " + market.ask().size() + "); NBBO " + market.nbboInWords());
        Table table = new Table("side", ">ranked", ">shown", ">quantity", "member", "order", "note");
        bids.forEach(row -> table.add(cells("bid", row)));
        offers.forEach(row -> table.add(cells("offer", row)));
        if (bids.isEmpty() && offers.isEmpty()) {
            out.accept("no orders");
        } else {
            table.print(out);
        }
    }

    private static List<String> cells(String side, Row row) {
        return List.of(
                side,
                Prices.format(row.part.ranked()),
                Prices.format(row.part.shown()),
                Integer.toString(row.part.quantity()),
                row.member,
                row.order,
                row.note());
    }

    private static List<Row> rows(List<BookView.Part> parts, int depth, Names names) {
        Set<Long> prices = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (BookView.Part part : parts) {
            if (part.ranked() != Prices.NONE && prices.size() < depth) {
                prices.add(part.ranked());
            }
            if (part.ranked() == Prices.NONE || prices.contains(part.ranked())) {
                BlotterOrder order = names.order(part.accountId(), part.orderId());
                rows.add(new Row(
                        names.account(part.accountId()), order == null ? "@" + part.orderId() : order.name(), part));
            }
        }
        return rows;
    }

    private static final class Heading implements EventListener {
        private final int instrumentId;
        private String phase = "";
        private String status = "";
        private String day = "";
        private Market market = Market.EMPTY;

        Heading(int instrumentId) {
            this.instrumentId = instrumentId;
        }

        /** The matcher describes no book that has been delisted. */
        String state(boolean halted) {
            return phase.isEmpty() ? "delisted" : phase + (halted ? ", halted" : "") + status + day;
        }

        @Override
        public void onBands(BandsDecoder event) {
            if (event.lower() != Prices.NONE) {
                day += ", bands " + Prices.format(event.lower()) + " to " + Prices.format(event.upper());
            }
        }

        @Override
        public void onImbalance(ImbalanceDecoder event) {
            String pairs = event.paired() == 0 ? "nothing" : event.paired() + " at " + Prices.format(event.price());
            day += ", last " + Keywords.of(event.auction()) + " notice pairs " + pairs
                    + (event.imbalance() == 0
                            ? ""
                            : " with " + event.imbalance() + " more to " + Keywords.of(event.side()));
        }

        @Override
        public void onOfficialClose(OfficialCloseDecoder event) {
            day += ", official close " + Prices.format(event.price());
        }

        @Override
        public void onPhaseChanged(PhaseChangedDecoder event) {
            phase = event.phase() == Phase.REGULAR ? "regular hours" : Keywords.of(event.phase());
        }

        @Override
        public void onStatus(StatusDecoder event) {
            if (event.instrumentId() == instrumentId) {
                status = (event.reason().isEmpty() ? "" : " (" + event.reason() + ")")
                        + (event.state() == TradingState.QUOTING
                                ? ", quoting until " + Times.format(event.quotingUntilNs())
                                : "")
                        + (event.state() == TradingState.LIMIT ? ", in a limit state" : "")
                        + (event.priceTest() == Flag.ON ? ", short-sale price test on" : "")
                        + (event.primaryOpen() == Flag.ON ? "" : ", closed on its listing market");
            }
        }

        @Override
        public void onQuote(QuoteDecoder event) {
            if (event.instrumentId() == instrumentId) {
                market = Market.of(event);
            }
        }
    }
}
