package curb.server;

import static java.util.Objects.requireNonNull;

import curb.protocol.FrameCheck;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Roles;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.FrameFault;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.HeartbeatDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryDecoder;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.NanoClock;
import org.jspecify.annotations.Nullable;

/**
 * Reads each client's frames, and lets through to the matcher's thread only well-formed ones that its role may send.
 */
final class Ingress implements Agent, Peer.Reader {
    /** So that one busy member cannot keep the others waiting. */
    private static final int FRAMES_PER_TURN = 64;

    private static final long PROBE_INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(5);

    private final Sessions sessions;
    private final Handshake handshake;
    private final Warden warden;
    private final Ring inbound;
    private final Meters meters;
    private final NanoClock clock;
    private final MessageBuffer refusal = new MessageBuffer(Frames.MAX_LENGTH);
    private final SessionMessages messages = new SessionMessages(refusal);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final QueryDecoder query = new QueryDecoder();
    private @Nullable ClientSession reading;
    private int firstTurn;
    private long nowNs;
    private long nextProbeNs;
    private boolean passedCommand;

    Ingress(Sessions sessions, Handshake handshake, Warden warden, Ring inbound, Meters meters, NanoClock clock) {
        this.sessions = sessions;
        this.handshake = handshake;
        this.warden = warden;
        this.inbound = inbound;
        this.meters = meters;
        this.clock = clock;
        nextProbeNs = clock.nanoTime();
    }

    @Override
    public String roleName() {
        return "ingress";
    }

    @Override
    public int doWork() {
        nowNs = clock.nanoTime();
        List<ClientSession> all = sessions.all();
        int room = inbound.room();
        int work = 0;
        // When the ring is nearly full, whoever goes first gets all the room, so they take turns at that too.
        firstTurn = firstTurn + 1 < all.size() ? firstTurn + 1 : 0;
        for (int i = 0, at = firstTurn; i < all.size() && work < room; i++, at = at + 1 < all.size() ? at + 1 : 0) {
            ClientSession session = all.get(at);
            int limit = Math.min(Math.min(FRAMES_PER_TURN, room - work), session.allowance.available());
            if (limit > 0 && !session.backlogged) {
                reading = session;
                work += session.peer.poll(this, limit);
            }
        }
        if (passedCommand && work < room && nowNs - nextProbeNs >= 0) {
            nextProbeNs = nowNs + PROBE_INTERVAL_NS;
            inbound.offerNumber(Ring.PROBE, nowNs);
        }
        passedCommand = false;
        warden.makeRound(nowNs, work < room);
        return work;
    }

    @Override
    public void onFrame(DirectBuffer buffer, int offset, int length, boolean whole) {
        ClientSession session = requireNonNull(reading);
        boolean loggedOn = session.stage == ClientSession.Stage.LOGGED_ON;
        if (!loggedOn && !session.stage.isLoggingOn()) {
            return;
        }
        FrameFault fault = whole ? FrameCheck.fault(buffer, offset, length) : FrameFault.IMPOSSIBLE_LENGTH;
        if (loggedOn) {
            session.heardNs = nowNs;
        }
        if (fault == null) {
            fault = loggedOn
                    ? onRequest(session, buffer, offset, length)
                    : handshake.onFrame(session, buffer, offset, nowNs);
        }
        if (fault != null) {
            refuse(session, length < Frames.HEADER_LENGTH ? 0 : Frames.templateId(buffer, offset), fault);
        }
    }

    private @Nullable FrameFault onRequest(ClientSession session, DirectBuffer buffer, int offset, int length) {
        int templateId = Frames.templateId(buffer, offset);
        boolean allowed;
        if (Frames.isCommand(templateId)) {
            allowed = Roles.maySend(session.role, templateId);
            passedCommand |= allowed;
        } else if (templateId == QueryDecoder.TEMPLATE_ID) {
            allowed = Roles.mayAsk(
                    session.role,
                    query.wrapAndApplyHeader(buffer, offset, header).question());
        } else if (templateId == GoodbyeDecoder.TEMPLATE_ID) {
            session.end(Parting.LOGGED_OFF);
            sessions.logOff(session);
            return null;
        } else {
            return templateId == HeartbeatDecoder.TEMPLATE_ID ? null : FrameFault.OUT_OF_TURN;
        }
        if (!allowed) {
            return FrameFault.WRONG_ROLE;
        }
        session.allowance.spend(
                templateId == CancelOrderDecoder.TEMPLATE_ID || templateId == CancelAllDecoder.TEMPLATE_ID);
        pass(Ring.MESSAGES, session, buffer, offset, length);
        return null;
    }

    private void refuse(ClientSession session, int templateId, FrameFault fault) {
        meters.refusedFrames.increment();
        if (session.stage != ClientSession.Stage.LOGGED_ON) {
            handshake.refuseFrame(session, templateId, fault);
            return;
        }
        session.allowance.spend(false);
        // The refusal takes the frame's place in the queue, so that it comes in step with the answers around it.
        refusal.clear();
        messages.frameRefused(templateId, fault);
        pass(Ring.DIRECT, session, refusal.buffer(), 0, refusal.length());
    }

    private void pass(int kind, ClientSession session, DirectBuffer buffer, int offset, int length) {
        if (!inbound.offer(kind, session.slot, buffer, offset, length)) {
            throw new IllegalStateException("a frame was read with no room for it on the ring");
        }
    }
}
