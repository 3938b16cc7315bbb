package curb.journal.records;

import curb.journal.review.Review;
import curb.journal.review.Window;
import curb.protocol.NewYork;
import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * What a statement covers: one day in New York, or the whole journal.
 *
 * @param date null for the whole journal
 */
public record Period(@Nullable LocalDate date) {
    public static final Period ALL = new Period(null);

    /** Null unless it ends before the journal begins, or begins after it ends. */
    public @Nullable String whyOutside(Review review) {
        if (date == null) {
            return null;
        }
        // Not by the first unit's time, since that unit may be in an archive that is offline.
        boolean before = new Window(1, Long.MAX_VALUE, Long.MIN_VALUE, beforeNs() - 1).lastUnitIn(review) == 0;
        return before || fromNs() > Window.ALL.endNs(review)
                ? "the journal has nothing of " + date + "; it holds " + review.describeExtent()
                : null;
    }

    String inWords() {
        return date == null ? "since the journal began" : "on " + date;
    }

    public long fromNs() {
        return date == null ? Long.MIN_VALUE : NewYork.toNanos(date, LocalTime.MIDNIGHT);
    }

    /** Just past its end. */
    public long beforeNs() {
        return date == null ? Long.MAX_VALUE : NewYork.toNanos(date.plusDays(1), LocalTime.MIDNIGHT);
    }
}
