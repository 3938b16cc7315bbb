package curb.protocol;

import curb.sbe.BookSide;

/** C2: adds up the legs' prices to one side of a strategy's net quote. It is reused, and allocates nothing. */
public final class NetPrice {
    private int multiplier = 1;
    private long scaled;
    private boolean missing;

    /** The multiplier is that of the strategy's options. */
    public NetPrice start(int optionMultiplier) {
        multiplier = optionMultiplier;
        scaled = 0;
        missing = false;
        return this;
    }

    /** The price may be {@link Prices#NONE}, and then so is the net. */
    public void add(int ratio, boolean isStock, long price) {
        missing |= price == Prices.NONE;
        scaled += missing ? 0 : ratio * price * (isStock ? 1 : multiplier);
    }

    /** A bid is rounded down to $0.0001, and an offer up. */
    public long as(BookSide side) {
        if (missing) {
            return Prices.NONE;
        }
        return side == BookSide.BID ? Math.floorDiv(scaled, multiplier) : -Math.floorDiv(-scaled, multiplier);
    }
}
