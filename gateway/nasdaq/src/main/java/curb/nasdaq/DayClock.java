package curb.nasdaq;

import curb.protocol.NewYork;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Turns the venue's times into Nasdaq's, which are what a clock in New York shows, in nanoseconds since midnight. */
public final class DayClock {
    private static final long HOUR_NS = TimeUnit.HOURS.toNanos(1);
    private static final DateTimeFormatter SESSION = DateTimeFormatter.ofPattern("yyMMddHHmm", Locale.ROOT);

    // The clocks change only on the hour.
    private long hour = Long.MIN_VALUE;
    private long midnightNs;

    /** It allocates only once in each hour. */
    public long sinceMidnight(long timeNs) {
        if (Math.floorDiv(timeNs, HOUR_NS) != hour) {
            hour = Math.floorDiv(timeNs, HOUR_NS);
            midnightNs = timeNs - NewYork.at(timeNs).toLocalTime().toNanoOfDay();
        }
        return timeNs - midnightNs;
    }

    public static long startOfDay(long timeNs) {
        return NewYork.toNanos(NewYork.at(timeNs).toLocalDate(), LocalTime.MIDNIGHT);
    }

    /** The ten characters that name a session which began then. */
    public static String sessionName(long timeNs) {
        return SESSION.format(NewYork.at(timeNs));
    }
}
