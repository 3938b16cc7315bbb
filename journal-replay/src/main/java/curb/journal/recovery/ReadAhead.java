package curb.journal.recovery;

import curb.journal.JournalReader;
import curb.journal.Unit;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.agrona.LangUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** Reads and checks a journal on a thread of its own, a few batches ahead of the one that replays it. */
final class ReadAhead implements AutoCloseable {
    private static final int BATCHES = 4;
    private static final int BATCH_BYTES = 1 << 20;

    private final BlockingQueue<Batch> empty = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<Batch> full = new ArrayBlockingQueue<>(BATCHES);
    private final Thread thread;
    /** A view of its own, since a batch's fields may share a cache line with those of the one being filled. */
    private final UnsafeBuffer units = new UnsafeBuffer();

    private final Unit view = new Unit(units);
    private Batch current = new Batch();
    private int position;
    private int end;
    private boolean frameChecked;

    private static final class Batch {
        final MessageBuffer units = new MessageBuffer();
        boolean last;
        boolean frameChecked;

        /** What the reader met after these units. */
        @Nullable
        Throwable failure;
    }

    /** The reader is this one's until it is closed. */
    ReadAhead(JournalReader journal) {
        for (int i = 1; i < BATCHES; i++) {
            empty.add(new Batch());
        }
        thread = new Thread(() -> readAll(journal), "curb-read-ahead");
        thread.setDaemon(true);
        thread.start();
    }

    /** As {@link JournalReader#next}, but the first end that it finds is final. */
    @Nullable
    Unit next() {
        while (position == end) {
            if (current.failure != null) {
                LangUtil.rethrowUnchecked(current.failure);
            }
            if (current.last) {
                return null;
            }
            takeBatch();
        }
        Unit unit = view.at(position);
        position = unit.end();
        return unit;
    }

    /** Whether the last unit is known to hold a command. One that is not to be replayed need not. */
    boolean isFrameChecked() {
        return frameChecked;
    }

    @Override
    public void close() {
        thread.interrupt();
        // Its reader's memory is about to be unmapped, so even an interrupted caller must wait.
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void takeBatch() {
        try {
            empty.add(current);
            current = full.take();
            units.wrap(current.units.array());
            position = 0;
            end = current.units.length();
            frameChecked = current.frameChecked;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CurbException("the reading of the journal was interrupted", e);
        }
    }

    private void readAll(JournalReader journal) {
        try {
            for (boolean more = true; more; ) {
                Batch batch = empty.take();
                fill(batch, journal);
                more = !batch.last;
                full.add(batch);
            }
        } catch (InterruptedException e) {
            // No more is wanted.
        }
    }

    private static void fill(Batch batch, JournalReader journal) {
        batch.units.clear();
        batch.frameChecked = true;
        try {
            while (batch.units.length() < BATCH_BYTES) {
                Unit unit = journal.next();
                if (unit == null) {
                    batch.last = true;
                    return;
                }
                batch.frameChecked &= Replay.holdsCommand(unit);
                batch.units.append(unit.buffer(), unit.offset(), unit.end() - unit.offset());
            }
        } catch (RuntimeException | Error e) {
            batch.failure = e;
            batch.last = true;
        }
    }
}
