package curb.server.ingress;

import static java.util.Objects.requireNonNull;

import curb.protocol.FrameCheck;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.QuoteEntry;
import curb.protocol.Roles;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.FrameFault;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.HeartbeatDecoder;
import curb.sbe.MassQuoteDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryDecoder;
import curb.sbe.Question;
import curb.sbe.Role;
import curb.server.agents.Ring;
import curb.server.agents.Threading;
import curb.server.metrics.Costs;
import curb.server.metrics.Meters;
import curb.server.session.SessionMessages;
import curb.server.session.SessionTable;
import curb.server.transport.Peer;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.NanoClock;
import org.jspecify.annotations.Nullable;

/** Reads each client's frames, and lets through to the sequencer only well-formed ones that its role may send. */
public final class Ingress implements Agent, Peer.Reader {
    /** So that one busy member cannot keep the others waiting. */
    private static final int FRAMES_PER_TURN = 64;

    /** Of the ring, so that the operator is heard however much the others have sent. */
    private static final int OPERATORS_ROOM = 4 * Ring.LARGEST_FRAME;

    /** Looking at an empty stream costs a cache miss, so listeners and strangers are looked at only this often. */
    private static final long LISTENER_INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(500);

    private static final long PROBE_INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(5);

    private final Connections connections;
    private final Handshake handshake;
    private final SessionMonitor monitor;
    private final Scheduler scheduler;
    private final Walks walks = new Walks();
    private final ToIntFunction<ClientConnection> reader = this::read;
    private final Ring inbound;
    private final Meters meters;
    private final NanoClock clock;
    private final MessageBuffer refusal = new MessageBuffer(Frames.MAX_LENGTH);
    private final SessionMessages messages = new SessionMessages(refusal);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final QueryDecoder query = new QueryDecoder();
    private @Nullable ClientConnection reading;
    private int requestsRead;
    private long nowNs;
    private long nextProbeNs;
    private boolean passedCommand;

    /** The bytes left on the ring in this turn. */
    private int room;

    public Ingress(
            Admission admission,
            SessionTable sessions,
            BooleanSupplier diskLow,
            Ring inbound,
            Meters meters,
            Costs costs,
            Threading threading) {
        this.inbound = inbound;
        this.meters = meters;
        clock = threading.turnClock();
        nextProbeNs = clock.nanoTime();
        scheduler = new Scheduler(threading.pipeline(), costs, meters, nextProbeNs);
        connections = new Connections(sessions, inbound, admission, scheduler);
        handshake = new Handshake(admission, connections, scheduler, meters);
        monitor = new SessionMonitor(connections, handshake, scheduler, inbound, meters, diskLow, nextProbeNs);
    }

    /** Takes a client that the transport has just heard from. */
    public void accept(Peer peer, long connectedNs) {
        connections.accept(peer, connectedNs);
    }

    /** Off on a node that does not lead its cluster, which tells each client so as soon as it can hear. */
    public void admitLogons(boolean on) {
        handshake.admit(on);
    }

    public void logEveryoneOff(Parting reason) {
        for (ClientConnection client : connections.all()) {
            if (client.stage == ClientConnection.Stage.LOGGED_ON) {
                connections.logOff(client, reason);
            }
        }
    }

    /** Whether any client that has logged on has yet to be sent its goodbye. */
    public boolean hasSessions() {
        return connections.all().stream().anyMatch(ClientConnection::hasSession);
    }

    /** For any thread: ends every connection, and any that comes later. */
    public void stop() {
        monitor.stop();
    }

    /** For any thread. */
    public boolean hasConnections() {
        return connections.count() > 0;
    }

    /** For any thread: whether stopping has ended a session over UDP, whose goodbye the driver has still to send. */
    public boolean cutShortARemoteSession() {
        return monitor.cutShortARemoteSession();
    }

    @Override
    public String roleName() {
        return "ingress";
    }

    @Override
    public int doWork() {
        nowNs = clock.nanoTime();
        room = inbound.room();
        int work = connections.pollingOrder().poll(reader, nowNs);
        if (passedCommand && hasRoom() && nowNs - nextProbeNs >= 0) {
            nextProbeNs = nowNs + PROBE_INTERVAL_NS;
            inbound.offerNumber(Ring.PROBE, nowNs);
        }
        passedCommand = false;
        monitor.check(nowNs, hasRoom());
        return work;
    }

