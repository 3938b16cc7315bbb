package curb.history.results;

import curb.history.results.Quotes.Quote;
import curb.journal.Unit;
import curb.journal.ledger.Fill;
import curb.journal.ledger.Ledger;
import curb.matcher.BookView;
import curb.matcher.Matcher;
import curb.notation.Keywords;
import curb.notation.Times;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.Roles;
import curb.sbe.BookSide;
import curb.sbe.DoneDecoder;
import curb.sbe.ListedDecoder;
import curb.sbe.OrderReducedDecoder;
import curb.sbe.OrderShownDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.RecordedAddDecoder;
import curb.sbe.RecordedReductionDecoder;
import curb.sbe.RefusedDecoder;
import curb.sbe.Role;
import curb.sbe.TradeDecoder;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Works out a replay's results from its units, each just after the matcher has made it. */
public final class Scorecard {
    public static final int NOT_ROUTINE = -1;

    private final Matcher matcher;
    private final long fromNs;
    private final @Nullable TopFile top;
    private final EventReader reader = new EventReader();
    private final QuoteDecoder quote = new QuoteDecoder();
    private final EventListener market = new Market();
    private final Ledger ledger = new Ledger(this::onFill);
    private final Quotes quotes = new Quotes();
    private final Markouts markouts = new Markouts(quotes);
    private final ProfitCurves profits = new ProfitCurves(ledger);
    private final QueuePlaces places;
    private long nowNs;
    private long trades;
    private long shares;
    private long refusals;
    private String firstRefusal = "";

    /** Trades before {@code fromNs} are not counted. */
    public Scorecard(Matcher matcher, long fromNs, @Nullable TopFile top) {
        this.matcher = matcher;
        this.fromNs = fromNs;
        this.top = top;
        places = new QueuePlaces(matcher.bookView());
    }

    public void enter(Unit unit) {
        moveTo(unit.timeNs());
        DirectBuffer buffer = unit.buffer();
        for (int at = unit.eventsOffset(), end = unit.end(); at < end; at += Frames.length(buffer, at)) {
            int templateId = Frames.templateId(buffer, at);
            boolean forMember = Frames.isReport(templateId) && templateId != RefusedDecoder.TEMPLATE_ID;
            if (!forMember) {
                reader.read(buffer, at, market);
            } else if (Frames.accountId(buffer, at) != Roles.VENUE_ACCOUNT_ID) {
                reader.read(buffer, at, places);
            }
        }
        ledger.apply(unit);
        places.endUnit();
    }

    /**
     * Most of a day only moves recorded orders, which gives depth, perhaps a quote, and last a {@code Done}. For any
     * other command this does nothing and returns {@link #NOT_ROUTINE}, and its unit must be entered.
     *
     * @param start where the command's events start
     * @return where those for the feed end
     */
    public int enterIfRoutine(long timeNs, int command, DirectBuffer events, int start) {
        if (command != RecordedAddDecoder.TEMPLATE_ID && command != RecordedReductionDecoder.TEMPLATE_ID) {
            return NOT_ROUTINE;
        }
        int at = start;
        long header = Frames.header(events, at);
        while (Frames.templateId(header) == OrderShownDecoder.TEMPLATE_ID
                || Frames.templateId(header) == OrderReducedDecoder.TEMPLATE_ID) {
            at += Frames.eventLength(header);
            header = Frames.header(events, at);
        }
        boolean quoted = Frames.templateId(header) == QuoteDecoder.TEMPLATE_ID;
        int last = quoted ? at + Frames.eventLength(header) : at;
        if (Frames.templateId(events, last) != DoneDecoder.TEMPLATE_ID) {
            return NOT_ROUTINE;
        }
        moveTo(timeNs);
        if (quoted) {
            quotes.update(
                    quote.wrap(events, at + Frames.HEADER_LENGTH, Frames.blockLength(header), Frames.version(header)));
        }
        return last;
    }

    public void writeTop() {
        if (top != null) {
            top.write(quotes.all());
        }
    }

    public Ledger ledger() {
        return ledger;
    }

    public List<String> remarks() {
        return refusals == 0
                ? List.of()
                : List.of("messages that the venue refused, so its book may differ: " + refusals + firstRefusal);
    }

    /** Call it once, at the end. */
    public Results results(long startNs, long endNs, boolean whole, long messages) {
        markouts.noteThoseBefore(endNs + 1);
        profits.note(endNs);
        List<Results.Member> members = ledger.members().stream()
                .map(name -> new Results.Member(name, ledger.positions(name), markouts.of(name), profits.of(name)))
                .toList();
        List<Results.Stock> stocks = quotes.all().stream()
                .map(stock -> new Results.Stock(stock.symbol, resting(stock), stock.bid, stock.ask))
                .toList();
        return new Results(startNs, endNs, whole, messages, trades, shares, stocks, members);
    }

    private void moveTo(long timeNs) {
        if (!markouts.isEmpty() && timeNs > nowNs) {
            markouts.noteThoseBefore(timeNs);
            profits.noteBefore(timeNs);
        }
        nowNs = timeNs;
    }

    private void onFill(Fill fill) {
        QueuePlaces.Place place = places.of(matcher.inspector().accountId(fill.member()), fill.orderId());
        markouts.add(fill, place.name(), fill.kind() == Fill.Kind.ADDED ? place.ahead() : 0);
    }

    /** An order's reserve is a second part of it. */
    private long resting(Quote stock) {
        return Stream.of(BookSide.BID, BookSide.ASK)
                .flatMap(side -> matcher.bookView().parts(stock.instrumentId, side).stream())
                .filter(part -> part.standing() != BookView.Standing.RESERVE)
                .count();
    }

    private final class Market implements EventListener {
        @Override
        public void onListed(ListedDecoder event) {
            quotes.list(event.instrumentId(), event.symbol());
        }

        @Override
        public void onQuote(QuoteDecoder event) {
            quotes.update(event);
        }

        @Override
        public void onTrade(TradeDecoder event) {
            if (nowNs >= fromNs) {
                trades++;
                shares += event.quantity();
            }
        }

        @Override
        public void onRefused(RefusedDecoder event) {
            if (event.report().accountId() == matcher.inspector().accountId(Roles.account(Role.MARKET_FEED))
                    && refusals++ == 0) {
                firstRefusal = ", the first at " + Times.format(nowNs) + " as " + Keywords.of(event.reason());
            }
        }
    }
}
