package curb.matcher.model;

import curb.protocol.NewYork;
import curb.sbe.Hours;
import curb.sbe.Phase;
import curb.sbe.Reason;
import curb.sbe.TimeInForce;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** B2, the expiries of B3 and O1, and the timers of C9. */
final class Clock {
    private static final LocalTime PRE_OPENING = LocalTime.of(8, 0);
    private static final LocalTime REGULAR = LocalTime.of(9, 30);
    private static final LocalTime AFTER_HOURS = LocalTime.of(16, 0);
    private static final LocalTime CLOSE = LocalTime.of(17, 0);

    private final Exchange exchange;
    private final Steps steps;
    private final Runnable settle;
    private final Set<LocalDate> holidays = new HashSet<>();
    private boolean started;

    /** @param settle steps 3 and 4 of "Around a command" */
    Clock(Exchange exchange, Steps steps, Runnable settle) {
        this.exchange = exchange;
        this.steps = steps;
        this.settle = settle;
    }

    static long boundaryAfter(long timeNs) {
        LocalDateTime now = NewYork.at(timeNs);
        for (LocalTime boundary : List.of(PRE_OPENING, REGULAR, AFTER_HOURS, CLOSE)) {
            if (boundary.isAfter(now.toLocalTime())) {
                return NewYork.toNanos(now.toLocalDate(), boundary);
            }
        }
        return NewYork.toNanos(now.toLocalDate().plusDays(1), LocalTime.MIDNIGHT);
    }

    void moveTo(long timeNs) {
        Outbox out = exchange.out;
        if (!started) {
            started = true;
            out.nowNs = timeNs;
            enterSession();
        }
        while (true) {
            long boundary = boundaryAfter(out.nowNs);
            fireTimersUpTo(Math.min(boundary, timeNs), boundary);
            if (boundary > timeNs) {
                break;
            }
            out.nowNs = boundary;
            if (NewYork.at(out.nowNs).toLocalTime().equals(LocalTime.MIDNIGHT)) {
                exchange.reached(Corner.B2_MIDNIGHT);
                exchange.instruments.forEach(Instrument::forgetTheDay);
            }
            enterSession();
            settle.run();
        }
        out.nowNs = Math.max(out.nowNs, timeNs);
    }

    static long fourOClock(long timeNs) {
        return NewYork.toNanos(NewYork.at(timeNs).toLocalDate(), AFTER_HOURS);
    }

    private void fireTimersUpTo(long timeNs, long boundary) {
        List<Exchange.Timer> due = exchange.timers.stream()
                .filter(timer -> timer.dueNs() <= timeNs)
                .sorted(Comparator.comparingLong(Exchange.Timer::dueNs))
                .toList();
        exchange.timers.removeAll(due);
        for (Exchange.Timer timer : due) {
            exchange.reachedIf(timer != due.get(0) && timer.dueNs() == exchange.out.nowNs, Corner.C9_SAME_INSTANT);
            exchange.reachedIf(timer.dueNs() == boundary && boundary == fourOClock(boundary), Corner.C9_TIMER_AT_FOUR);
            exchange.out.nowNs = timer.dueNs();
            timer.action().run();
            settle.run();
        }
    }

    void setHours(Hours hours) {
        if (hours != Hours.UNCHANGED) {
            exchange.alwaysRegular = hours == Hours.ALWAYS;
            exchange.reachedIf(session() != exchange.phase, Corner.B2_SESSION_CHANGED_BY_COMMAND);
            enterSession();
        }
    }

    void addHoliday(LocalDate date) {
        holidays.add(date);
        enterSession();
    }

    private void enterSession() {
        Phase phase = session();
        Set<TimeInForce> expiring = EnumSet.noneOf(TimeInForce.class);
        if (phase != exchange.phase) {
            exchange.phase = phase;
            exchange.out.publish("PhaseChanged", phase);
            if (phase == Phase.AFTER_HOURS || phase == Phase.CLOSED) {
                expiring.add(TimeInForce.DAY);
            }
            if (phase == Phase.CLOSED) {
                expiring.add(TimeInForce.EXT);
            }
        }
        exchange.all(OptionSeries.class).forEach(series -> series.expired = series.expiryNs <= exchange.out.nowNs);
        for (Account member : exchange.accounts) {
            steps.cancelAll(member, order -> expires(order, expiring), Reason.EXPIRED);
        }
    }

    private boolean expires(Order order, Set<TimeInForce> expiring) {
        boolean withSeries = order.instrument.isExpired();
        boolean expires = withSeries || expiring.contains(order.terms.timeInForce());
        exchange.reachedIf(withSeries && order.instrument instanceof Strategy, Corner.O1_STRATEGY_EXPIRES);
        exchange.reachedIf(withSeries && exchange.alwaysRegular, Corner.O1_EXPIRY_WHILE_ALWAYS_OPEN);
        exchange.reachedIf(withSeries && exchange.phase == Phase.CLOSED, Corner.O1_EXPIRY_ON_CLOSED_DAY);
        exchange.reachedIf(expires && order.inCross, Corner.O5_EXPIRES_WAITING);
        return expires;
    }

    private Phase session() {
        if (exchange.alwaysRegular) {
            return Phase.REGULAR;
        }
        LocalDateTime now = NewYork.at(exchange.out.nowNs);
        LocalTime time = now.toLocalTime();
        if (time.isBefore(PRE_OPENING) || !time.isBefore(CLOSE)) {
            return Phase.CLOSED;
        }
        boolean weekend = now.getDayOfWeek() == DayOfWeek.SATURDAY || now.getDayOfWeek() == DayOfWeek.SUNDAY;
        if (weekend || holidays.contains(now.toLocalDate())) {
            exchange.reached(weekend ? Corner.B2_WEEKEND : Corner.B2_HOLIDAY);
            return Phase.CLOSED;
        }
        if (time.isBefore(REGULAR)) {
            return Phase.PRE_OPENING;
        }
        return time.isBefore(AFTER_HOURS) ? Phase.REGULAR : Phase.AFTER_HOURS;
    }
}
