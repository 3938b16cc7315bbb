package curb.client;

import org.jspecify.annotations.Nullable;

/** What carries a connection's sessions, and tells them the time. */
interface Link extends AutoCloseable {
    /** As in "the venue at host:port". */
    String name();

    /** How many addresses the venue has. Each new line tries the next. */
    int addresses();

    /** Starts a new line without waiting. Null if the venue is plainly not there. */
    @Nullable
    Line open();

    /** Is told that a line has been silent for a while, and may look for the cause. */
    void suspect();

    int doWork(long nowNs);

    /** Pauses a caller that is waiting, the less the more work it has just done. */
    void idle(int work);

    long nanoTime();

    @Override
    void close();
}
