package curb.server;

import static java.util.Objects.requireNonNull;

import curb.protocol.FrameCheck;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Roles;
import curb.protocol.Transport;
import curb.sbe.CredentialsDecoder;
import curb.sbe.FrameFault;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.HelloDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryDecoder;
import io.aeron.Aeron;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.FrameDescriptor;
import io.aeron.logbuffer.Header;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Reads each client's frames, and lets through to the matcher's thread only well-formed ones that its role may send.
 */
final class Ingress implements Agent, FragmentHandler {
    /** So that one busy member cannot keep the others waiting. */
    private static final int FRAMES_PER_TURN = 64;

    private static final long CHORES_INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(100);

    private final Aeron aeron;
    private final Sessions sessions;
    private final Handshake handshake;
    private final Ring inbound;
    private final AtomicLong refusedFrames;
    private final MessageBuffer refusal = new MessageBuffer(Frames.MAX_LENGTH);
    private final SessionMessages messages = new SessionMessages(refusal);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final QueryDecoder query = new QueryDecoder();
    private @Nullable ClientSession reading;
    private int firstTurn;
    private long nextChoresNs = System.nanoTime();
    private volatile boolean stopping;
    private volatile boolean cutShortRemote;

    Ingress(Aeron aeron, Sessions sessions, Handshake handshake, Ring inbound, AtomicLong refusedFrames) {
        this.aeron = aeron;
        this.sessions = sessions;
        this.handshake = handshake;
        this.inbound = inbound;
        this.refusedFrames = refusedFrames;
    }

    /** From any thread: ends every session, and any that comes later. */
    void stop() {
        stopping = true;
    }

    /** Whether stopping has ended a session over UDP, whose goodbye the driver has still to send. */
    boolean cutShortARemoteSession() {
        return cutShortRemote;
    }

    @Override
    public String roleName() {
        return "ingress";
    }

    @Override
    public int doWork() {
        List<ClientSession> all = sessions.all();
        int room = inbound.room();
        int work = 0;
        // When the ring is nearly full, whoever goes first gets all the room, so they take turns at that too.
        firstTurn = firstTurn + 1 < all.size() ? firstTurn + 1 : 0;
        for (int i = 0, at = firstTurn; i < all.size() && work < room; i++, at = at + 1 < all.size() ? at + 1 : 0) {
            ClientSession session = all.get(at);
            if (!session.backlogged) {
                reading = session;
                work += session.requests.poll(this, Math.min(FRAMES_PER_TURN, room - work));
            }
        }
        long nowNs = System.nanoTime();
        if (nowNs - nextChoresNs >= 0) {
            nextChoresNs = nowNs + CHORES_INTERVAL_NS;
            work += aeron.conductorAgentInvoker().invoke();
            for (int i = all.size() - 1; i >= 0; i--) {
                tend(all.get(i), nowNs);
            }
        }
        return work;
    }

    @Override
    public void onFragment(DirectBuffer buffer, int offset, int length, Header frame) {
        ClientSession session = requireNonNull(reading);
        boolean first = (frame.flags() & FrameDescriptor.BEGIN_FRAG_FLAG) != 0;
        if (!first || session.stage == ClientSession.Stage.CLOSING || session.stage == ClientSession.Stage.REFUSED) {
            return;
        }
        // No message needs a second fragment, so one that has them is refused at its first and never put together.
        boolean whole = (frame.flags() & FrameDescriptor.END_FRAG_FLAG) != 0;
        FrameFault fault = whole ? FrameCheck.fault(buffer, offset, length) : FrameFault.IMPOSSIBLE_LENGTH;
        if (fault == null) {
            fault = session.stage == ClientSession.Stage.LOGGED_ON
                    ? onRequest(session, buffer, offset, length)
                    : onLogonStep(session, buffer, offset);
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
        } else if (templateId == QueryDecoder.TEMPLATE_ID) {
            allowed = Roles.mayAsk(
                    session.role,
                    query.wrapAndApplyHeader(buffer, offset, header).question());
        } else if (templateId == GoodbyeDecoder.TEMPLATE_ID) {
            session.end(Parting.LOGGED_OFF);
            sessions.logOff(session);
            return null;
        } else {
            return FrameFault.OUT_OF_TURN;
        }
        if (!allowed) {
            return FrameFault.WRONG_ROLE;
        }
        pass(Ring.MESSAGES, session, buffer, offset, length);
        return null;
    }

    private @Nullable FrameFault onLogonStep(ClientSession session, DirectBuffer buffer, int offset) {
        int templateId = Frames.templateId(buffer, offset);
        if (templateId == HelloDecoder.TEMPLATE_ID && session.stage == ClientSession.Stage.AWAITING_HELLO) {
            return handshake.onHello(session, buffer, offset) ? null : FrameFault.UNKNOWN_VALUE;
        }
        if (templateId != CredentialsDecoder.TEMPLATE_ID || session.stage != ClientSession.Stage.CHALLENGED) {
            return FrameFault.OUT_OF_TURN;
        }
        if (!handshake.onCredentials(session, buffer, offset)) {
            handshake.turnAway(session, Parting.BAD_CREDENTIALS);
        } else if (!sessions.logOn(session)) {
            handshake.turnAway(session, Parting.TOO_MANY_SESSIONS);
        }
        return null;
    }

    private void refuse(ClientSession session, int templateId, FrameFault fault) {
        refusedFrames.incrementAndGet();
        if (session.stage != ClientSession.Stage.LOGGED_ON) {
            handshake.refuseFrame(session, templateId, fault);
            return;
        }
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

    private void tend(ClientSession session, long nowNs) {
        if (stopping) {
            session.end(Parting.VENUE_STOPPING);
            if (session.remote && session.parting() == Parting.VENUE_STOPPING) {
                cutShortRemote = true;
            }
        } else if (session.requests.isClosed() || session.requests.isEndOfStream()) {
            session.end(Parting.DISCONNECTED);
        }
        switch (session.stage) {
            case LOGGED_ON -> {
                if (session.parting() != null) {
                    sessions.logOff(session);
                }
            }
            case CLOSING -> {
                if (session.released) {
                    sessions.release(session);
                }
            }
            case REFUSED -> sessions.release(session);
            default -> tendLogon(session, nowNs);
        }
    }

    private void tendLogon(ClientSession session, long nowNs) {
        if (nowNs - session.connectedNs > Transport.CONNECT_TIMEOUT.toNanos()) {
            session.end(Parting.TIMED_OUT);
        }
        Parting parting = session.parting();
        if (parting != null && handshake.collectPublication(session)) {
            handshake.turnAway(session, parting);
        } else if (session.stage == ClientSession.Stage.CONNECTING) {
            handshake.connect(session);
        }
    }
}
