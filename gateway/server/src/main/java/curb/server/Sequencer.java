package curb.server;

import static java.util.Objects.requireNonNull;

import curb.journal.JournaledMatcher;
import curb.matcher.Inspector;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.RouteOutcome;
import curb.venue.VenueConfig;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/** Puts commands into the one order that the matcher sees, with those that the venue gives itself between them. */
final class Sequencer {
    private final JournaledMatcher matcher;
    private final Inspector inspector;
    private final SilenceWatch silences;
    private final SilenceWatch.Listener onSilent = this::onSilent;
    private final boolean dropSilentQuotes;
    private final Consumer<Alarm> alarms;
    private final Request own = new Request();
    private boolean routerConnected;
    private long lastRouteSeen;
    private long nowNs;

    /** An away venue has been silent for too long. */
    record Alarm(String venue, long silentNs) {}

    Sequencer(JournaledMatcher matcher, VenueConfig.Silence silence, Consumer<Alarm> alarms) {
        this.matcher = matcher;
        this.inspector = matcher.inspector();
        this.silences = new SilenceWatch(inspector, silence.afterNs());
        this.dropSilentQuotes = silence.dropQuotes();
        this.alarms = alarms;
        lastRouteSeen = inspector.lastRouteId();
    }

    SilenceWatch silences() {
        return silences;
    }

    void routerConnected(boolean connected) {
        routerConnected = connected;
    }

    /** Gives the commands that time alone calls for. */
    void tick(long timeNs) {
        nowNs = Math.max(timeNs, inspector.nowNs());
        if (nowNs >= inspector.nextDeadlineNs()) {
            applyOwn(own.advanceClock(nowNs));
        }
        if (silences.isDue(nowNs)) {
            silences.check(nowNs, onSilent);
        }
    }

    void apply(long timeNs, int senderId, DirectBuffer buffer, int offset) {
        nowNs = Math.max(timeNs, inspector.nowNs());
        if (silences.isDue(nowNs)) {
            silences.check(nowNs, onSilent);
        }
        matcher.apply(nowNs, senderId, buffer, offset);
        if (lastRouteSeen != inspector.lastRouteId()) {
            rejectUnsendableRoutes();
        }
    }

    void logOn(ClientSession session) {
        applyOwn(own.logOn(session.account, session.role));
    }

    void logOff(ClientSession session) {
        applyOwn(own.logOff(session.account, requireNonNull(session.parting())));
    }

    /** Only a route that no router can have seen is answered here. One that was sent is never guessed at. */
    private void rejectUnsendableRoutes() {
        while (lastRouteSeen < inspector.lastRouteId()) {
            lastRouteSeen++;
            String venue = routerConnected ? null : inspector.unansweredVenue(lastRouteSeen);
            if (venue != null) {
                applyOwn(own.answerRoute(lastRouteSeen, venue, RouteOutcome.REJECTED, 0, Prices.NONE));
            }
        }
    }

    private void onSilent(String venue, long silentNs) {
        alarms.accept(new Alarm(venue, silentNs));
        if (dropSilentQuotes) {
            applyOwn(own.dropQuotes(venue));
        }
    }

    private void applyOwn(Request command) {
        matcher.apply(nowNs, Roles.VENUE_ACCOUNT_ID, command.buffer(), 0);
    }
}
