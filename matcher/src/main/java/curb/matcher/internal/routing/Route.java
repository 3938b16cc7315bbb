package curb.matcher.internal.routing;

/** One order sent to one venue, and not yet finally answered. Reused. */
public final class Route {
    long id;
    int order;
    int venue;
    long price;
    int unfilled;
    long quoteVersion;
    long sentNs;

    Route() {}

    public long id() {
        return id;
    }

    public int order() {
        return order;
    }

    public int venue() {
        return venue;
    }

    public long price() {
        return price;
    }

    public int unfilled() {
        return unfilled;
    }

    public long quoteVersion() {
        return quoteVersion;
    }

    public long sentNs() {
        return sentNs;
    }
}
