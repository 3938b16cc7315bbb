package curb.client;

import java.util.ArrayDeque;
import java.util.Deque;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** What a simulated client and server share: a bounded queue each way, which can be cut. */
public final class Cable {
    private static final int FRAMES_IN_FLIGHT = 24;

    public final Deque<byte[]> requests = new ArrayDeque<>();
    public final Deque<byte[]> events = new ArrayDeque<>();
    public boolean clientClosed;
    public boolean serverClosed;

    /** Neither end is told: frames just vanish. */
    public boolean cut;

    public boolean offer(Deque<byte[]> way, DirectBuffer buffer, int offset, int length) {
        if (way.size() >= FRAMES_IN_FLIGHT) {
            return false;
        }
        byte[] frame = new byte[length];
        buffer.getBytes(offset, frame);
        return way.add(frame);
    }

    /** Null if nothing has arrived. */
    public UnsafeBuffer take(Deque<byte[]> way) {
        return cut || way.isEmpty() ? null : new UnsafeBuffer(way.remove());
    }
}
