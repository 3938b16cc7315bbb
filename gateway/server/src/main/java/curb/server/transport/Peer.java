package curb.server.transport;

import org.agrona.DirectBuffer;

/**
 * One client's two streams, whatever carries them. Ingress reads; it also writes until the logon, and then egress does.
 */
public interface Peer {
    /** Takes a client's frames. */
    interface Reader {
        /**
         * It is not {@code whole} if it is only the start of a frame that was too long to collect. Returns whether to
         * go on to the next.
         */
        boolean onFrame(DirectBuffer buffer, int offset, int length, boolean whole);
    }

    /** The host that it sends from; empty over IPC. */
    String host();

    int poll(Reader reader, int limit);

    /** False only if a poll would find nothing. It is much cheaper than one. */
    default boolean mayHaveInput() {
        return true;
    }

    /** From now on, a command that comes in pieces is put together. That takes memory, which a stranger may not. */
    void allowLongFrames();

    boolean hasHungUp();

    /** Starts to open the way back. Returns false if it cannot be where the client says. */
    boolean callBack(int streamId, int port);

    /** Whether the way back is open. */
    boolean isReachable();

    int maxFrameLength();

    /** Returns false if the frame cannot go now. */
    boolean offer(DirectBuffer buffer, int offset, int length);

    /** What has been offered is still delivered, and no more is read. Returns false if it must be tried again. */
    boolean tryClose();
}
