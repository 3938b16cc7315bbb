package curb.client;

import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.ChallengeEncoder;
import curb.sbe.HeartbeatEncoder;
import curb.sbe.HelloEncoder;
import io.aeron.logbuffer.FragmentHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A link whose clock is history's. The clock stands still while the program works. Where a live link would idle, this
 * one ends the program's turn, and history runs until there is something to hear or the wait is over.
 */
final class LockstepLink implements Link {
    /** A program that only polls never says how long it will wait. So many empty polls count as a short wait. */
    private static final int MOST_EMPTY_POLLS = 16;

    private static final long SHORT_WAIT_NS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long SIGN_OF_LIFE_NS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Turns turns;
    private final Turn sent = new Turn();
    private final Turn.Reader sorter = this::sort;
    private final Turn heard = new Turn(this::outlet);
    private final List<TurnLine> lines = new ArrayList<>();
    private int lastLine;
    private long nowNs;
    private int emptyPolls;
    /** The lines that have yet to read their challenge, which needs no answer from the replay. */
    private int unchallenged;

    private boolean over;

    LockstepLink(Turns turns) {
        this.turns = turns;
        nowNs = turns.startNs();
    }

    @Override
    public String name() {
        return "in the replay";
    }

    @Override
    public int addresses() {
        return 1;
    }

    @Override
    public @Nullable Line open() {
        if (over) {
            return null;
        }
        TurnLine line = new TurnLine(++lastLine);
        lines.add(line);
        unchallenged++;
        return line;
    }

    @Override
    public void suspect() {}

    @Override
    public boolean isOver() {
        return over;
    }

    @Override
    public int doWork(long polledNs) {
        if (++emptyPolls > MOST_EMPTY_POLLS) {
            idleUntil(0, nowNs + SHORT_WAIT_NS);
        }
        return 0;
    }

    @Override
    public void idle(int work) {}

    /** One poll hears all of a turn, so whatever work it did, there is no more. */
    @Override
    public void idleUntil(int work, long deadlineNs) {
        emptyPolls = 0;
        if (unchallenged > 0) {
            return;
        }
        if (over) {
            nowNs = Math.max(nowNs, deadlineNs);
            return;
        }
        // A wait so long that its end overflows is a wait for ever.
        sent.stamp(deadlineNs < 0 ? Long.MAX_VALUE : deadlineNs, false);
        // So that it stays over if the replay fails.
        over = true;
        turns.take(sent, heard);
        over = heard.isLast();
        nowNs = heard.timeNs();
        heard.drain(sorter);
    }

    @Override
    public long nanoTime() {
        return nowNs;
    }

    @Override
    public long epochNs() {
        return nowNs;
    }

    @Override
    public void close() {
        try (turns) {
            if (!over) {
                over = true;
                sent.stamp(nowNs, true);
                turns.take(sent, heard);
            }
        }
    }

    private void sort(int session, DirectBuffer buffer, int offset, int length) {
        outlet(session).add(buffer, offset, length);
    }

    private Turn.Outlet outlet(int session) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).number == session) {
                return lines.get(i);
            }
        }
        return (buffer, offset, length) -> {};
    }

    private final class TurnLine implements Line, Turn.Outlet {
        private final int number;
        private final MessageBuffer events = new MessageBuffer();
        private long aliveNs = nowNs;
        private boolean challenged;
        private boolean closed;

        TurnLine(int number) {
            this.number = number;
        }

        @Override
        public void add(DirectBuffer buffer, int offset, int length) {
            if (!closed) {
                events.append(buffer, offset, length);
            }
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void describe(HelloEncoder hello) {}

        /** A replay checks no secret and no heartbeat, so the challenge is made here, and costs no time. */
        @Override
        public boolean offer(DirectBuffer buffer, int offset, int length) {
            int templateId = length < Frames.HEADER_LENGTH ? 0 : Frames.templateId(buffer, offset);
            if (templateId == HelloEncoder.TEMPLATE_ID) {
                events.claimMessage(ChallengeEncoder.TEMPLATE_ID, ChallengeEncoder.BLOCK_LENGTH);
            } else if (templateId != HeartbeatEncoder.TEMPLATE_ID && !over) {
                sent.add(number, buffer, offset, length);
            }
            return true;
        }

        @Override
        public int poll(FragmentHandler handler) {
            // However long history is quiet, the line must not seem to have fallen silent.
            if (events.length() == 0 && (over || nowNs - aliveNs < SIGN_OF_LIFE_NS)) {
                return 0;
            }
            aliveNs = nowNs;
            emptyPolls = 0;
            noteChallenged();
            handler.onFragment(events.buffer(), 0, events.length(), null);
            events.clear();
            return 1;
        }

        @Override
        public boolean isLost() {
            return over;
        }

        @Override
        public void close() {
            noteChallenged();
            lines.remove(this);
            closed = true;
        }

        private void noteChallenged() {
            unchallenged -= challenged ? 0 : 1;
            challenged = true;
        }
    }
}
