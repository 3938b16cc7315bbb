package curb.protocol;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** The market's time zone. Times are nanoseconds since the epoch. */
public final class NewYork {
    public static final ZoneId ZONE = ZoneId.of("America/New_York");

    private static final long SECOND_NS = 1_000_000_000;
    private static final int FIRST_YEAR = 1971;
    private static final int LAST_YEAR = 2199;

    /** No clock goes past this, which keeps arithmetic on times far from overflow. */
    public static final long END_OF_TIME_NS = toNanos(LocalDate.of(LAST_YEAR, 12, 31), LocalTime.MAX);

    private NewYork() {}

    public static LocalDateTime at(long timeNs) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond(0, timeNs), ZONE);
    }

    public static long toNanos(LocalDate date, LocalTime time) {
        ZonedDateTime zoned = ZonedDateTime.of(date, time, ZONE);
        return zoned.toEpochSecond() * SECOND_NS + zoned.getNano();
    }

    /** The end of that instant's day. */
    public static long midnightAfter(long timeNs) {
        return toNanos(at(timeNs).toLocalDate().plusDays(1), LocalTime.MIDNIGHT);
    }

    /** Returns a user's date if a clock can be set to it. */
    public static LocalDate requireInRange(LocalDate date) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new CurbException(date + " is not between " + FIRST_YEAR + " and " + LAST_YEAR);
        }
        return date;
    }
}
