package curb.matcher.internal.book;

import curb.protocol.Prices;

/** B1: a stock's tick is $0.01 from $1.00 up, and $0.0001 below. */
public final class Ticks {

    private Ticks() {}

    public static boolean isValid(long price) {
        return isInRange(price) && (price < Prices.DOLLAR || price % Prices.CENT == 0);
    }

    /** Trades, unlike orders and quotes, may be between ticks. */
    public static boolean isInRange(long price) {
        return price > 0 && price <= Prices.MAX;
    }

    public static long above(long price) {
        return price + (price < Prices.DOLLAR ? 1 : Prices.CENT);
    }

    public static long below(long price) {
        return price - (price <= Prices.DOLLAR ? 1 : Prices.CENT);
    }

    /** Counts the cents from the lowest net price. */
    static int netNumber(long price) {
        return (int) ((price + Prices.MAX) / Prices.CENT);
    }

    /** Counts the ticks from zero. */
    static int number(long price) {
        return (int)
                (price < Prices.DOLLAR ? price : price / Prices.CENT + (Prices.DOLLAR - Prices.DOLLAR / Prices.CENT));
    }
}
