package curb.journal.review;

import curb.notation.Times;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.NewYork;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a journal as people type it: a unit's number, or a time in New York. */
record Moment(boolean isUnit, long value) {
    private static final Pattern NUMBER = Pattern.compile("#?(\\d{1,18})");
    private static final Pattern DATED = Pattern.compile("(\\d{1,4}[-/]\\w{1,9}[-/]\\d{1,4})(?:[t ] *(.+))?");
    private static final Pattern TWELVE_HOUR = Pattern.compile("(0?[1-9]|1[0-2])(:[\\d:.]+)? *([ap])m");

    /** A date alone is its first instant, or as the end of something its last. A time alone is on the last day. */
    static Moment parse(String typed, boolean isEnd, Review review) {
        String text = Ascii.lower(typed.strip());
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            long unit = Long.parseLong(number.group(1));
            if (unit == 0) {
                throw new CurbException("there is no unit 0; sequence numbers start at 1");
            }
            return new Moment(true, unit);
        }
        if (text.equals("end")) {
            return new Moment(true, review.extent().lastUnit());
        }
        Matcher dated = DATED.matcher(text);
        LocalDate date = dated.matches()
                ? Times.date(dated.group(1))
                : NewYork.at(review.extent().lastNs()).toLocalDate();
        String time = dated.matches() ? dated.group(2) : text;
        if (time == null) {
            return new Moment(false, NewYork.toNanos(date, isEnd ? LocalTime.MAX : LocalTime.MIDNIGHT));
        }
        try {
            // The notation would take a # for a comment, and pass over the rest.
            return new Moment(
                    false, Times.instant(date + " " + twentyFourHour(time).replace('#', '?')));
        } catch (CurbException e) {
            throw new CurbException(
                    Ascii.quote(typed) + " is not a time; write New York's as 10:42, 10:42:07.25, 2:30pm or"
                            + " '2026-01-05 10:42', or give a sequence number",
                    e);
        }
    }

    @Override
    public String toString() {
        return isUnit ? "unit " + value : Times.format(value);
    }

    private static String twentyFourHour(String time) {
        Matcher parts = TWELVE_HOUR.matcher(time);
        if (!parts.matches()) {
            return time;
        }
        int hour = Integer.parseInt(parts.group(1)) % 12 + (parts.group(3).equals("p") ? 12 : 0);
        return hour + Objects.requireNonNullElse(parts.group(2), ":00");
    }
}
