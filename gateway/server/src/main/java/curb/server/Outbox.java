package curb.server;

import static java.util.Objects.requireNonNull;

import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Transport;
import curb.sbe.Parting;
import io.aeron.ExclusivePublication;
import io.aeron.Publication;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** What waits to be sent to one client. It is both the batch of a turn, and the backlog of a client that is behind. */
final class Outbox {
    /** Holds the expiry of every order that the matcher can have open. A client further behind is disconnected. */
    static final int MAX_BACKLOG = 256 << 20;

    /** From here on, the client's own requests wait until it has read some. */
    private static final int THROTTLE_BACKLOG = 4 << 20;

    private static final int RESEND_BATCH = 1 << 16;
    private static final long FAREWELL_NS = TimeUnit.SECONDS.toNanos(1);

    final ClientSession session;
    /** Whether egress has it on its list of those to flush. */
    boolean listed;

    private final ExclusivePublication publication;
    private MessageBuffer waiting = new MessageBuffer();
    private int sent;
    private @Nullable Resend resend;
    private MessageBuffer afterResend = new MessageBuffer(0);
    private boolean overflowed;
    private boolean closing;
    private boolean stalled;
    private long deadlineNs;

    Outbox(ClientSession session) {
        this.session = session;
        this.publication = requireNonNull(session.publication);
    }

    /** Until it is done, new events wait behind it. */
    void startResend(Resend job) {
        resend = job;
    }

    void add(DirectBuffer buffer, int offset, int length) {
        if (!overflowed && backlog() > MAX_BACKLOG) {
            giveUp();
        }
        if (!overflowed) {
            (resend == null ? waiting : afterResend).append(buffer, offset, length);
        }
    }

    /** Says goodbye behind whatever is waiting. The client has a moment to read it. */
    void close(long nowNs) {
        stopResend();
        new SessionMessages(waiting).goodbye(requireNonNull(session.parting()));
        closing = true;
        deadlineNs = session.parting() == Parting.LOGGED_OFF ? nowNs : nowNs + FAREWELL_NS;
    }

    /** Sends what the publication will take. Returns the bytes sent. */
    int flush() {
        if (resend != null && waiting.length() - sent < RESEND_BATCH) {
            continueResend(resend);
        }
        int before = sent;
        while (sent < waiting.length()) {
            int length = Frames.wholeMessages(waiting.buffer(), sent, waiting.length(), publication.maxPayloadLength());
            long result = publication.offer(waiting.buffer(), sent, length);
            if (result > 0) {
                sent += length;
            } else if (result != Publication.ADMIN_ACTION) {
                break;
            }
        }
        int progress = sent - before;
        if (sent > waiting.length() / 2) {
            waiting.discard(sent);
            sent = 0;
        }
        watchBacklog(progress);
        return progress;
    }

    boolean isIdle() {
        return waiting.length() == sent && resend == null;
    }

    boolean isFinished() {
        return closing && (isIdle() || !publication.isConnected() || System.nanoTime() - deadlineNs > 0);
    }

    private int backlog() {
        return waiting.length() - sent + afterResend.length();
    }

    private void watchBacklog(int progress) {
        boolean backlogged = backlog() > THROTTLE_BACKLOG;
        if (session.backlogged != backlogged) {
            session.backlogged = backlogged;
        }
        if (progress > 0 || waiting.length() == sent || closing) {
            stalled = false;
        } else if (!stalled) {
            stalled = true;
            deadlineNs = System.nanoTime() + Transport.LIVENESS_TIMEOUT.toNanos();
        } else if (System.nanoTime() - deadlineNs > 0) {
            giveUp();
        }
    }

    private void continueResend(Resend job) {
        if (job.drainTo(waiting)) {
            waiting.append(afterResend.buffer(), 0, afterResend.length());
            stopResend();
        } else if (job.hasFailed()) {
            session.end(Parting.RESEND_FAILED);
        }
    }

    /** Nothing is sent after a gap: the journal has the rest, for when the client logs on again. */
    private void giveUp() {
        session.end(Parting.TOO_SLOW);
        overflowed = true;
        stopResend();
        waiting = new MessageBuffer(0);
        sent = 0;
    }

    private void stopResend() {
        if (resend != null) {
            resend.cancel();
            resend = null;
        }
        afterResend = new MessageBuffer(0);
    }
}
