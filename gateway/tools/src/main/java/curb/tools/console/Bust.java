package curb.tools.console;

import curb.journal.ledger.Legging;
import curb.journal.review.Past;
import curb.journal.review.Review;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.Times;
import curb.notation.Words;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.TradeRecord;
import curb.sbe.OrderSide;
import curb.sbe.Reason;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An operator's bust. The matcher keeps no trades, so the particulars that it needs are found in the journal. */
final class Bust {
    private static final int MOST_NAMED = 10;

    private final Path journal;
    private final Blotter blotter;
    private final PrintWriter out;

    Bust(Path journal, Blotter blotter, PrintWriter out) {
        this.journal = journal;
        this.blotter = blotter;
        this.out = out;
    }

    /**
     * Takes the rest of a line, {@code TRADE [spread] [reason=TEXT]}, and returns false if the venue refused it.
     *
     * @param venue carries out a command, and returns why it was refused, if it was
     */
    boolean give(Words words, Function<Request, @Nullable Reason> venue) {
        TradeRecord trade = find(words.wideInteger("a trade's number"));
        boolean whole = words.take("spread");
        String reason = words.rest();
        List<Legging.Trade> legs = standingLegs(trade);
        if (whole && !legs.isEmpty()) {
            return bustAll(legs, reason, venue);
        }
        boolean done = bust(trade, reason, venue) == null;
        List<Legging.Trade> others =
                legs.stream().filter(leg -> leg.id() != trade.tradeId()).toList();
        if (done && !others.isEmpty()) {
            out.println("that was one leg of a spread, and these stand: " + describe(others));
            out.println("to bust them as one: " + spreadLine(trade.tradeId(), reason));
        }
        return done;
    }

    /** Each is a command of its own, so whatever stops it among them must say which are left. */
    private boolean bustAll(List<Legging.Trade> legs, String reason, Function<Request, @Nullable Reason> venue) {
        List<TradeRecord> trades = legs.stream().map(leg -> find(leg.id())).toList();
        for (int i = 0; i < legs.size(); i++) {
            List<Legging.Trade> left = legs.subList(i, legs.size());
            Reason refusal;
            try {
                refusal = bust(trades.get(i), reason, venue);
            } catch (CurbException e) {
                throw new CurbException(
                        e.getMessage() + "; the spread may be busted only in part, and these may stand: "
                                + describe(left) + "; to finish: "
                                + spreadLine(left.get(0).id(), reason),
                        e);
            }
            if (refusal != null && refusal != Reason.ALREADY_BUSTED) {
                out.println(
                        (i == 0 ? "" : "the spread is busted only in part, and ") + "these stand: " + describe(left));
                return false;
            }
        }
        return true;
    }

    private static String spreadLine(long tradeId, String reason) {
        return ("bust " + tradeId + " spread " + reason).strip();
    }

    /** Returns why it was refused, if it was. */
    private @Nullable Reason bust(TradeRecord trade, String reason, Function<Request, @Nullable Reason> venue) {
        Words line = new Words("bust " + trade.tradeId() + " " + reason);
        Reason refusal = venue.apply(new CommandParser(blotter, id -> trade).operatorLine(line, 0));
        out.println(outcome(trade, refusal, blotter.directory()));
        return refusal;
    }

    /** Its spread's trades that have not been busted, itself included; none if it was no leg of one. */
    private List<Legging.Trade> standingLegs(TradeRecord trade) {
        Legging legging = Legging.of(journal, trade);
        if (legging == null) {
            return List.of();
        }
        Set<Long> busted = new Past(new Review(journal, units -> {})).bustsFrom(legging.unit());
        return legging.trades().stream()
                .filter(leg -> !busted.contains(leg.id()))
                .toList();
    }

    private String describe(List<Legging.Trade> legs) {
        return legs.stream()
                        .limit(MOST_NAMED)
                        .map(leg -> "trade " + leg.id() + " (" + (leg.side() == OrderSide.BUY ? "bought " : "sold ")
                                + leg.quantity() + " " + blotter.directory().symbol(leg.instrumentId()) + " at "
                                + Prices.format(leg.price()) + ")")
                        .collect(Collectors.joining(", "))
                + (legs.size() > MOST_NAMED ? " and " + (legs.size() - MOST_NAMED) + " more" : "");
    }

    private TradeRecord find(long tradeId) {
        Review review = new Review(journal, units -> {});
        TradeRecord found = new Past(review).trade(tradeId);
        if (found == null) {
            review.requireUndamaged();
            List<Long> pairs = new Past(review).pairsPrintedAs(tradeId);
            if (!pairs.isEmpty()) {
                throw new CurbException(
                        "trade " + tradeId + " is the public print of a whole auction; bust its pairs singly: "
                                + (pairs.size() == 1 ? "trade " : "trades " + pairs.get(0) + " to ")
                                + pairs.get(pairs.size() - 1));
            }
            throw new CurbException("there is no trade " + tradeId
                    + " in the journal; 'curb journal show DIR --kind trade' lists them");
        }
        return found;
    }

    private static String outcome(TradeRecord trade, @Nullable Reason refusal, Directory directory) {
        String which = "trade " + trade.tradeId();
        if (refusal == null) {
            return "busted " + which + " of " + Times.format(trade.timeNs()) + ": " + trade.buyer() + " bought "
                    + trade.quantity() + " " + directory.symbol(trade.instrumentId()) + " at "
                    + Prices.format(trade.price()) + " from " + trade.seller();
        }
        return switch (refusal) {
            case TOO_LATE ->
                which + " is more than 30 minutes old; to bust it all the same, add reason=TEXT, which is recorded";
            case ALREADY_BUSTED -> which + " has been busted already, and a trade is busted only once";
            default -> which + " stands";
        };
    }
}
