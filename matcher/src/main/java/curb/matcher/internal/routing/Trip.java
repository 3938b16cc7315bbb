package curb.matcher.internal.routing;

import curb.matcher.internal.stocks.AwayVenues;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** An order's time away from the book: the routes that it waits for, and what has happened meanwhile. Reused. */
public final class Trip {
    int order;
    long price;
    int unanswered;
    /** A set of {@link AwayVenues#bit}s. */
    long rejectedBy;

    @Nullable
    Reason cancelOnReturn;

    Trip() {}

    Trip start(int routedOrder, long awayPrice) {
        order = routedOrder;
        price = awayPrice;
        rejectedBy = 0;
        cancelOnReturn = null;
        return this;
    }

    public long price() {
        return price;
    }

    public long rejectedBy() {
        return rejectedBy;
    }

    public @Nullable Reason cancelOnReturn() {
        return cancelOnReturn;
    }
}
