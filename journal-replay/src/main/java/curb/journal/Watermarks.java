package curb.journal;

import static java.util.Objects.requireNonNull;

import curb.files.Failures;
import curb.protocol.CurbException;
import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.CloseHelper;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** How far the open journal has been written, and how far it is on disk. Any thread may ask, or sync. */
public final class Watermarks {
    /** Recording a sync takes another one, which acknowledgements need not wait for each time. */
    private static final long RECORD_INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Path folder;
    private final MappedByteBuffer file;
    private final UnsafeBuffer end;
    private final AtomicLong day = new AtomicLong();
    private long recordedNs = System.nanoTime();
    private long syncedDay = -1;
    private @Nullable FileChannel current;
    private @Nullable CurbException failure;

    /** Puts what the folder already holds on disk, and marks the journal as open. */
    Watermarks(Path folder, long lastUnit) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
            Durably.force(requireNonNull(folder.toAbsolutePath().getParent()));
            forceDays(0, Long.MAX_VALUE);
            JournalEnd.openedAt(lastUnit).write(folder);
            try (FileChannel channel = FileChannel.open(
                    folder.resolve(JournalEnd.FILE), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                file = channel.map(FileChannel.MapMode.READ_WRITE, 0, JournalEnd.LENGTH);
            }
        } catch (IOException e) {
            throw Failures.of("write to", folder, e);
        }
        end = new UnsafeBuffer(file);
    }

    /** The last unit that would outlive the process. */
    public long appended() {
        return end.getLongVolatile(JournalEnd.APPENDED_AT);
    }

    /** The last unit that would outlive a power cut. */
    public long synced() {
        return end.getLongVolatile(JournalEnd.SYNCED_AT);
    }

    /** Blocks until all that had been appended is on disk. Returns false if it already was. */
    public synchronized boolean sync() {
        if (failure != null) {
            throw failure;
        }
        long appended = appended();
        if (appended == synced()) {
            return false;
        }
        try {
            // Read after the count, so it is the file of that unit or a later one.
            long writing = day.get();
            if (current == null || writing != syncedDay) {
                forceDays(syncedDay, writing);
                Durably.force(folder);
                CloseHelper.quietClose(current);
                current = FileChannel.open(Chronicles.file(folder, (int) writing), StandardOpenOption.READ);
                syncedDay = writing;
            }
            current.force(false);
        } catch (IOException e) {
            // The system may have thrown the pages away, so trying again would prove nothing.
            failure = Failures.of("sync", folder, e);
            throw failure;
        }
        end.putLongRelease(JournalEnd.SYNCED_AT, appended);
        if (System.nanoTime() - recordedNs > RECORD_INTERVAL_NS) {
            file.force();
            recordedNs = System.nanoTime();
        }
        return true;
    }

    /** From the writer's thread. */
    void advance(long unit, int fileDay) {
        day.lazySet(fileDay);
        end.putLongRelease(JournalEnd.APPENDED_AT, unit);
    }

    /** Syncs, and marks the journal as closed in good order. */
    synchronized void close() {
        try {
            sync();
            end.setMemory(JournalEnd.BOOT_AT, 2 * Long.BYTES, (byte) 0);
            file.force();
        } finally {
            CloseHelper.quietClose(current);
        }
    }

    private void forceDays(long from, long before) throws IOException {
        for (int each : Chronicles.days(folder)) {
            if (each >= from && each < before) {
                Durably.force(Chronicles.file(folder, each));
            }
        }
    }
}
