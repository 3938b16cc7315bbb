package curb.server.agents;

import java.io.Reader;
import java.nio.ByteBuffer;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Ring} between agents on one thread. It starts again from its first byte whenever it is empty, so it stays in
 * the processor's nearest cache, and it has nothing to wipe or to publish.
 */
final class SingleThreadRing extends Ring {
    private static final int LENGTH_AT = Integer.BYTES;
    private static final int HEADER_LENGTH = 2 * Integer.BYTES;

    private final UnsafeBuffer entries = new UnsafeBuffer(ByteBuffer.allocateDirect(CAPACITY));
    private @Nullable Handler consumer;
    private int head;
    private int tail;

    @Override
    public boolean handOver(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        if (consumer == null || head != tail) {
            return offer(kind, slot, buffer, offset, length);
        }
        consumer.onEntry(kind, slot, buffer, offset, length);
        return true;
    }

    @Override
    public Reader reader(Handler handler) {
        consumer = handler;
        return limit -> head == tail ? 0 : read(handler, limit);
    }

    @Override
    int size() {
        return tail;
    }

    @Override
    MutableDirectBuffer buffer() {
        return entries;
    }

    @Override
    int claim(int kind, int length) {
        int at = tail;
        if (HEADER_LENGTH + length > CAPACITY - at) {
            return -1;
        }
        entries.putInt(at, kind);
        entries.putInt(at + LENGTH_AT, length);
        tail = at + HEADER_LENGTH + length;
        return at + HEADER_LENGTH;
    }

    @Override
    void commit(int at) {}

    private int read(Handler handler, int limit) {
        int count = 0;
        for (boolean more = true; more && count < limit && head < tail; count++) {
            int at = head;
            int length = entries.getInt(at + LENGTH_AT);
            head = at + HEADER_LENGTH + length;
            more = deliver(handler, entries.getInt(at), entries, at + HEADER_LENGTH, length);
        }
        int left = tail - head;
        if (left <= head) {
            if (left > 0) {
                entries.putBytes(0, entries, head, left);
            }
            head = 0;
            tail = left;
        }
        return count;
    }
}
