package curb.journal.audit;

import curb.protocol.NewYork;
import java.time.LocalTime;

/** The journal's time, and its midnights. */
final class Clock {
    private long nowNs;
    private long midnightNs;

    long nowNs() {
        return nowNs;
    }

    /** Whether moving on to that time would end exactly on a midnight. */
    boolean stopsOnMidnight(long timeNs) {
        return timeNs >= midnightNs && NewYork.at(timeNs).toLocalTime().equals(LocalTime.MIDNIGHT);
    }

    /** Moves on to that time, and says whether a day began in New York on the way. */
    boolean passesMidnight(long timeNs) {
        nowNs = Math.max(nowNs, timeNs);
        if (nowNs < midnightNs) {
            return false;
        }
        midnightNs = NewYork.midnightAfter(nowNs);
        return true;
    }
}
