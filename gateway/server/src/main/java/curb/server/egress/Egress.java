package curb.server.egress;

import static java.util.Objects.requireNonNull;

import curb.journal.Unit;
import curb.matcher.Inspector;
import curb.protocol.Frames;
import curb.protocol.Transport;
import curb.sbe.Parting;
import curb.sbe.Role;
import curb.server.agents.Payload;
import curb.server.agents.Ring;
import curb.server.metrics.Meters;
import curb.server.session.AccountPosition;
import curb.server.session.ClientSession;
import curb.server.session.SessionTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.NanoClock;
import org.jspecify.annotations.Nullable;

/** Sorts committed events into the outboxes of those who may see them, and sends. It waits for nobody. */
public final class Egress implements Agent, Ring.Handler {
    private static final int BATCH = 512;
    private static final long NO_PROBE = Long.MIN_VALUE;

    /** The clock is read only once in this many turns, which still come many times between heartbeats. */
    private static final int TURNS_A_READING = 16;

    private final SessionTable sessions;
    private final Resender resender;
    private final PositionQueries positions;
    private final LongSupplier committedUnit;
    private final BacklogBudget backlogs;
    private final Meters meters;
    private final NanoClock clock;
    private final Ring.Reader outbound;
    private final @Nullable Outbox[] bySlot = new Outbox[Ring.SLOTS];
    private final List<List<Outbox>> byAccount = new ArrayList<>();
    private final List<Outbox> open = new ArrayList<>();
    private final List<Outbox> readers = new ArrayList<>();
    private final List<Outbox> toFlush = new ArrayList<>();
    private long awaitedUnit;
    private long probeNs = NO_PROBE;
    private long nowNs;
    private long nextHeartbeatNs;
    private int turns;

    public Egress(
            SessionTable sessions,
            Ring outbound,
            Resender resender,
            PositionKeeper positionKeeper,
            LongSupplier committedUnit,
            long backlogBytes,
            Meters meters,
            NanoClock clock) {
        this.sessions = sessions;
        this.resender = resender;
        positions = new PositionQueries(positionKeeper, this::list);
        this.committedUnit = committedUnit;
        this.meters = meters;
        this.clock = clock;
        backlogs = new BacklogBudget(backlogBytes, meters);
        this.outbound = outbound.reader(this);
        nowNs = clock.nanoTime();
        nextHeartbeatNs = nowNs;
    }

    @Override
    public String roleName() {
        return "egress";
    }

    @Override
    public int doWork() {
        if (awaitedUnit != 0 && committedUnit.getAsLong() >= awaitedUnit) {
            awaitedUnit = 0;
        }
        int work = awaitedUnit == 0 ? outbound.read(BATCH) : 0;
        work += positions.deliver();
        work += flush();
        if (probeNs != NO_PROBE) {
            meters.countLatency(clock.nanoTime() - probeNs);
            probeNs = NO_PROBE;
        }
        if (++turns % TURNS_A_READING == 0) {
            beat();
        }
        return work;
    }

