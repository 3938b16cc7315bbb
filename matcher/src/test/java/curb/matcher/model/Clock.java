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
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** B2, and the expiries of B3. */
final class Clock {
    private static final LocalTime PRE_OPENING = LocalTime.of(8, 0);
    private static final LocalTime REGULAR = LocalTime.of(9, 30);
    private static final LocalTime AFTER_HOURS = LocalTime.of(16, 0);
    private static final LocalTime CLOSE = LocalTime.of(17, 0);

    private final Exchange exchange;
    private final Steps steps;
    private final Repricing repricing;
    private final Set<LocalDate> holidays = new HashSet<>();
    private boolean alwaysRegular;
    private boolean started;

    Clock(Exchange exchange, Steps steps, Repricing repricing) {
        this.exchange = exchange;
        this.steps = steps;
        this.repricing = repricing;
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
        while (boundaryAfter(out.nowNs) <= timeNs) {
            out.nowNs = boundaryAfter(out.nowNs);
            if (NewYork.at(out.nowNs).toLocalTime().equals(LocalTime.MIDNIGHT)) {
                exchange.reached(Corner.B2_MIDNIGHT);
                exchange.stocks.forEach(stock -> stock.awaySides.clear());
            }
            enterSession();
            repricing.settle();
            steps.publishQuotes();
        }
        out.nowNs = Math.max(out.nowNs, timeNs);
    }

    void setHours(Hours hours) {
        if (hours != Hours.UNCHANGED) {
            alwaysRegular = hours == Hours.ALWAYS;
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
        if (phase == exchange.phase) {
            return;
        }
        exchange.phase = phase;
        exchange.out.publish("PhaseChanged", phase);
        Set<TimeInForce> expiring =
                switch (phase) {
                    case AFTER_HOURS -> Set.of(TimeInForce.DAY);
                    case CLOSED -> Set.of(TimeInForce.DAY, TimeInForce.EXT);
                    default -> Set.of();
                };
        for (Account member : exchange.accounts) {
            steps.cancelAll(member, order -> expiring.contains(order.terms.timeInForce()), Reason.EXPIRED);
        }
    }

    private Phase session() {
        if (alwaysRegular) {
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
