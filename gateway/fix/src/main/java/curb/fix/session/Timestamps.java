package curb.fix.session;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import org.jspecify.annotations.Nullable;
import quickfix.UtcTimestampPrecision;
import quickfix.field.converter.UtcTimestampConverter;

/** FIX's UTC timestamps. QuickFIX/J reads and writes them with the JDK's formatter, which is slow. */
public final class Timestamps {
    /** Each 0 stands for a digit. */
    private static final String FORM = "00000000-00:00:00.000";

    private static final int NANOS_IN_A_MILLI = 1_000_000;

    private record Second(long epochSecond, String text) {
        static Second of(long epochSecond) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(epochSecond, 0, ZoneOffset.UTC);
            return new Second(epochSecond, UtcTimestampConverter.convert(time, UtcTimestampPrecision.SECONDS));
        }
    }

    /** Most messages share their second with the one before. */
    private static volatile Second lastSecond = Second.of(0);

    private Timestamps() {}

    /** To the millisecond, which is the finest that these versions allow. */
    public static String format(long timeNs) {
        return format(Instant.EPOCH.plusNanos(timeNs));
    }

    static String format(Instant time) {
        Second second = lastSecond;
        if (second.epochSecond != time.getEpochSecond()) {
            second = Second.of(time.getEpochSecond());
            lastSecond = second;
        }
        int ms = time.get(ChronoField.MILLI_OF_SECOND);
        return second.text + (ms < 10 ? ".00" : ms < 100 ? ".0" : ".") + ms;
    }

    /** Null unless it is a real time, to the millisecond. QuickFIX/J must then say what it is. */
    static @Nullable LocalDateTime parseUsual(String text) {
        if (!hasForm(text) || text.startsWith("0000")) {
            return null;
        }
        try {
            return LocalDateTime.of(
                    number(text, 0, 4),
                    number(text, 4, 6),
                    number(text, 6, 8),
                    number(text, 9, 11),
                    number(text, 12, 14),
                    number(text, 15, 17),
                    number(text, 18, 21) * NANOS_IN_A_MILLI);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static boolean hasForm(String text) {
        boolean fits = text.length() == FORM.length();
        for (int i = 0; fits && i < FORM.length(); i++) {
            char c = text.charAt(i);
            fits = FORM.charAt(i) == (c >= '0' && c <= '9' ? '0' : c);
        }
        return fits;
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
