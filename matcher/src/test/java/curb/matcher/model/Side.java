package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.protocol.Prices;

/** Lets each rule be written for a buy, as the rulebook is. */
enum Side {
    BUY,
    SELL;

    Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** For a buy, whether {@code price} is higher than {@code other}. */
    boolean beyond(long price, long other) {
        return this == BUY ? price > other : price < other;
    }

    boolean reaches(long price, long other) {
        return price == other || beyond(price, other);
    }

    /** For a buy, the higher. A missing price is left out. */
    long bolder(long a, long b) {
        return a == NONE || (b != NONE && beyond(b, a)) ? b : a;
    }

    /** For a buy, the lower. A missing price is left out. */
    long meeker(long a, long b) {
        return opposite().bolder(a, b);
    }

    /** For a buy, the sum. */
    long plus(long price, long amount) {
        return this == BUY ? price + amount : price - amount;
    }

    /** B1. For a buy, one tick lower. */
    long tickBack(long price) {
        if (this == BUY) {
            return price - (price > Prices.DOLLAR ? Prices.CENT : 1);
        }
        return price + (price >= Prices.DOLLAR ? Prices.CENT : 1);
    }
}
