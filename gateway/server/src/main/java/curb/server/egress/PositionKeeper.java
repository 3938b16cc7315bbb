package curb.server.egress;

import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Ledger;
import curb.journal.store.Watermarks;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import curb.protocol.records.Position;
import curb.sbe.PositionEncoder;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Works out positions from the journal, on a sleeping thread. It reads only when somebody has asked, or when a day has
 * ended and needs its checkpoint.
 */
public final class PositionKeeper implements Agent {
    private static final long DAY_CHECK_NS = TimeUnit.MINUTES.toNanos(1);

    /** One question. Egress leaves its answer alone until it is done. */
    static final class Job {
        final MessageBuffer answer = new MessageBuffer();
        volatile boolean done;

        private final @Nullable String member;
        private final long unit;

        /** With no member, it is for everyone's. */
        Job(@Nullable String member, long unit) {
            this.member = member;
            this.unit = unit;
        }
    }

    private final Bookkeeper books;
    private final Watermarks watermarks;
    private final Consumer<String> log;
    private final Queue<Job> asked = new ConcurrentLinkedQueue<>();
    private long nextDayCheckNs = System.nanoTime() + DAY_CHECK_NS;
    private long checkedUnit;

    public PositionKeeper(Path journal, Watermarks watermarks, Consumer<String> log) {
        books = new Bookkeeper(journal);
        this.watermarks = watermarks;
        this.log = log;
    }

    /** From egress's thread. */
    Job start(Job job) {
        asked.add(job);
        return job;
    }

    @Override
    public String roleName() {
        return "positions";
    }

    @Override
    public int doWork() {
        Job job = asked.peek();
        if (job == null) {
            return closeFinishedDays() ? 1 : 0;
        }
        if (!safely(() -> books.step(job.unit, log))) {
            answer(asked.remove());
        }
        return 1;
    }

    private boolean closeFinishedDays() {
        long last = watermarks.appended();
        if (last == checkedUnit || System.nanoTime() - nextDayCheckNs < 0) {
            return false;
        }
        boolean worked = safely(() -> books.isADayBehind(last) && books.step(last, log));
        if (!worked) {
            checkedUnit = last;
            nextDayCheckNs = System.nanoTime() + DAY_CHECK_NS;
        }
        return worked;
    }

    /** A journal that cannot be read spoils the answers, and is no reason to stop trading. */
    private boolean safely(BooleanSupplier reading) {
        try {
            return reading.getAsBoolean();
        } catch (CurbException e) {
            log.accept("cannot work out positions: " + e.getMessage());
            return false;
        }
    }

    private void answer(Job job) {
        Ledger ledger = books.ledger();
        MessageBuffer out = job.answer;
        PositionQueries.writeAsOf(out, ledger.unit(), ledger.isComplete() && ledger.unit() >= job.unit);
        PositionEncoder encoder = new PositionEncoder();
        for (Position position : job.member == null ? ledger.positions() : ledger.positions(job.member)) {
            position.encode(encoder.wrap(
                    out.buffer(), out.claimMessage(PositionEncoder.TEMPLATE_ID, PositionEncoder.BLOCK_LENGTH)));
        }
        job.done = true;
    }
}
