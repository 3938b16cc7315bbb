package curb.matcher.internal.stocks;

import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;

/** S6: orders that would rather add liquidity than take it. */
public final class PostOnly {
    public static final long DEFAULT_TAKE_FEE = 30;
    public static final long DEFAULT_MAKE_REBATE = 20;

    private long takeFee = DEFAULT_TAKE_FEE;
    private long makeRebate = DEFAULT_MAKE_REBATE;

    public void takeFee(long perShare) {
        takeFee = perShare;
    }

    public void makeRebate(long perShare) {
        makeRebate = perShare;
    }

    /** The worst price that the order takes at without a second thought. */
    long cap(Side side, int terms, long limit) {
        if (Terms.has(terms, Terms.POST_ONLY)) {
            return side.improve(limit, -(takeFee + makeRebate));
        }
        return Terms.has(terms, Terms.PARTIAL_POST_ONLY) ? side.improve(limit, -1) : limit;
    }

    /** Whether a Partial Post Only at Limit order goes on to take what rests at its limit. */
    static boolean takesAtLimit(int terms, int open, long resting) {
        return 100 * Math.min(open, resting) <= (long) Terms.partialPercent(terms) * open;
    }
}
