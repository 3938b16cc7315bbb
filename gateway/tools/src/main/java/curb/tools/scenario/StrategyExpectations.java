package curb.tools.scenario;

import curb.client.NetQuotes;
import curb.notation.Words;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import curb.protocol.Prices;
import curb.protocol.Request;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The expectations that are about strategies. */
final class StrategyExpectations {
    private StrategyExpectations() {}

    static Expectation leg(Words words) {
        String symbol = words.symbol();
        long quantity = words.wideInteger("a quantity");
        String[] range = words.next("a price or a range").split("\\.\\.", 2);
        long low = Prices.parse(range[0]);
        long high = Prices.parse(range[range.length - 1]);
        return witness -> {
            int instrumentId = witness.blotter().directory().instrumentId(symbol);
            List<Tape.LegTrade> trades = witness.legTrades().stream()
                    .filter(trade -> trade.instrumentId() == instrumentId)
                    .toList();
            if (trades.stream().mapToLong(Tape.LegTrade::quantity).sum() == quantity
                    && trades.stream().allMatch(trade -> trade.price() >= low && trade.price() <= high)) {
                return null;
            }
            return trades.isEmpty()
                    ? "nothing moved in that leg"
                    : "it moved "
                            + trades.stream()
                                    .limit(5)
                                    .map(trade -> trade.quantity() + " at " + Prices.format(trade.price()))
                                    .collect(Collectors.joining(", "));
        };
    }

    /** Each leg's total, as {@link #leg} reads it. */
    static void describeLegs(List<Tape.LegTrade> trades, Directory directory, Consumer<String> line) {
        Map<Integer, List<Tape.LegTrade>> byLeg = trades.stream()
                .collect(Collectors.groupingBy(Tape.LegTrade::instrumentId, TreeMap::new, Collectors.toList()));
        byLeg.forEach((instrumentId, its) -> {
            LongSummaryStatistics prices =
                    its.stream().mapToLong(Tape.LegTrade::price).summaryStatistics();
            line.accept("leg " + directory.symbol(instrumentId) + " "
                    + its.stream().mapToLong(Tape.LegTrade::quantity).sum() + " " + Prices.format(prices.getMin())
                    + (prices.getMax() == prices.getMin() ? "" : ".." + Prices.format(prices.getMax())));
        });
    }

    static Expectation net(Words words) {
        String name = words.next("a strategy");
        Map<String, NetQuotes.Net> expected = new TreeMap<>();
        words.pairs(List.of("own=", "national=")).forEach((key, value) -> expected.put(key, parseNet(value)));
        if (expected.isEmpty()) {
            throw new CurbException("the line ends where own=BID/ASK should be");
        }
        return witness -> {
            Directory directory = witness.blotter().directory();
            Directory.Entry strategy = directory.find(name);
            if (directory.legs(strategy.instrumentId()).isEmpty()) {
                return Ascii.quote(name) + " is not a strategy";
            }
            NetQuotes.Net own = witness.netQuotes().own(directory, strategy);
            NetQuotes.Net national = witness.netQuotes().national(directory, strategy);
            boolean holds =
                    Map.of("own=", own, "national=", national).entrySet().containsAll(expected.entrySet());
            return holds ? null : "it is own=" + format(own) + " national=" + format(national);
        };
    }

    static Expectation sameAs(String name, String other) {
        return witness -> {
            int instrumentId = witness.blotter().directory().instrumentId(name);
            if (instrumentId == Request.UNLISTED) {
                return Ascii.quote(name) + " is not listed";
            }
            return instrumentId == witness.blotter().directory().instrumentId(other) ? null : "they differ";
        };
    }

    private static NetQuotes.Net parseNet(String word) {
        String[] sides = word.split("/", -1);
        if (sides.length != 2) {
            throw new CurbException(
                    Ascii.quote(word) + " is not a net quote; write BID/ASK, with none for a missing side");
        }
        return new NetQuotes.Net(Prices.parseOrNone(sides[0]), Prices.parseOrNone(sides[1]));
    }

    private static String format(NetQuotes.Net net) {
        return Prices.formatOrNone(net.bid()) + "/" + Prices.formatOrNone(net.ask());
    }
}
