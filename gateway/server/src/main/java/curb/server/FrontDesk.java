package curb.server;

import static java.util.Objects.requireNonNull;

import curb.matcher.Inspector;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryDecoder;
import curb.sbe.Role;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/** Welcomes sessions, sees them off and answers their questions, on the matcher's thread, in step with the events. */
final class FrontDesk {
    private final Inspector inspector;
    private final Sequencer sequencer;
    private final BackOffice backOffice;
    private final Meters meters;
    private final Consumer<String> log;
    private final SessionMessages replies;
    private final Set<ClientSession> open = new LinkedHashSet<>();
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final QueryDecoder query = new QueryDecoder();

    FrontDesk(Inspector inspector, Sequencer sequencer, BackOffice backOffice, Meters meters, Consumer<String> log) {
        this.inspector = inspector;
        this.sequencer = sequencer;
        this.backOffice = backOffice;
        this.meters = meters;
        this.log = log;
        replies = new SessionMessages(inspector.replies());
    }

    void open(ClientSession session, long nowNs) {
        open.add(session);
        long lastRequestId = 0;
        if (!session.isReader()) {
            sequencer.logOn(session);
            session.accountId = inspector.accountId(session.account);
            if (session.accountId == Inspector.UNKNOWN) {
                session.end(Parting.TOO_MANY_SESSIONS);
                return;
            }
            session.sequenceAtLogon = inspector.lastSequence(session.accountId);
            lastRequestId = session.onlyListens() ? 0 : inspector.lastRequestId(session.accountId);
        }
        if (session.role == Role.ROUTER) {
            sequencer.routerConnected(true);
        }
        inspector.describeDirectory();
        replies.welcome(
                session.accountId,
                session.sequenceAtLogon,
                lastRequestId,
                session.onlyListens() ? 0 : inspector.inheritedRequestId(session.accountId),
                inspector.feedSequence(),
                venueTimeNs(nowNs));
    }

    void close(ClientSession session) {
        open.remove(session);
        // A logoff is the end of the session that trades, and may cancel its orders.
        if (!session.onlyListens()) {
            sequencer.logOff(session.account, requireNonNull(session.parting()));
        }
        if (session.role == Role.ROUTER) {
            sequencer.routerConnected(false);
        }
    }

    void answer(DirectBuffer buffer, int offset, long nowNs) {
        QueryDecoder asked = query.wrapAndApplyHeader(buffer, offset, header);
        switch (asked.question()) {
            case BOOK -> inspector.describeBook(asked.instrumentId());
            case ROUTES -> inspector.describeRoutes();
            case SILENCES -> sequencer.silences().list(venueTimeNs(nowNs), replies::venueSilent);
            case STATUS -> {
                backOffice.describe(replies);
                open.forEach(replies::openSession);
            }
            default -> inspector.describePositions();
        }
        replies.queryEnd(asked.question(), inspector.feedSequence(), venueTimeNs(nowNs), meters.refusedFrames.get());
    }

    /** Tells of an away venue that has fallen silent. Returns false if none has. */
    boolean raiseAlarm() {
        Sequencer.Alarm alarm = sequencer.nextAlarm();
        if (alarm != null) {
            log.accept("away venue " + alarm.venue() + " has not quoted for "
                    + TimeUnit.NANOSECONDS.toMillis(alarm.silentNs()) + " ms");
            replies.venueSilent(alarm.venue(), alarm.silentNs());
        }
        return alarm != null;
    }

    private long venueTimeNs(long nowNs) {
        return Math.max(nowNs, inspector.nowNs());
    }
}
