package curb.journal.rules;

import curb.protocol.Prices;
import curb.sbe.BookSide;
import curb.sbe.OrderSide;

/** Lets each rule be written once, for a buy. A price of {@link Prices#NONE} is reached and crossed by nothing. */
enum Side {
    BUY(1, "bid"),
    SELL(-1, "offer");

    private final int sign;
    private final String quote;

    Side(int sign, String quote) {
        this.sign = sign;
        this.quote = quote;
    }

    static Side of(OrderSide side) {
        return side == OrderSide.BUY ? BUY : SELL;
    }

    static Side of(BookSide side) {
        return side == BookSide.BID ? BUY : SELL;
    }

    Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** 1 for a buy, which pays, and -1 for a sell. */
    int sign() {
        return sign;
    }

    /** What a quote on this side is called. */
    String quote() {
        return quote;
    }

    boolean reaches(long price, long offer) {
        return price != Prices.NONE && offer != Prices.NONE && sign * price >= sign * offer;
    }

    boolean crosses(long price, long offer) {
        return price != offer && reaches(price, offer);
    }

    /** The higher of two bids, or the lower of two offers. */
    long best(long one, long other) {
        return one == Prices.NONE || crosses(other, one) ? other : one;
    }

    /** That much higher for a buy, or lower for a sell. */
    long beyond(long price, long amount) {
        return price + sign * amount;
    }
}
