package curb.server;

import curb.journal.JournaledMatcher;
import curb.matcher.Inspector;
import curb.protocol.Frames;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryDecoder;
import curb.sbe.Role;
import curb.venue.VenueConfig;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;

/** Each turn stamps and applies a batch of commands, appends it to the journal, and only then hands it to egress. */
final class MatcherAgent implements Agent, Ring.Handler {
    private static final int BATCH = 256;
    /** A batch ends early past this, so that one huge command does not hold up more of them. */
    private static final int BATCH_BYTES = 1 << 17;

    private final JournaledMatcher matcher;
    private final Inspector inspector;
    private final Sessions sessions;
    private final Stamper stamper;
    private final AtomicLong refusedFrames;
    private final Consumer<String> log;
    private final Sequencer sequencer;
    private final Ring.Reader inbound;
    private final Handover handover;
    private final SessionMessages replies;
    private final Queue<Sequencer.Alarm> alarms = new ArrayDeque<>();
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final QueryDecoder query = new QueryDecoder();
    private boolean handedOver = true;
    private long nowNs;

    MatcherAgent(
            JournaledMatcher matcher,
            Sessions sessions,
            Ring inbound,
            Ring outbound,
            Stamper stamper,
            VenueConfig.Silence silence,
            AtomicLong refusedFrames,
            Consumer<String> log) {
        this.matcher = matcher;
        this.inspector = matcher.inspector();
        this.sessions = sessions;
        this.stamper = stamper;
        this.refusedFrames = refusedFrames;
        this.log = log;
        this.sequencer = new Sequencer(matcher, silence, alarms::add);
        this.inbound = inbound.reader(this);
        this.handover = new Handover(outbound, matcher.units(), inspector.replies());
        this.replies = new SessionMessages(inspector.replies());
    }

    @Override
    public String roleName() {
        return "matcher";
    }

    @Override
    public int doWork() {
        if (!handedOver) {
            handedOver = handover.flush();
            return 1;
        }
        // The commands of a batch were all waiting at this moment, so one reading of the clock serves them all.
        nowNs = stamper.nowNs();
        sequencer.tick(nowNs);
        int work = alarms.isEmpty() ? inbound.read(BATCH) : raise(alarms.remove());
        if (work > 0 || matcher.units().length() > 0) {
            matcher.commit();
            handedOver = handover.flush();
        }
        return work;
    }

    /** Anything but a command ends the batch, so that its reply follows exactly the events before it. */
    @Override
    public boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        ClientSession session = sessions.inSlot(slot);
        if (kind == Ring.MESSAGES && Frames.isCommand(Frames.templateId(buffer, offset))) {
            // A session that was opened with no account has been told to end, and may not act as the venue.
            if (session.accountId != Inspector.UNKNOWN) {
                sequencer.apply(stamper.stamp(nowNs, buffer, offset), session.accountId, buffer, offset);
            }
            return matcher.units().length() < BATCH_BYTES;
        }
        handover.replyTo(slot);
        switch (kind) {
            case Ring.MESSAGES -> answer(query.wrapAndApplyHeader(buffer, offset, header));
            case Ring.DIRECT -> inspector.replies().append(buffer, offset, length);
            case Ring.OPENED -> open(session);
            default -> close(session);
        }
        return false;
    }

    private void open(ClientSession session) {
        handover.endWith(Ring.OPENED, session.slot);
        long lastRequestId = 0;
        if (!session.isReader()) {
            sequencer.logOn(session);
            session.accountId = inspector.accountId(session.account);
            if (session.accountId == Inspector.UNKNOWN) {
                session.end(Parting.TOO_MANY_SESSIONS);
                return;
            }
            session.sequenceAtLogon = inspector.lastSequence(session.accountId);
            lastRequestId = inspector.lastRequestId(session.accountId);
        }
        if (session.role == Role.ROUTER) {
            sequencer.routerConnected(true);
        }
        inspector.describeDirectory();
        replies.welcome(
                session.accountId, session.sequenceAtLogon, lastRequestId, inspector.feedSequence(), venueTimeNs());
    }

    private void close(ClientSession session) {
        handover.endWith(Ring.CLOSED, session.slot);
        if (!session.isReader()) {
            sequencer.logOff(session);
        }
        if (session.role == Role.ROUTER) {
            sequencer.routerConnected(false);
        }
    }

    private void answer(QueryDecoder asked) {
        switch (asked.question()) {
            case BOOK -> inspector.describeBook(asked.instrumentId());
            case ROUTES -> inspector.describeRoutes();
            case SILENCES -> sequencer.silences().list(venueTimeNs(), replies::venueSilent);
            default -> inspector.describePositions();
        }
        replies.queryEnd(asked.question(), inspector.feedSequence(), venueTimeNs(), refusedFrames.get());
    }

    private int raise(Sequencer.Alarm alarm) {
        log.accept("away venue " + alarm.venue() + " has not quoted for "
                + TimeUnit.NANOSECONDS.toMillis(alarm.silentNs()) + " ms");
        replies.venueSilent(alarm.venue(), alarm.silentNs());
        return 1;
    }

    private long venueTimeNs() {
        return Math.max(nowNs, inspector.nowNs());
    }
}
