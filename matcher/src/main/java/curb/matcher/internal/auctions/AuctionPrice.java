package curb.matcher.internal.auctions;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.PriceQueues;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Ticks;
import curb.matcher.internal.listings.Collar;
import curb.matcher.internal.listings.OwnListing;
import curb.matcher.internal.memory.LongHeap;
import curb.matcher.internal.memory.LongQueue;
import curb.matcher.internal.stocks.ShortSales;
import curb.protocol.Prices;
import curb.sbe.CallAuction;

/**
 * A3: finds an auction's price, from the sizes of price levels and never from single orders. What would trade changes
 * only where some level starts or stops counting, so each stretch between two such prices is weighed as one. It is
 * reused, and holds the last result.
 */
final class AuctionPrice {
    private static final int INDEX_BITS = 24;

    private final BookWalk walk;
    private final Collar aroundMarket = new Collar();

    /**
     * Each is a price above an index of {@code changes}: shares that start to sell there, or, if negative, stop buying.
     */
    private final LongHeap steps = new LongHeap();

    private final LongQueue changes = new LongQueue();
    private long low;
    private long high;
    private long buys;
    private long sells;
    private long marketBuys;
    private long marketSells;

    // The prices that steps 1 to 3 have kept so far. Without an imbalance they are all those from one to the other.
    private long paired;
    private long leastImbalance;
    private long highestKept;
    private long lowestKept;

    private long price;
    private long imbalance;

    AuctionPrice(BookWalk walk) {
        this.walk = walk;
    }

    /** The lowest price at which a short sale that is not on the book counts, or 0 if the price test sets none. */
    static long shortSaleFloor(Book book, Side side) {
        return side == Side.SELL ? ShortSales.floor(book) : 0;
    }

    /** The quote period's, if one is running. Otherwise it is good until the next call. */
    Collar collarOf(OwnListing stock) {
        if (stock.book.isQuoting()) {
            return stock.collar;
        }
        long bid = stock.book.bids().national();
        long offer = stock.book.offers().national();
        boolean hasMidpoint = bid != Side.BUY.none() && offer != Side.SELL.none() && bid <= offer;
        return aroundMarket.around(hasMidpoint ? (bid + offer) / 2 : stock.lastPrice());
    }

    /** {@link Prices#NONE} if nothing trades. */
    long price() {
        return price;
    }

    long paired() {
        return paired;
    }

    /** Positive for a buy imbalance. */
    long imbalance() {
        return imbalance;
    }

    /** Whether a market order on that side would be left with shares. */
    boolean leavesMarketOrders(Side side) {
        return (side == Side.BUY ? marketBuys : marketSells) > paired;
    }

    void find(Book book, CallAuction auction, Collar collar) {
        low = Ticks.atOrAbove(collar.low());
        high = Ticks.atOrBelow(collar.high());
        changes.clear();
        buys = 0;
        sells = 0;
        marketBuys = 0;
        marketSells = 0;
        paired = 0;
        count(book, auction, Side.BUY);
        count(book, auction, Side.SELL);
        for (long from = low; from <= high; ) {
            long next = steps.isEmpty() ? Ticks.above(high) : steps.lowest() >>> INDEX_BITS;
            weigh(from, Ticks.below(next));
            while (!steps.isEmpty() && steps.lowest() >>> INDEX_BITS == next) {
                long change = changes.get((int) steps.removeLowest() & ((1 << INDEX_BITS) - 1));
                buys += Math.min(0, change);
                sells += Math.max(0, change);
            }
            from = next;
        }
        choose(collar.reference());
    }

    private void count(Book book, CallAuction auction, Side side) {
        walk.over(book.half(side));
        while (walk.nextPrice() && isInCollar(side, walk.price())) {
            add(side, walk.price(), walk.size());
        }
        countWaiting(book, auction, side);
        if (auction != CallAuction.REOPENING) {
            countWaiting(book, CallAuction.REOPENING, side);
        }
    }

    private void countWaiting(Book book, CallAuction auction, Side side) {
        long floor = shortSaleFloor(book, side);
        PriceQueues markets = book.half(side).offBook().markets(auction);
        long raised = floor == 0 ? 0 : markets.shortSize(markets.bestLevel());
        long atMarket = markets.size(markets.bestLevel()) - raised;
        marketBuys += side == Side.BUY ? atMarket : 0;
        marketSells += side == Side.SELL ? atMarket : 0;
        add(side, side == Side.BUY ? high : low, atMarket);
        PriceQueues limits = book.half(side).offBook().limits(auction);
        for (int level = limits.bestLevel(); isInCollar(side, limits.price(level)); level = limits.nextLevel(level)) {
            long shorts = limits.price(level) < floor ? limits.shortSize(level) : 0;
            add(side, limits.price(level), limits.size(level) - shorts);
            raised += shorts;
        }
        if (raised > 0 && floor <= high) {
            add(side, floor, raised);
        }
    }

    /** Whether an order at that price would trade at any in the collar. */
    private boolean isInCollar(Side side, long limit) {
        return side.reaches(limit, side == Side.BUY ? low : high);
    }

    private void add(Side side, long limit, long size) {
        if (side == Side.BUY) {
            buys += size;
            if (limit < high) {
                step(Ticks.above(limit), -size);
            }
        } else if (limit > low) {
            step(limit, size);
        } else {
            sells += size;
        }
    }

    private void step(long at, long change) {
        steps.add(at << INDEX_BITS | changes.size());
        changes.add(change);
    }

    /** Steps 1 to 3, for a stretch of prices. They come from the lowest up, so buy imbalances come first. */
    private void weigh(long from, long to) {
        long pairs = Math.min(buys, sells);
        long excess = Math.abs(buys - sells);
        if (pairs == 0 || pairs < paired || (pairs == paired && excess > leastImbalance)) {
            return;
        }
        if (pairs > paired || excess < leastImbalance) {
            paired = pairs;
            leastImbalance = excess;
            highestKept = Prices.NONE;
            lowestKept = Prices.NONE;
        }
        if (buys >= sells) {
            highestKept = to;
        }
        if (sells >= buys && lowestKept == Prices.NONE) {
            lowestKept = from;
        }
    }

    /** Step 4. */
    private void choose(long reference) {
        if (paired == 0) {
            price = Prices.NONE;
            imbalance = 0;
        } else if (leastImbalance == 0) {
            price = Math.max(lowestKept, Math.min(highestKept, Ticks.nearest(reference, 1)));
            imbalance = 0;
        } else {
            boolean sellImbalance = highestKept == Prices.NONE
                    || (lowestKept != Prices.NONE
                            && Math.abs(lowestKept - reference) <= Math.abs(highestKept - reference));
            price = sellImbalance ? lowestKept : highestKept;
            imbalance = sellImbalance ? -leastImbalance : leastImbalance;
        }
    }
}
