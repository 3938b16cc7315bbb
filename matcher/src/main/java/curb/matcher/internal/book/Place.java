package curb.matcher.internal.book;

/** Where an open order is. */
public final class Place {
    /** Arriving, or between two prices. */
    public static final int NOWHERE = 0;
    /** Ranked and, unless hidden, shown at one price. */
    public static final int ON_BOOK = 1;
    /** On the book, and shown one tick behind its ranked price. */
    public static final int SLID = 2;
    /** Among the Route Pegs. */
    public static final int ROUTE_PEG = 3;
    /** Waiting for away venues to answer. */
    public static final int ROUTED = 4;

    /** Off the book, for a call auction (A2, A6). */
    public static final int WAITING = 5;

    /** A conditional order that waits for its trigger price. */
    public static final int UNTRIGGERED = 6;

    /** Among the pegs of P1. */
    public static final int PEG = 7;

    private Place() {}

    /** Whether an order there is in one of its half's {@link PriceQueues}, and not on the book. */
    public static boolean isQueuedApart(int place) {
        return place >= WAITING;
    }
}
