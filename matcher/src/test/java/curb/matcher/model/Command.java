package curb.matcher.model;

import curb.protocol.Request;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** A stamped command. It names its sender, so that it means the same after earlier commands are cut out. */
record Command(long timeNs, String sender, DirectBuffer bytes) {
    static final String VENUE = "venue";

    static Command copyOf(long timeNs, String sender, Request request) {
        byte[] bytes = new byte[request.length()];
        request.buffer().getBytes(0, bytes);
        return new Command(timeNs, sender, new UnsafeBuffer(bytes));
    }
}
