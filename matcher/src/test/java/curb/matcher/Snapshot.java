package curb.matcher;

import curb.protocol.MessageBuffer;
import java.util.Arrays;
import org.agrona.concurrent.UnsafeBuffer;

/** Snapshots as arrays, which tests can compare. */
public final class Snapshot {
    private Snapshot() {}

    public static byte[] of(Matcher matcher) {
        MessageBuffer out = new MessageBuffer(16);
        matcher.save(out);
        return bytes(out);
    }

    public static Matcher restore(int expectedOrders, byte[] saved) {
        return Matcher.restore(expectedOrders, new UnsafeBuffer(saved), 0, saved.length);
    }

    public static byte[] bytes(MessageBuffer buffer) {
        return Arrays.copyOf(buffer.array(), buffer.length());
    }
}
