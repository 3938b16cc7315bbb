package curb.server.transport;

import static java.util.Objects.requireNonNull;

import curb.protocol.DriverPump;
import curb.protocol.Transport;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.FrameDescriptor;
import io.aeron.logbuffer.Header;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.AtomicBuffer;
import org.jspecify.annotations.Nullable;

/** A client's image, and the publication that answers it. */
final class AeronPeer implements Peer, ControlledFragmentHandler {
    private static final int UNKNOWN = -1;

    private final Aeron aeron;
    private final Image requests;
    private final AbandonedImages abandoned;
    private final @Nullable InetAddress host;
    private final @Nullable DriverPump pump;
    private final Reassembler reassembler = new Reassembler();
    private long publicationId = Aeron.NULL_VALUE;
    private @Nullable ExclusivePublication events;
    private Peer.@Nullable Reader reading;
    private boolean failed;
    // The part of the stream's buffer that the last frame came in, and where in it the next will be.
    private @Nullable AtomicBuffer term;
    private long termStart;
    private int nextOffset = UNKNOWN;

    /** The pump is null if events go out with no help from this thread. */
    AeronPeer(Aeron aeron, Image requests, boolean remote, @Nullable DriverPump pump, AbandonedImages abandoned) {
        this.pump = pump;
        this.abandoned = abandoned;
        this.aeron = aeron;
        this.requests = requests;
        // The identity is a literal address and a port, so nothing is looked up.
        String identity = requests.sourceIdentity();
        host = remote ? new InetSocketAddress(identity.substring(0, identity.lastIndexOf(':')), 0).getAddress() : null;
    }

    @Override
    public String host() {
        return host == null ? "" : host.getHostAddress();
    }

    @Override
    public int poll(Peer.Reader reader, int limit) {
        reading = reader;
        int fragments = requests.controlledPoll(this, limit);
        long offset = requests.position() - termStart;
        nextOffset = term != null && offset < term.capacity() ? (int) offset : UNKNOWN;
        return fragments;
    }

    /** A frame's length is its first word, and is written last. A closed image's terms may have been unmapped. */
    @Override
    public boolean mayHaveInput() {
        return nextOffset == UNKNOWN
                || requests.isClosed()
                || requireNonNull(term).getIntVolatile(nextOffset) != 0;
    }

    @Override
    public Action onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        // The three terms take turns, so one that is the same object as the last has not been left.
        if (buffer != term && buffer instanceof AtomicBuffer next) {
            term = next;
            termStart = (header.position() - 1) & -next.capacity();
        }
        byte flags = header.flags();
        boolean more = (flags & FrameDescriptor.UNFRAGMENTED) == FrameDescriptor.UNFRAGMENTED
                ? requireNonNull(reading).onFrame(buffer, offset, length, true)
                : reassembler.onPiece(buffer, offset, length, flags, requireNonNull(reading));
        return more ? Action.CONTINUE : Action.BREAK;
    }

    @Override
    public void allowLongFrames() {
        reassembler.allow();
    }

    @Override
    public boolean hasHungUp() {
        return failed || requests.isClosed() || requests.isEndOfStream();
    }

    @Override
    public boolean callBack(int streamId, int port) {
        if (streamId == Transport.REQUEST_STREAM_ID || (host != null && (port < 1 || port > 65_535))) {
            return false;
        }
        // Only to the host that the hello came from, so that nobody can aim the venue at a third party.
        publicationId = aeron.asyncAddExclusivePublication(
                host == null ? Transport.IPC_EVENTS_CHANNEL : Transport.udpPublication(host, port), streamId);
        return true;
    }

    @Override
    public boolean isReachable() {
        return isSettled() && events != null && events.isConnected();
    }

    @Override
    public int maxFrameLength() {
        return requireNonNull(events).maxPayloadLength();
    }

    @Override
    public boolean offer(DirectBuffer buffer, int offset, int length) {
        if (events == null) {
            return false;
        }
        if (pump != null) {
            pump.onOffer();
        }
        long result;
        do {
            result = events.offer(buffer, offset, length);
        } while (result == Publication.ADMIN_ACTION);
        return result > 0;
    }

    @Override
    public boolean tryClose() {
        if (!isSettled()) {
            return false;
        }
        if (events != null && !aeron.isClosed()) {
            // Its own close would wait while the driver did all else that it had been asked to.
            aeron.asyncRemovePublication(publicationId);
        }
        abandoned.add(requests);
        return true;
    }

    /** False while the driver is still making the publication. */
    private boolean isSettled() {
        if (events != null || failed || publicationId == Aeron.NULL_VALUE) {
            return true;
        }
        try {
            events = aeron.getExclusivePublication(publicationId);
        } catch (AeronException e) {
            failed = true;
        }
        return events != null || failed;
    }
}
