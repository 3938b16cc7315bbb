package curb.tools.data;

import curb.notation.Times;
import curb.protocol.CurbException;
import curb.protocol.NewYork;
import java.time.LocalDate;
import java.util.regex.Pattern;

/** Reads a TAQ row's time, New York's, from one column or from a date column and a time column. */
final class TaqClock {
    /** Year first. A date such as 01/02/2018 could be either of two days. */
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/.]?(\\d\\d)[-/.]?(\\d\\d)");

    private static final Pattern BETWEEN = Pattern.compile("[ Tt]+");

    private final int dateColumn;
    private final int timeColumn;
    private String lastDateText = "";
    private LocalDate lastDate = LocalDate.EPOCH;

    /** The time column is negative if the date's has both. */
    TaqClock(int dateColumn, int timeColumn) {
        this.dateColumn = dateColumn;
        this.timeColumn = timeColumn;
    }

    long timeNs(Rows rows) {
        String text = timeColumn < 0 ? rows.text(dateColumn) : rows.text(dateColumn) + " " + rows.text(timeColumn);
        String[] parts = BETWEEN.split(text, 2);
        try {
            LocalDate date = date(parts[0]);
            return NewYork.toNanos(date, Times.timeOfDay(parts.length < 2 ? "" : parts[1].replace(',', '.')));
        } catch (CurbException e) {
            throw rows.error(String.valueOf(e.getMessage()));
        }
    }

    private LocalDate date(String text) {
        if (text.isEmpty() || !text.equals(lastDateText)) {
            java.util.regex.Matcher parts = DATE.matcher(text);
            lastDate =
                    Times.date(parts.matches() ? parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3) : text);
            lastDateText = text;
        }
        return lastDate;
    }
}
