package curb.client;

import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Request;

/** The requests that the venue has not finished answering, in order, kept so that they can be sent again. */
final class Unanswered {
    static final int MAX_BYTES = 16 << 20;

    private final MessageBuffer frames = new MessageBuffer();
    private int oldest;
    private int unsent;

    boolean isAllSent() {
        return unsent == frames.length();
    }

    /** Keeps one that has just gone, behind all the others. */
    void addSent(Request command) {
        add(command);
        unsent = frames.length();
    }

    void add(Request command) {
        frames.append(command.buffer(), 0, command.length());
    }

    boolean isFull() {
        return frames.length() - oldest > MAX_BYTES;
    }

    /** Returns how many the line took. */
    int flush(Line line) {
        int sent = 0;
        while (!isAllSent() && line.offer(frames.buffer(), unsent, Frames.length(frames.buffer(), unsent))) {
            unsent += Frames.length(frames.buffer(), unsent);
            sent++;
        }
        return sent;
    }

    void forgetUpTo(long requestId) {
        while (oldest < unsent && Frames.requestId(frames.buffer(), oldest) <= requestId) {
            oldest += Frames.length(frames.buffer(), oldest);
        }
        if (oldest > frames.length() / 2) {
            frames.discard(oldest);
            unsent -= oldest;
            oldest = 0;
        }
    }

    /** On a new line, everything after the last request that the venue has is to be sent again. */
    void rewindTo(long requestId) {
        forgetUpTo(requestId);
        unsent = oldest;
    }
}
