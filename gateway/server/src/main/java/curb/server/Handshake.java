package curb.server;

import curb.protocol.Frames;
import curb.protocol.LogonProof;
import curb.protocol.MessageBuffer;
import curb.protocol.Transport;
import curb.sbe.CredentialsDecoder;
import curb.sbe.FrameFault;
import curb.sbe.HelloDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import io.aeron.Aeron;
import io.aeron.Image;
import io.aeron.exceptions.AeronException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.agrona.DirectBuffer;

/** Takes a client from its hello, through the challenge, to logged on. It runs on ingress's thread. */
final class Handshake {
    private final Aeron aeron;
    private final Keyring keyring;
    private final MessageBuffer out = new MessageBuffer(Frames.MAX_LENGTH);
    private final SessionMessages messages = new SessionMessages(out);
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final HelloDecoder hello = new HelloDecoder();
    private final CredentialsDecoder credentials = new CredentialsDecoder();

    Handshake(Aeron aeron, Keyring keyring) {
        this.aeron = aeron;
        this.keyring = keyring;
    }

    /** Starts to open the way back. Returns false if the client named a place where it cannot be. */
    boolean onHello(ClientSession session, DirectBuffer buffer, int offset) {
        hello.wrapAndApplyHeader(buffer, offset, header);
        if (hello.streamId() == Transport.REQUEST_STREAM_ID
                || (session.remote && (hello.port() < 1 || hello.port() > 65_535))) {
            return false;
        }
        // Only to the host that the hello came from, so that nobody can aim the venue at a third party.
        String channel = session.remote
                ? Transport.udpPublication(source(session.requests), hello.port())
                : Transport.IPC_CHANNEL;
        session.publicationId = aeron.asyncAddExclusivePublication(channel, hello.streamId());
        session.stage = ClientSession.Stage.CONNECTING;
        return true;
    }

    /** Sends the challenge once the way back is open. */
    void connect(ClientSession session) {
        if (collectPublication(session) && session.publication != null && session.publication.isConnected()) {
            session.nonce = keyring.nonce();
            messages.challenge(session.nonce);
            if (send(session)) {
                session.stage = ClientSession.Stage.CHALLENGED;
            }
        }
    }

    /** Returns false while the driver is still making the session's publication. */
    boolean collectPublication(ClientSession session) {
        if (session.publicationId != Aeron.NULL_VALUE && session.publication == null) {
            try {
                session.publication = aeron.getExclusivePublication(session.publicationId);
                return session.publication != null;
            } catch (AeronException e) {
                session.publicationId = Aeron.NULL_VALUE;
                session.end(Parting.DISCONNECTED);
            }
        }
        return true;
    }

    /** Notes who the client says that it is, and returns whether it has proved it. */
    boolean onCredentials(ClientSession session, DirectBuffer buffer, int offset) {
        credentials.wrapAndApplyHeader(buffer, offset, header);
        byte[] proof = new byte[LogonProof.LENGTH];
        credentials.getProof(proof, 0, proof.length);
        session.account = credentials.account();
        session.role = credentials.role();
        session.nextSequence = credentials.nextSequence();
        return keyring.admits(session.account, session.role, session.nonce, proof);
    }

    void refuseFrame(ClientSession session, int templateId, FrameFault fault) {
        messages.frameRefused(templateId, fault);
        send(session);
    }

    void turnAway(ClientSession session, Parting reason) {
        messages.goodbye(reason);
        send(session);
        session.stage = ClientSession.Stage.REFUSED;
    }

    private boolean send(ClientSession session) {
        boolean sent = session.publication != null && session.publication.offer(out.buffer(), 0, out.length()) > 0;
        out.clear();
        return sent;
    }

    /** The identity is a literal address and a port, so nothing is looked up. */
    private static InetAddress source(Image image) {
        String identity = image.sourceIdentity();
        return new InetSocketAddress(identity.substring(0, identity.lastIndexOf(':')), 0).getAddress();
    }
}
