package curb.client;

import static java.util.Objects.requireNonNull;

import curb.protocol.Transport;
import curb.sbe.HelloEncoder;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.FragmentHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** A publication and a subscription. They are asked for without waiting, since the driver may just have died. */
final class AeronLine implements Line {
    private static final int FRAGMENTS_PER_POLL = 16;

    private final Attachment attachment;
    private final Runnable onClose;
    private final boolean remote;
    private final long requestsId;
    private final long eventsId;
    private @Nullable ExclusivePublication requests;
    private @Nullable Subscription events;
    private boolean heard;
    private boolean failed;

    AeronLine(Attachment attachment, @Nullable InetSocketAddress venue, Runnable onClose) {
        this.onClose = onClose;
        this.attachment = attachment;
        remote = venue != null;
        Aeron aeron = attachment.aeron();
        // No other client of this driver gets the same correlation identifier.
        int streamId = (int) (aeron.nextCorrelationId() & Integer.MAX_VALUE) | 1 << 30;
        eventsId = aeron.asyncAddSubscription(
                venue == null ? Transport.IPC_CHANNEL : eventsChannel(venue.getAddress()), streamId);
        requestsId = aeron.asyncAddExclusivePublication(
                venue == null ? Transport.IPC_CHANNEL : Transport.udpPublication(venue.getAddress(), venue.getPort()),
                Transport.REQUEST_STREAM_ID);
    }

    @Override
    public boolean isReady() {
        collect();
        return requests != null
                && events != null
                && requests.isConnected()
                && (!remote || events.resolvedEndpoint() != null);
    }

    @Override
    public void describe(HelloEncoder hello) {
        String endpoint = remote ? requireNonNull(events).resolvedEndpoint() : ":0";
        hello.streamId(requireNonNull(events).streamId())
                .port(Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1)));
    }

    @Override
    public boolean offer(DirectBuffer buffer, int offset, int length) {
        if (requests == null) {
            return false;
        }
        attachment.onOffer();
        long result;
        do {
            result = requests.offer(buffer, offset, length);
        } while (result == Publication.ADMIN_ACTION);
        return result > 0;
    }

    @Override
    public int poll(FragmentHandler handler) {
        int fragments = events == null ? 0 : events.poll(handler, FRAGMENTS_PER_POLL);
        heard |= fragments > 0;
        return fragments;
    }

    @Override
    public boolean isLost() {
        return failed
                || attachment.isBroken()
                || (heard && requireNonNull(events).hasNoImages());
    }

    @Override
    public void close() {
        onClose.run();
        if (!tryClose()) {
            attachment.closeWhenMade(this);
        }
    }

    /** Returns false while the driver has yet to make one of the streams. */
    boolean tryClose() {
        collect();
        CloseHelper.quietCloseAll(requests, events);
        return failed || attachment.isBroken() || (requests != null && events != null);
    }

    private void collect() {
        try {
            requests = requests == null ? attachment.aeron().getExclusivePublication(requestsId) : requests;
            events = events == null ? attachment.aeron().getSubscription(eventsId) : events;
        } catch (AeronException e) {
            failed = true;
        }
    }

    private static String eventsChannel(InetAddress venue) {
        InetAddress anywhere = new InetSocketAddress(venue.getAddress().length == 4 ? "0.0.0.0" : "::", 0).getAddress();
        return Transport.udpChannel(venue.isLoopbackAddress() ? venue : anywhere, 0);
    }
}