    @Override
    public boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        switch (kind) {
            case Ring.UNITS -> distributeUnits(buffer, offset, offset + length);
            case Ring.MESSAGES -> distribute(buffer, offset, offset + length);
            case Ring.DIRECT -> reply(slot, buffer, offset, length);
            case Ring.OPENED -> attach(outbox(slot), Payload.parse(buffer, offset, length, AccountPosition::read));
            case Ring.CLOSED -> detach(outbox(slot));
            case Ring.PROBE -> probeNs = buffer.getLong(offset);
            default -> awaitedUnit = committedUnit.getAsLong() < buffer.getLong(offset) ? buffer.getLong(offset) : 0;
        }
        return awaitedUnit == 0;
    }

    /**
     * Of those that can wait, one is served in each turn, and then goes to the back. So listeners take their events in
     * larger frames when the venue is busy, and however many there are, a turn stays short.
     */
    private int flush() {
        int work = 0;
        int kept = 0;
        Outbox served = null;
        for (int i = 0; i < toFlush.size(); i++) {
            Outbox outbox = toFlush.get(i);
            if (!outbox.canWait()) {
                work += flush(outbox);
            } else if (served == null) {
                served = outbox;
                continue;
            }
            if (outbox.listed) {
                toFlush.set(kept++, outbox);
            }
        }
        while (toFlush.size() > kept) {
            toFlush.remove(toFlush.size() - 1);
        }
        if (served != null) {
            work += flush(served);
            if (served.listed) {
                toFlush.add(served);
            }
        }
        return work;
    }

    private int flush(Outbox outbox) {
        int sent = outbox.flush(nowNs);
        boolean finished = outbox.isFinished(nowNs);
        if (finished) {
            bySlot[outbox.session.slot()] = null;
            outbox.release();
        }
        outbox.listed = !finished && !outbox.isIdle();
        return sent > 0 ? 1 : 0;
    }

    private void beat() {
        nowNs = clock.nanoTime();
        if (nowNs - nextHeartbeatNs >= 0) {
            nextHeartbeatNs = nowNs + Transport.HEARTBEAT_INTERVAL.toNanos();
            for (int i = 0; i < open.size(); i++) {
                list(open.get(i)).heartbeat();
            }
        }
    }

    private void distributeUnits(DirectBuffer buffer, int start, int end) {
        for (int at = start; at < end; ) {
            int command = at + Unit.HEADER_LENGTH;
            at += Unit.length(buffer, at);
            distribute(buffer, command + Frames.length(buffer, command), at);
        }
    }

    /** Public events that follow one another go to the readers in one copy. */
    private void distribute(DirectBuffer buffer, int start, int end) {
        int publicFrom = start;
        for (int at = start; at < end; ) {
            long header = Frames.header(buffer, at);
            int templateId = Frames.templateId(header);
            int length = Frames.eventLength(header);
            meters.countEvent(buffer, at, templateId);
            boolean report = Frames.isReport(templateId);
            if (report || Frames.isForEveryone(templateId)) {
                publish(buffer, publicFrom, at);
                addToEach(report ? sessionsOf(Frames.accountId(buffer, at)) : open, buffer, at, length);
                publicFrom = at + length;
            }
            at += length;
        }
        publish(buffer, publicFrom, end);
    }

    private void publish(DirectBuffer buffer, int start, int end) {
        for (int i = 0; start < end && i < readers.size(); i++) {
            list(readers.get(i)).addPublic(buffer, start, end - start);
        }
    }

    private List<Outbox> sessionsOf(int accountId) {
        while (byAccount.size() <= accountId) {
            byAccount.add(new ArrayList<>());
        }
        return byAccount.get(accountId);
    }

    private void addToEach(List<Outbox> audience, DirectBuffer buffer, int offset, int length) {
        for (int i = 0; i < audience.size(); i++) {
            list(audience.get(i)).add(buffer, offset, length);
        }
    }

    private void reply(int slot, DirectBuffer buffer, int offset, int length) {
        if (slot != Ring.NO_SLOT) {
            if (!positions.take(outbox(slot), buffer, offset, length)) {
                list(outbox(slot)).add(buffer, offset, length);
            }
            return;
        }
        for (Outbox outbox : open) {
            Role role = outbox.session.login().role();
            if (role == Role.OPERATOR || role == Role.MARKET_FEED) {
                list(outbox).add(buffer, offset, length);
            }
        }
    }

    private void attach(Outbox outbox, AccountPosition position) {
        ClientSession session = outbox.session;
        meters.countOpening(session.login().role());
        open.add(outbox);
        outbox.accountId = position.accountId();
        if (session.login().isReader()) {
            readers.add(outbox);
        } else if (position.accountId() == Inspector.UNKNOWN) {
            session.end(Parting.TOO_MANY_SESSIONS);
        } else {
            sessionsOf(position.accountId()).add(outbox);
        }
        long first = session.nextSequence();
        if (first > 0 && first <= position.lastSequence()) {
            list(outbox)
                    .startResend(
                            resender.start(position.accountId(), first, position.lastSequence(), session.version()));
        }
    }

    private void detach(Outbox outbox) {
        // A node that loses its lead closes sessions whose opening was never committed.
        if (open.remove(outbox)) {
            meters.countClosing(outbox.session.login().role(), requireNonNull(outbox.session.parting()));
        }
        readers.remove(outbox);
        positions.forget(outbox);
        sessionsOf(outbox.accountId).remove(outbox);
        list(outbox).close(nowNs);
    }

    private Outbox outbox(int slot) {
        Outbox outbox = bySlot[slot];
        if (outbox == null) {
            outbox = new Outbox(sessions.inSlot(slot), backlogs, meters);
            bySlot[slot] = outbox;
        }
        return outbox;
    }

    private Outbox list(Outbox outbox) {
        if (!outbox.listed) {
            outbox.listed = true;
            toFlush.add(outbox);
        }
        return outbox;
    }
}
