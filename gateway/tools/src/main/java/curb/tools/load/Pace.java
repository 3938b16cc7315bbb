package curb.tools.load;

import curb.venue.Venue;
import java.util.concurrent.TimeUnit;

/**
 * How fast, and for how long.
 *
 * @param perSecond 0 for as fast as the answers come back
 * @param durationNs {@code Long.MAX_VALUE} for the whole flow
 * @param flatOutWindow how many commands may be unanswered, where there is no rate
 */
public record Pace(long perSecond, long durationNs, int flatOutWindow) {
    /** A cluster's round trip is a thousand times a server's, so it takes more to keep it busy. */
    public static final int CLUSTER_WINDOW = 8192;

    /** Enough to keep the venue busy. More would only stand in a queue, and be counted as latency. */
    private static final int FLAT_OUT_WINDOW = 512;

    private static final int PACED_WINDOW = 1 << 20;
    /** A venue that is behind its schedule gets this much longer, and then the run ends anyway. */
    private static final long GRACE_NS = TimeUnit.SECONDS.toNanos(1);

    public Pace(long perSecond, long durationNs) {
        this(perSecond, durationNs, FLAT_OUT_WINDOW);
    }

    Pace at(Venue venue) {
        return venue.isCluster() ? new Pace(perSecond, durationNs, CLUSTER_WINDOW) : this;
    }

    /** How many commands may be unanswered. */
    int window() {
        return perSecond == 0 ? flatOutWindow : PACED_WINDOW;
    }

    /** When the next command should go, counted from the start. A stall does not put the schedule back. */
    long intendedNs(long alreadySent, long elapsedNs) {
        return perSecond == 0 ? elapsedNs : (long) (alreadySent * 1e9 / perSecond);
    }

    boolean isOver(long intendedNs, long elapsedNs) {
        return intendedNs >= durationNs || elapsedNs - GRACE_NS >= durationNs;
    }
}
