package curb.server.storage;

import curb.journal.recovery.JournaledMatcher;
import curb.journal.store.Snapshot;
import curb.journal.store.Snapshots;
import curb.matcher.Inspector;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Takes snapshots, whose files a sleeping thread writes. The matcher's thread copies a small state into memory itself.
 * For a large one it only names the unit, and the sleeping thread gets the same bytes from a {@link ShadowMatcher}.
 *
 * <p>Only {@link #unit} and {@link #failures} are for other threads than the matcher's.
 */
public final class Snapshotter {
    /** Open orders and instruments, together, that take a millisecond or two to copy. */
    static final int SMALL_STATE = 10_000;

    /** A scripted clock can end days, and a cluster's leader can ask for snapshots, faster than they are made. */
    private static final int MOST_WAITING = 16;

    private final JournaledMatcher matcher;
    private final SnapshotQueue queue;
    private final Snapshots snapshots;
    private final Snapshots clusterBooks;
    private final VenueConfig.Storage storage;
    private final Supplier<String> notes;
    private final DiskWatch disk;
    private final Consumer<String> log;
    /** Ours only while the queue is empty. */
    private final MessageBuffer image = new MessageBuffer();

    private final AtomicLong writtenUnit = new AtomicLong();
    private final AtomicLong failures = new AtomicLong();
    /** The shadow has failed to make a snapshot, so the live matcher must. */
    private volatile boolean owed;
    /** Even if the state shrinks, the shadow is then still used, so that it never falls far behind. */
    private boolean hasBeenLarge;

    private long dueUnit;
    private boolean asked;

    Snapshotter(
            JournaledMatcher matcher,
            ShadowMatcher shadow,
            Venue venue,
            long newestUnit,
            VenueConfig.Storage storage,
            Supplier<String> notes,
            DiskWatch disk,
            Consumer<String> log) {
        this.matcher = matcher;
        this.storage = storage;
        this.notes = notes;
        this.disk = disk;
        this.log = log;
        queue = new SnapshotQueue(shadow, this::onShadowFailed);
        snapshots = Snapshots.beside(venue.journal());
        clusterBooks = clusterBooks(venue);
        writtenUnit.set(newestUnit);
        dueUnit = dueAfter(newestUnit);
    }

    /** Where {@link #tryLeaveBooksToShadow} puts them. They are pruned apart from those that a node adds at a stop. */
    public static Snapshots clusterBooks(Venue venue) {
        return new Snapshots(venue.clusterLog().resolve("books"));
    }

    /** For the sleeping thread. */
    public SnapshotQueue writer() {
        return queue;
    }

    /** Of the newest snapshot on disk. */
    public long unit() {
        return writtenUnit.get();
    }

    public long failures() {
        return failures.get();
    }

    public void ask() {
        dueUnit = 0;
        asked = true;
    }

    public boolean isDue() {
        return (matcher.lastUnit() >= dueUnit || owed) && queue.isEmpty();
    }

    /** For a single server. Here and below, every unit must have been committed. */
    public void captureIfDue() {
        if (!isDue()) {
            return;
        }
        // Nobody is waiting for a periodic one, and the work would be for nothing.
        if (asked || owed || !disk.isLow()) {
            long unit = matcher.lastUnit();
            if (usesShadow()) {
                queue.addForShadow(unit, notes.get(), image, () -> write(unit, image));
            } else {
                matcher.capture(notes.get(), image);
                handOver();
            }
        }
        scheduleNext();
    }

    /** For a cluster's node: returns the state, sealed, and has it written beside the journal too. */
    public MessageBuffer captureForCluster() {
        MessageBuffer captured = new MessageBuffer();
        matcher.capture(notes.get(), captured);
        if (queue.isEmpty()) {
            image.clear();
            image.append(captured.buffer(), 0, captured.length());
            handOver();
            scheduleNext();
        } else {
            ask();
        }
        Snapshot.seal(captured);
        return captured;
    }

    /**
     * For a cluster's node: has the state written to {@link #clusterBooks} in a while, and beside the journal too.
     * Returns false, having done nothing, if it must {@link #captureForCluster} instead.
     *
     * @param onWritten is run by the sleeping thread; never, if it fails
     */
    public boolean tryLeaveBooksToShadow(Runnable onWritten) {
        long unit = matcher.lastUnit();
        // A node that is replaying its log keeps nobody waiting, and may have archived those days.
        if (unit < matcher.watermarks().appended() || !usesShadow() || queue.size() >= MOST_WAITING) {
            return false;
        }
        // One more, since the node may be killed before Aeron has listed the snapshot that names these.
        int keep = (int) Math.min(storage.snapshotsKept() + 1L, Integer.MAX_VALUE);
        MessageBuffer books = queue.isEmpty() ? image : new MessageBuffer();
        queue.addForShadow(unit, notes.get(), books, () -> {
            if (tryWrite(clusterBooks, books, keep)) {
                onWritten.run();
                write(unit, books);
            }
        });
        scheduleNext();
        return true;
    }

    /** Has the listener given the state in which a day's file begins: at once, or later by the sleeping thread. */
    void captureDay(Consumer<MessageBuffer> listener) {
        MessageBuffer day = new MessageBuffer();
        if (!usesShadow()) {
            matcher.capture("", day);
            listener.accept(day);
        } else if (queue.size() < MOST_WAITING) {
            queue.addForShadow(matcher.lastUnit(), "", day, () -> listener.accept(day));
        }
    }

    /** Once the other threads have stopped, when nobody minds a pause. */
    void takeLast() {
        // With no writer to disturb, this is the faster way.
        matcher.watermarks().sync();
        queue.drain();
        if (unit() != matcher.lastUnit()) {
            matcher.capture(notes.get(), image);
            write(matcher.lastUnit(), image);
        }
    }

    private boolean usesShadow() {
        Inspector state = matcher.inspector();
        hasBeenLarge |= state.openOrderCount() + state.instrumentCount() > SMALL_STATE;
        return hasBeenLarge && !queue.hasShadowFailed();
    }

    /** The live matcher is unharmed, and if the journal is damaged, its snapshot is what saves the books. */
    private void onShadowFailed(String why) {
        log.accept("until the next start, the matcher pauses for each snapshot: " + why);
        owed = true;
    }

    private void handOver() {
        long unit = matcher.lastUnit();
        owed = false;
        queue.add(unit, image, () -> write(unit, image));
    }

    private void write(long unit, MessageBuffer filled) {
        if (tryWrite(snapshots, filled, storage.snapshotsKept())) {
            writtenUnit.set(unit);
        }
    }

    private boolean tryWrite(Snapshots to, MessageBuffer filled, int keep) {
        int unsealed = filled.length();
        try {
            if (!disk.hasRoomFor(unsealed)) {
                throw new CurbException("the disk is nearly full");
            }
            to.write(filled, matcher.watermarks(), keep);
            filled.truncate(unsealed);
            return true;
        } catch (CurbException e) {
            log.accept("no snapshot was taken: " + e.getMessage());
            failures.incrementAndGet();
            return false;
        }
    }

    private void scheduleNext() {
        asked = false;
        dueUnit = dueAfter(matcher.lastUnit());
    }

    private long dueAfter(long unit) {
        return storage.snapshotEvery() == 0 ? Long.MAX_VALUE : unit + storage.snapshotEvery();
    }
}