    @Override
    public boolean onFrame(DirectBuffer buffer, int offset, int length, boolean whole) {
        ClientConnection client = requireNonNull(reading);
        boolean loggedOn = client.stage == ClientConnection.Stage.LOGGED_ON;
        if (!loggedOn && !client.stage.isLoggingOn()) {
            return true;
        }
        FrameFault fault = whole ? FrameCheck.fault(buffer, offset, length) : FrameFault.IMPOSSIBLE_LENGTH;
        if (loggedOn) {
            client.heardNs = nowNs;
        }
        if (fault == null) {
            fault = loggedOn
                    ? onRequest(client, buffer, offset, length)
                    : handshake.onFrame(client, buffer, offset, nowNs);
        }
        if (fault != null) {
            refuse(client, length < Frames.HEADER_LENGTH ? 0 : Frames.templateId(buffer, offset), fault);
        }
        return scheduler.hasRoomForAWalk(client);
    }

    private int read(ClientConnection client) {
        boolean nothingToDo = nowNs - client.nextReadNs < 0 || (client.drained && !client.peer.mayHaveInput());
        return nothingToDo ? 0 : readFrames(client);
    }

    private int readFrames(ClientConnection client) {
        client.drained = false;
        int allowance = scheduler.allowance(client);
        client.heldBack = allowance <= 0;
        int frames = (client.role() == Role.OPERATOR ? room : room - OPERATORS_ROOM) / Ring.LARGEST_FRAME;
        int limit = Math.min(Math.min(FRAMES_PER_TURN, frames), Math.min(allowance, client.throttle.available()));
        if (limit <= 0 || client.isBacklogged()) {
            // It may have requests waiting, and keeps its turn among those who do.
            client.activeNs = nowNs;
            return 0;
        }
        reading = client;
        requestsRead = 0;
        int read = client.peer.poll(this, limit);
        if (read == 0 && !client.sends()) {
            client.nextReadNs = nowNs + LISTENER_INTERVAL_NS;
        }
        client.behind &= read > 0;
        client.drained = read == 0 && (client.share == null || client.window.isEmpty());
        client.activity.read(requestsRead, read);
        return read;
    }

    private boolean hasRoom() {
        return room >= OPERATORS_ROOM + Ring.LARGEST_FRAME;
    }

    private @Nullable FrameFault onRequest(ClientConnection client, DirectBuffer buffer, int offset, int length) {
        int templateId = Frames.templateId(buffer, offset);
        boolean allowed;
        if (Frames.isCommand(templateId)) {
            allowed = Roles.maySend(client.role(), templateId);
            passedCommand |= allowed;
        } else if (templateId == QueryDecoder.TEMPLATE_ID) {
            Question question = query.wrapAndApplyHeader(buffer, offset, header).question();
            // The operator may look on as a feed reader, which ends no other session and leaves nothing in the journal.
            allowed = Roles.mayAsk(client.role(), question)
                    || (client.login().isOperators() && Roles.mayAsk(Role.OPERATOR, question));
        } else if (templateId == GoodbyeDecoder.TEMPLATE_ID) {
            // A gateway says so when it has lost the member that it trades for.
            int reason = buffer.getByte(offset + Frames.HEADER_LENGTH + GoodbyeDecoder.reasonEncodingOffset());
            connections.logOff(
                    client, reason == Parting.DISCONNECTED.value() ? Parting.DISCONNECTED : Parting.LOGGED_OFF);
            return null;
        } else {
            return templateId == HeartbeatDecoder.TEMPLATE_ID ? null : FrameFault.OUT_OF_TURN;
        }
        if (!allowed) {
            return FrameFault.WRONG_ROLE;
        }
        client.throttle.spend(
                templateId == CancelOrderDecoder.TEMPLATE_ID || templateId == CancelAllDecoder.TEMPLATE_ID, length);
        scheduler.pass(client, walks.mayWalk(templateId, buffer, offset));
        if (templateId == MassQuoteDecoder.TEMPLATE_ID) {
            client.window.allowForQuotes(
                    2 * Math.min(QuoteEntry.MAX_ENTRIES, length / MassQuoteDecoder.EntriesDecoder.sbeBlockLength()));
        }
        pass(Ring.MESSAGES, client, buffer, offset, length);
        return null;
    }

    private void refuse(ClientConnection client, int templateId, FrameFault fault) {
        meters.countRefusedFrame();
        if (client.stage != ClientConnection.Stage.LOGGED_ON) {
            handshake.refuseFrame(client, templateId, fault);
            return;
        }
        client.throttle.spend(false, 0);
        // The refusal takes the frame's place in the queue, so that it comes in step with the answers around it.
        refusal.clear();
        messages.frameRefused(templateId, fault);
        // It ends a batch, so like a walk it must not come in crowds.
        scheduler.pass(client, true);
        pass(Ring.DIRECT, client, refusal.buffer(), 0, refusal.length());
    }

    private void pass(int kind, ClientConnection client, DirectBuffer buffer, int offset, int length) {
        requestsRead++;
        client.activeNs = nowNs;
        room -= length + Ring.OVERHEAD;
        if (!inbound.offer(kind, client.slot, buffer, offset, length)) {
            throw new IllegalStateException("a frame was read with no room for it on the ring");
        }
    }
}
