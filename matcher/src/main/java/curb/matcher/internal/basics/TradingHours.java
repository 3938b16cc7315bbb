package curb.matcher.internal.basics;

import curb.protocol.NewYork;
import curb.sbe.Phase;
import curb.sbe.TimeInForce;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** B2: which session it is, and when that next changes. */
public final class TradingHours {
    public static final int LAST_DAY = (int) TimeUnit.NANOSECONDS.toDays(NewYork.END_OF_TIME_NS);

    private static final LocalTime PRE_OPENING = LocalTime.of(8, 0);
    private static final LocalTime REGULAR = LocalTime.of(9, 30);
    private static final LocalTime AFTER_HOURS = LocalTime.of(16, 0);
    private static final LocalTime CLOSED = LocalTime.of(17, 0);
    private static final List<LocalTime> BOUNDARIES = List.of(PRE_OPENING, REGULAR, AFTER_HOURS, CLOSED);

    private final BitSet holidays = new BitSet();
    private boolean alwaysOpen;
    private Phase phase = Phase.CLOSED;
    private long nextBoundaryNs = Long.MIN_VALUE;
    private long nextMidnightNs = Long.MIN_VALUE;
    private long reckonedNs;
    private long regularEndNs;

    public Phase phase() {
        return phase;
    }

    /** False until the first command has told the time. */
    public boolean hasStarted() {
        return nextBoundaryNs != Long.MIN_VALUE;
    }

    /** The next midnight, 16:00 or change of session. */
    public long nextBoundaryNs() {
        return nextBoundaryNs;
    }

    public long nextMidnightNs() {
        return nextMidnightNs;
    }

    /** Today's 16:00, unless the venue is always open. */
    public long regularEndNs() {
        return regularEndNs;
    }

    /** Of a series' expiry. A timer at that very instant comes first, and finds that it has not. */
    public boolean hasPassed(long expiryNs) {
        return expiryNs <= reckonedNs;
    }

    public boolean isAlwaysOpen() {
        return alwaysOpen;
    }

    public void alwaysOpen(boolean on) {
        alwaysOpen = on;
    }

    public void addHoliday(int epochDay) {
        holidays.set(epochDay);
    }

    public int holidayCount() {
        return holidays.cardinality();
    }

    /** The first from that day on, or -1. */
    public int nextHoliday(int epochDay) {
        return holidays.nextSetBit(epochDay);
    }

    /** The session, and all that goes with it, follows from this time and the calendar. */
    public long reckonedNs() {
        return reckonedNs;
    }

    /** Works out the session at this time. */
    public void reckon(long nowNs) {
        LocalDateTime now = NewYork.at(nowNs);
        LocalDate today = now.toLocalDate();
        nextMidnightNs = NewYork.toNanos(today.plusDays(1), LocalTime.MIDNIGHT);
        nextBoundaryNs = nextMidnightNs;
        reckonedNs = nowNs;
        regularEndNs = alwaysOpen ? Long.MAX_VALUE : NewYork.toNanos(today, AFTER_HOURS);
        boolean inSessions = !alwaysOpen && isTradingDay(today);
        phase = inSessions ? phaseAt(now.toLocalTime()) : alwaysOpen ? Phase.REGULAR : Phase.CLOSED;
        // Series expire at 16:00 whatever the day and the hours.
        for (LocalTime boundary : inSessions ? BOUNDARIES : List.of(AFTER_HOURS)) {
            if (boundary.isAfter(now.toLocalTime())) {
                nextBoundaryNs = Math.min(nextBoundaryNs, NewYork.toNanos(today, boundary));
            }
        }
    }

    /** B3: whether an order with this time in force is past its end. */
    public boolean hasExpired(TimeInForce timeInForce) {
        return timeInForce == TimeInForce.DAY
                ? phase == Phase.AFTER_HOURS || phase == Phase.CLOSED
                : timeInForce == TimeInForce.EXT && phase == Phase.CLOSED;
    }

    private boolean isTradingDay(LocalDate date) {
        DayOfWeek day = date.getDayOfWeek();
        return day != DayOfWeek.SATURDAY
                && day != DayOfWeek.SUNDAY
                && (date.toEpochDay() < 0 || !holidays.get((int) date.toEpochDay()));
    }

    private static Phase phaseAt(LocalTime time) {
        if (time.isBefore(PRE_OPENING) || !time.isBefore(CLOSED)) {
            return Phase.CLOSED;
        }
        if (time.isBefore(REGULAR)) {
            return Phase.PRE_OPENING;
        }
        return time.isBefore(AFTER_HOURS) ? Phase.REGULAR : Phase.AFTER_HOURS;
    }
}
