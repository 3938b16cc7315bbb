package curb.client;

import curb.sbe.HelloEncoder;
import io.aeron.logbuffer.FragmentHandler;
import org.agrona.DirectBuffer;

/** A stream of requests and one of events, for one attempt at a session. */
interface Line extends AutoCloseable {
    /** Whether requests can reach the venue, and events have somewhere to come. */
    boolean isReady();

    /** Says where events should come. */
    void describe(HelloEncoder hello);

    /** Returns false if the frame cannot go now. */
    boolean offer(DirectBuffer buffer, int offset, int length);

    int poll(FragmentHandler handler);

    /** Whether no more events can come. */
    boolean isLost();

    @Override
    void close();
}
