package curb.cluster;

import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.logbuffer.FragmentHandler;
import org.agrona.concurrent.IdleStrategy;

/** Carries a snapshot's bytes into the archive, and back. */
final class SnapshotStream {
    private static final int FRAGMENTS_A_POLL = 64;

    private SnapshotStream() {}

    static void write(MessageBuffer snapshot, Publication to, IdleStrategy idle) {
        idle.reset();
        int sent = 0;
        while (sent < snapshot.length()) {
            int length = Math.min(to.maxPayloadLength(), snapshot.length() - sent);
            long result = to.offer(snapshot.buffer(), sent, length);
            if (result > 0) {
                sent += length;
                idle.reset();
            } else if (result == Publication.BACK_PRESSURED) {
                idle.idle();
            } else if (result != Publication.ADMIN_ACTION) {
                // That one comes at every term's end, and means only that the piece has not gone yet.
                throw new CurbException("the archive stopped taking a snapshot: " + Publication.errorString(result));
            }
        }
    }

    /** Reads to the end. Whether that is all there should be is for the snapshot's checksum to say. */
    static MessageBuffer read(Image from, IdleStrategy idle) {
        MessageBuffer snapshot = new MessageBuffer();
        FragmentHandler collect = (buffer, offset, length, header) -> snapshot.append(buffer, offset, length);
        idle.reset();
        while (!from.isEndOfStream() && !from.isClosed()) {
            idle.idle(from.poll(collect, FRAGMENTS_A_POLL));
        }
        return snapshot;
    }
}
