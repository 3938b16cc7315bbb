package curb.journal.surveillance;

import curb.journal.Unit;
import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Ledger;
import curb.journal.records.Period;
import curb.journal.review.Review;
import curb.journal.review.Units;
import curb.journal.review.Window;
import curb.protocol.CommandReader;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.NewYork;
import curb.sbe.LastSaleDecoder;
import curb.sbe.Phase;
import curb.sbe.PhaseChangedDecoder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a window of a journal, and gives each day in it to a fresh set of detectors. */
public final class Surveillance {
    private static final LocalTime USUAL_CLOSE = LocalTime.of(16, 0);

    private final Thresholds thresholds;
    private final Map<LocalDate, Long> closesNs;
    private final Ledger names;
    private final Activity activity;
    private final CommandReader commands = new CommandReader();
    private final EventReader events = new EventReader();
    private final List<Alert> alerts = new ArrayList<>();
    private List<Detector> detectors = List.of();
    private long midnightNs = Long.MIN_VALUE;

    private Surveillance(Thresholds thresholds, Map<LocalDate, Long> closesNs, Ledger names) {
        this.thresholds = thresholds;
        this.closesNs = closesNs;
        this.names = names;
        activity = new Activity(names);
    }

    /** Of the whole journal, by the default thresholds. */
    public static List<Alert> alerts(Path journal) {
        return alerts(journal, new Review(journal, units -> {}), Window.ALL, Thresholds.DEFAULTS);
    }

    /** In order of time. */
    public static List<Alert> alerts(Path journal, Review review, Window asked, Thresholds thresholds) {
        Window window = asked.asItStands(review);
        Ledger names = new Bookkeeper(journal, review).advanceToUnit(window.firstUnit() - 1);
        Surveillance surveillance = new Surveillance(thresholds, closes(review, window), names);
        window.forEachWithLateTimers(review, unit -> surveillance.read(unit, window));
        surveillance.finishDay();
        return surveillance.alerts.stream()
                .sorted(Comparator.comparingLong(Alert::firstUnit))
                .toList();
    }

    /** When regular hours ended on each day, which may have been a short one. */
    private static Map<LocalDate, Long> closes(Review review, Window window) {
        Map<LocalDate, Long> closesNs = new HashMap<>();
        EventReader events = new EventReader();
        EventListener listener = new EventListener() {
            @Override
            public void onPhaseChanged(PhaseChangedDecoder event) {
                if (event.phase() == Phase.AFTER_HOURS) {
                    closesNs.putIfAbsent(
                            NewYork.at(event.feed().timeNs()).toLocalDate(),
                            event.feed().timeNs());
                }
            }
        };
        window.forEachWithLateTimers(
                review, unit -> events.readAll(unit.buffer(), unit.eventsOffset(), unit.end(), listener));
        return closesNs;
    }

    private void read(Unit unit, Window window) {
        names.apply(unit);
        boolean isSale = Units.commandType(unit) == LastSaleDecoder.TEMPLATE_ID && Units.denial(unit) == null;
        Units.forEachEvent(unit, at -> {
            long timeNs = Units.eventTimeNs(unit.buffer(), at);
            if (timeNs >= window.fromNs()) {
                passTime(unit.number(), timeNs);
                events.read(unit.buffer(), at, activity);
            }
        });
        if (isSale && unit.timeNs() <= window.toNs()) {
            passTime(unit.number(), unit.timeNs());
            commands.read(unit.buffer(), unit.commandOffset(), activity);
        }
    }

    private void passTime(long unit, long timeNs) {
        if (timeNs >= midnightNs) {
            finishDay();
            LocalDate day = NewYork.at(timeNs).toLocalDate();
            midnightNs = new Period(day).beforeNs();
            detectors = List.of(
                    new WashTrades(thresholds.wash()),
                    new Spoofing(thresholds.spoofing()),
                    new MarkingTheClose(
                            thresholds.close(), closesNs.getOrDefault(day, NewYork.toNanos(day, USUAL_CLOSE))),
                    new OrderToTrade(thresholds.orderToTrade()));
            activity.tell(detectors);
        }
        activity.at(unit, timeNs);
    }

    private void finishDay() {
        detectors.forEach(detector -> detector.finish(alerts::add));
    }
}
