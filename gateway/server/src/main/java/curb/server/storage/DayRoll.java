package curb.server.storage;

import curb.journal.store.DaySnapshots;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.agrona.concurrent.Agent;

/** What follows the end of a day's file: its snapshot is written, and then older days are archived. */
final class DayRoll implements Agent {
    /** A scripted clock can end days faster than their snapshots are written. */
    private static final long MOST_WAITING_BYTES = 64L << 20;

    private final Queue<MessageBuffer> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final DaySnapshots snapshots;
    private final DiskWatch disk;
    private final Runnable onDayEnded;
    private final Consumer<String> log;

    DayRoll(Path journal, DiskWatch disk, Runnable onDayEnded, Consumer<String> log) {
        this.disk = disk;
        this.onDayEnded = onDayEnded;
        this.log = log;
        snapshots = new DaySnapshots(journal);
    }

    /** From any thread. */
    void offer(MessageBuffer snapshot) {
        if (waitingBytes.get() < MOST_WAITING_BYTES) {
            waitingBytes.addAndGet(snapshot.length());
            waiting.add(snapshot);
        }
    }

    @Override
    public String roleName() {
        return "day-roll";
    }

    @Override
    public int doWork() {
        MessageBuffer snapshot = waiting.poll();
        if (snapshot == null) {
            return 0;
        }
        write(snapshot);
        onDayEnded.run();
        return 1;
    }

    @Override
    public void onClose() {
        for (MessageBuffer snapshot = waiting.poll(); snapshot != null; snapshot = waiting.poll()) {
            write(snapshot);
        }
    }

    private void write(MessageBuffer snapshot) {
        waitingBytes.addAndGet(-snapshot.length());
        try {
            if (disk.hasRoomFor(snapshot.length())) {
                snapshots.write(snapshot);
            }
        } catch (CurbException e) {
            log.accept("a review of today will have to read earlier days: " + e.getMessage());
        }
    }
}
