package curb.server;

import curb.protocol.Frames;
import java.nio.ByteBuffer;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.ControlledMessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;

/** A queue from one agent to the next. Each entry is a kind, a session's slot, and perhaps some messages. */
final class Ring {
    /** To the matcher's agent: one checked command or query. To egress: events for whoever they concern. */
    static final int MESSAGES = 1;
    /** Session messages for that slot alone. */
    static final int DIRECT = 2;

    static final int OPENED = 3;
    static final int CLOSED = 4;

    /** When the commands before it were read, to time them by. */
    static final int PROBE = 5;

    /** To egress: what follows may not be sent until this unit is on disk. */
    static final int AWAIT_SYNC = 6;

    static final int NO_SLOT = -1;
    static final int MAX_ENTRY = 1 << 15;

    private static final int CAPACITY = 1 << 20;
    private static final int OVERHEAD = 32;
    /** Each slot can have one opening and one closing on the way, and those never wait for room. */
    private static final int RESERVED = 2 * ClientSession.SLOTS * OVERHEAD + Frames.MAX_LENGTH + OVERHEAD;

    interface Handler {
        /** Returns whether to go on to the next entry. */
        boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length);
    }

    private final RingBuffer ring = new OneToOneRingBuffer(
            new UnsafeBuffer(ByteBuffer.allocateDirect(CAPACITY + RingBufferDescriptor.TRAILER_LENGTH)));

    /** How many single messages are sure to fit. */
    int room() {
        return (CAPACITY - RESERVED - ring.size()) / (Frames.MAX_LENGTH + OVERHEAD);
    }

    boolean offer(int kind, int slot) {
        return offer(kind, slot, ring.buffer(), 0, 0);
    }

    boolean offer(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        int at = ring.tryClaim(kind, Integer.BYTES + length);
        if (at < 0) {
            return false;
        }
        ring.buffer().putInt(at, slot);
        ring.buffer().putBytes(at + Integer.BYTES, buffer, offset, length);
        ring.commit(at);
        return true;
    }

    boolean offerNumber(int kind, long number) {
        int at = ring.tryClaim(kind, Integer.BYTES + Long.BYTES);
        if (at < 0) {
            return false;
        }
        ring.buffer().putInt(at, NO_SLOT);
        ring.buffer().putLong(at + Integer.BYTES, number);
        ring.commit(at);
        return true;
    }

    /** Made once, so that reading allocates nothing. */
    Reader reader(Handler handler) {
        return new Reader(handler);
    }

    final class Reader implements ControlledMessageHandler {
        private final Handler handler;

        private Reader(Handler handler) {
            this.handler = handler;
        }

        int read(int limit) {
            return ring.controlledRead(this, limit);
        }

        @Override
        public Action onMessage(int kind, MutableDirectBuffer buffer, int at, int length) {
            boolean more = handler.onEntry(kind, buffer.getInt(at), buffer, at + Integer.BYTES, length - Integer.BYTES);
            return more ? Action.CONTINUE : Action.BREAK;
        }
    }
}
