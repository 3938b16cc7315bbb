package curb.journal.records;

import curb.journal.ledger.Fill;
import curb.protocol.Money;
import curb.protocol.records.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Holds a day's three accounts of itself to each other: the members' fills, the public feed's trades, and the change in
 * the ledger from one midnight to the next.
 */
final class Reconciliation {
    private static final int MOST_TOLD = 20;

    private record Sum(long bought, long sold, BigDecimal cash) {
        static final Sum NOTHING = new Sum(0, 0, Position.NO_DOLLARS);

        Sum plus(Sum other) {
            return new Sum(bought + other.bought, sold + other.sold, cash.add(other.cash));
        }

        @Override
        public String toString() {
            return bought + " bought and " + sold + " sold for " + Money.format(cash);
        }
    }

    private record Cleared(String symbol, long volume, BigDecimal value) {
        Cleared plus(Cleared other) {
            return new Cleared(symbol, volume + other.volume, value.add(other.value));
        }
    }

    private final long fromNs;
    private final Map<Statements.Key, Sum> fills = new HashMap<>();
    private final Map<Integer, Cleared> cleared = new TreeMap<>();
    private final Map<Integer, Long> firstOneSided = new TreeMap<>();
    private final List<String> breaks = new ArrayList<>();

    Reconciliation(long fromNs) {
        this.fromNs = fromNs;
    }

    /** One of the day's, or an earlier one that was busted in it. */
    void add(Fill fill) {
        boolean earlier = fill.timeNs() < fromNs;
        if (earlier || !fill.isBusted()) {
            long quantity = earlier ? -fill.quantity() : fill.quantity();
            fills.merge(
                    new Statements.Key(fill.member(), fill.instrumentId()),
                    new Sum(
                            fill.isBuy() ? quantity : 0,
                            fill.isBuy() ? 0 : quantity,
                            earlier ? fill.cash().negate() : fill.cash()),
                    Sum::plus);
        }
    }

    /** One that stands. */
    void add(Clearing.Trade trade) {
        Fill fill = trade.either();
        Fill sell = trade.sell();
        if (trade.buy() == null || sell == null) {
            firstOneSided.putIfAbsent(fill.instrumentId(), fill.tradeId());
        } else if (sell.quantity() != fill.quantity() || sell.price() != fill.price()) {
            note("the buyer and the seller of trade " + fill.tradeId() + " were told different terms");
        }
        if (fill.kind() != Fill.Kind.STOCK_LEG) {
            BigDecimal value = Position.value(fill.quantity(), 1, fill.price());
            cleared.merge(fill.instrumentId(), new Cleared(fill.symbol(), fill.quantity(), value), Cleared::plus);
        }
    }

    /** The first few things that do not agree, as sentences; empty if all do. */
    List<String> finish(Statements statements, Map<Integer, DayPrices> feed) {
        if (!statements.complete()) {
            note("the journal has lost units, so fills may be missing");
        }
        feed.forEach(this::compare);
        firstOneSided.values().forEach(tradeId -> note("trade " + tradeId + " has only one side"));
        cleared.values().forEach(left -> note(left.symbol + " has trades that the feed never printed"));
        statements.all().forEach(this::compare);
        return breaks;
    }

    private void compare(int instrumentId, DayPrices printed) {
        Cleared ours =
                Objects.requireNonNullElse(cleared.remove(instrumentId), new Cleared("", 0, Position.NO_DOLLARS));
        // In a replay the feed also prints the trades of recorded orders, which are nobody's.
        boolean replayed = printed.instrument.isReplayed();
        if (replayed) {
            firstOneSided.remove(instrumentId);
        }
        if (replayed
                ? ours.volume > printed.volume
                : ours.volume != printed.volume || ours.value.compareTo(printed.value) != 0) {
            note(printed.instrument.symbol() + " has " + ours.volume + " for " + Money.format(ours.value)
                    + " to clear, but the feed printed " + printed.volume + " for " + Money.format(printed.value));
        }
    }

    private void compare(Statement statement) {
        for (Statement.Line line : statement.lines()) {
            Sum filled = fills.getOrDefault(Statements.Key.of(line.closing()), Sum.NOTHING);
            Sum moved = new Sum(line.bought(), line.sold(), line.cash());
            if (!filled.equals(moved)) {
                note(statement.member() + "'s fills in " + line.closing().symbol() + " come to " + filled
                        + ", but its position moved by " + moved);
            }
        }
        BigDecimal charged = Statement.sum(statement.lines(), Statement.Line::netFees);
        if (charged.compareTo(statement.netFees()) != 0) {
            note(statement.member() + "'s bill is " + Money.format(statement.netFees())
                    + ", but its positions were charged " + Money.format(charged));
        }
    }

    private void note(String sentence) {
        if (breaks.size() < MOST_TOLD) {
            breaks.add(sentence);
        }
    }
}
