package curb.matcher.internal.book;

import curb.protocol.Prices;
import curb.sbe.BookSide;

/** Knows what "better", "reaches" and "a tick away" mean, so that each rule is written once for both sides. */
public enum Side {
    BUY,
    SELL;

    /** Beyond any price, and far from overflow. */
    private static final long INFINITY = Long.MAX_VALUE / 4;

    public static Side of(BookSide side) {
        return side == BookSide.BID ? BUY : SELL;
    }

    public Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** More aggressive: higher for a buy. A bid that is better than an offer crosses it. */
    public boolean isBetter(long price, long other) {
        return this == BUY ? price > other : price < other;
    }

    /** Whether a price on this side locks or crosses one on the other. */
    public boolean reaches(long price, long contra) {
        return this == BUY ? price >= contra : price <= contra;
    }

    public long better(long price, long other) {
        return this == BUY ? Math.max(price, other) : Math.min(price, other);
    }

    public long worse(long price, long other) {
        return opposite().better(price, other);
    }

    /** The price made more aggressive by that amount. */
    public long improve(long price, long amount) {
        return price + (this == BUY ? amount : -amount);
    }

    /** One tick less aggressive. The result may be outside the valid prices. */
    public long tickBack(long price) {
        return this == BUY ? Ticks.below(price) : Ticks.above(price);
    }

    /** Stands for a missing quote on this side: every price is better, and none reaches it. */
    public long none() {
        return this == BUY ? -INFINITY : INFINITY;
    }

    /** As the wire has it. */
    public long onWire(long price) {
        return price == none() ? Prices.NONE : price;
    }

    public BookSide onWire() {
        return this == BUY ? BookSide.BID : BookSide.ASK;
    }

    /** Turns the number of a price into one that rises from the best price to the worst, and is never negative. */
    int rank(int tick) {
        return this == BUY ? Integer.MAX_VALUE - tick : tick;
    }
}
