package curb.server;

import curb.protocol.Frames;
import curb.protocol.LogonProof;
import curb.protocol.MessageBuffer;
import curb.protocol.Transport;
import curb.sbe.CredentialsDecoder;
import curb.sbe.Flag;
import curb.sbe.FrameFault;
import curb.sbe.HelloDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.Role;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Takes a client from its hello, through the challenge, to logged on, on ingress's thread. Until then the client is
 * sent one challenge and one goodbye at most.
 */
final class Handshake {
    private final Keyring keyring;
    private final Sessions sessions;
    private final Meters meters;
    private final FailedLogons failures = new FailedLogons();
    private final MessageBuffer out = new MessageBuffer(Frames.MAX_LENGTH);
    private final SessionMessages messages = new SessionMessages(out);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final HelloDecoder hello = new HelloDecoder();
    private final CredentialsDecoder credentials = new CredentialsDecoder();
    private boolean admitting = true;

    Handshake(Keyring keyring, Sessions sessions, Meters meters) {
        this.keyring = keyring;
        this.sessions = sessions;
        this.meters = meters;
    }

    /** Off on a node that does not lead its cluster. It says so as soon as the client can hear. */
    void admit(boolean on) {
        admitting = on;
    }

    /** Takes a well-formed frame. Returns what is wrong with it, or null. */
    @Nullable
    FrameFault onFrame(ClientSession session, DirectBuffer buffer, int offset, long nowNs) {
        int templateId = Frames.templateId(buffer, offset);
        if (templateId == HelloDecoder.TEMPLATE_ID && session.stage == ClientSession.Stage.AWAITING_HELLO) {
            hello.wrapAndApplyHeader(buffer, offset, header);
            session.stage = ClientSession.Stage.CONNECTING;
            return session.peer.callBack(hello.streamId(), hello.port()) ? null : FrameFault.UNKNOWN_VALUE;
        }
        if (templateId != CredentialsDecoder.TEMPLATE_ID || session.stage != ClientSession.Stage.CHALLENGED) {
            return FrameFault.OUT_OF_TURN;
        }
        Parting refusal = judge(session, credentials.wrapAndApplyHeader(buffer, offset, header), nowNs);
        if (refusal != null) {
            meters.refusedLogons.increment();
            turnAway(session, refusal);
        }
        return null;
    }

    void refuseFrame(ClientSession session, int templateId, FrameFault fault) {
        messages.frameRefused(templateId, fault);
        turnAway(session, Parting.BAD_LOGON);
    }

    /** Sends the challenge once the way back is open, and gives up on a client that is too slow. */
    void tend(ClientSession session, long nowNs) {
        if (nowNs - session.heardNs > Transport.CONNECT_TIMEOUT.toNanos()) {
            session.end(Parting.TIMED_OUT);
        }
        if (!admitting && session.peer.isReachable()) {
            session.end(Parting.NO_MAJORITY);
        }
        Parting parting = session.parting();
        if (parting != null) {
            turnAway(session, parting);
        } else if (session.stage == ClientSession.Stage.CONNECTING && session.peer.isReachable()) {
            session.nonce = keyring.nonce();
            messages.challenge(session.nonce);
            if (send(session)) {
                session.stage = ClientSession.Stage.CHALLENGED;
            }
        }
    }

    /** Logs the client on, or returns why not. */
    private @Nullable Parting judge(ClientSession session, CredentialsDecoder given, long nowNs) {
        if (!admitting) {
            return Parting.NO_MAJORITY;
        }
        String host = session.peer.host();
        session.account = given.account();
        session.role = given.role();
        if (failures.isBarred(host, session.account, nowNs)) {
            return Parting.TOO_MANY_FAILURES;
        }
        byte[] proof = new byte[LogonProof.LENGTH];
        given.getProof(proof, 0, proof.length);
        if (!keyring.admits(session.account, session.role, session.nonce, proof)) {
            failures.failed(host, session.account, nowNs);
            return Parting.BAD_CREDENTIALS;
        }
        failures.succeeded(host, session.account);
        session.nextSequence = given.nextSequence();
        session.programId = given.programId();
        session.cancelOnDisconnect = given.cancelOnDisconnect() == Flag.ON && session.role == Role.MEMBER;
        session.person = given.person();
        return sessions.logOn(session, nowNs) ? null : Parting.TOO_MANY_SESSIONS;
    }

    private void turnAway(ClientSession session, Parting reason) {
        messages.goodbye(reason);
        send(session);
        session.stage = ClientSession.Stage.REFUSED;
    }

    private boolean send(ClientSession session) {
        boolean sent = session.peer.isReachable() && session.peer.offer(out.buffer(), 0, out.length());
        out.clear();
        return sent;
    }
}
