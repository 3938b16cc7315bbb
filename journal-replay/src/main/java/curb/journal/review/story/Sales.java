package curb.journal.review.story;

import curb.notation.Keywords;
import curb.protocol.NewYork;
import curb.sbe.AuctionResultDecoder;
import curb.sbe.CallAuction;
import curb.sbe.LastSaleDecoder;
import curb.sbe.TradeDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The last sales and call auctions of one unit, so that a story can say which of them it was; and the day's range. */
final class Sales {
    /** One that traded nothing has no price. */
    record Auction(CallAuction kind, long price, long quantity) {
        String name() {
            return "the " + Keywords.of(kind) + " auction";
        }
    }

    /** Of an instrument's last sales, ours and the tape's, on the day that ends at {@code midnightNs}. */
    record Range(long low, long high, long midnightNs) {}

    private record Sale(int instrumentId, long price, long timeNs) {}

    /** The first at each price, for that is the one that triggers an order. */
    private final Map<Sale, Long> trades = new HashMap<>();

    private final Map<Sale, String> others = new HashMap<>();
    private final Map<Integer, Auction> latest = new HashMap<>();
    private final Map<Long, Auction> byPair = new HashMap<>();
    private final List<Long> pairs = new ArrayList<>();
    private final Int2ObjectHashMap<Range> ranges = new Int2ObjectHashMap<>();

    /** As "trade 7", "the opening auction" or "a sale of 100 on the tape". */
    String describe(int instrumentId, long price, long timeNs) {
        Sale sale = new Sale(instrumentId, price, timeNs);
        return others.getOrDefault(sale, trades.containsKey(sale) ? "our trade " + trades.get(sale) : "a last sale");
    }

    @Nullable
    Auction latestAuction(int instrumentId) {
        return latest.get(instrumentId);
    }

    @Nullable
    Auction auctionOf(long tradeId) {
        return byPair.get(tradeId);
    }

    /** Null if there has been no sale on that day. */
    @Nullable
    Range range(int instrumentId, long timeNs) {
        Range range = ranges.get(instrumentId);
        return range == null || timeNs >= range.midnightNs ? null : range;
    }

    void forgetRange(int instrumentId) {
        ranges.remove(instrumentId);
    }

    void pair(long tradeId) {
        pairs.add(tradeId);
    }

    void tape(LastSaleDecoder sale, long timeNs) {
        widen(sale.instrumentId(), sale.price(), timeNs);
        others.put(
                new Sale(sale.instrumentId(), sale.price(), timeNs), "a sale of " + sale.quantity() + " on the tape");
    }

    void trade(TradeDecoder trade) {
        widen(trade.instrumentId(), trade.price(), trade.feed().timeNs());
        trades.putIfAbsent(
                new Sale(trade.instrumentId(), trade.price(), trade.feed().timeNs()), trade.tradeId());
    }

    void auction(AuctionResultDecoder result) {
        Auction auction = new Auction(result.auction(), result.price(), result.quantity());
        latest.put(result.instrumentId(), auction);
        others.put(new Sale(result.instrumentId(), result.price(), result.feed().timeNs()), auction.name());
        pairs.forEach(tradeId -> byPair.put(tradeId, auction));
        pairs.clear();
    }

    void finishUnit() {
        trades.clear();
        others.clear();
        latest.clear();
        byPair.clear();
    }

    private void widen(int instrumentId, long price, long timeNs) {
        Range range = range(instrumentId, timeNs);
        if (range == null) {
            long midnightNs = NewYork.midnightAfter(timeNs);
            ranges.put(instrumentId, new Range(price, price, midnightNs));
        } else if (price < range.low || price > range.high) {
            ranges.put(
                    instrumentId, new Range(Math.min(price, range.low), Math.max(price, range.high), range.midnightNs));
        }
    }
}
