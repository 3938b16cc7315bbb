package curb.cluster;

import curb.journal.backup.BackupWriter;
import curb.journal.store.Durably;
import curb.protocol.CurbException;
import curb.venue.Venue;
import io.aeron.archive.client.AeronArchive;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Deletes a node's old snapshots, and the part of its log that lies before those that are kept. */
final class LogCutter {
    private static final long INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long RETRY_NS = TimeUnit.SECONDS.toNanos(5);

    private final Venue venue;
    private final int snapshotsKept;
    private final Lock files;
    private final Consumer<String> log;
    private volatile long logStart;
    private long cutForLength = -1;
    private long dueNs = System.nanoTime();
    private @Nullable String lastFailure;

    /** @param files is held by whoever is copying the log */
    LogCutter(Venue venue, int snapshotsKept, Lock files, Consumer<String> log) {
        this.venue = venue;
        this.snapshotsKept = snapshotsKept;
        this.files = files;
        this.log = log;
    }

    /** For any thread. */
    long logStart() {
        return logStart;
    }

    /** Before Aeron is started, or started again. */
    void startFrom(StoredLog stored) {
        logStart = stored.start();
        cutForLength = -1;
    }

    /**
     * For a node that is level with the others. There is work only when Aeron has listed a new snapshot or term.
     *
     * @param unfinished the positions of snapshots that cannot be started from, or not yet
     */
    void poll(Raft raft, Set<Long> unfinished) {
        long nowNs = System.nanoTime();
        if (nowNs - dueNs < 0) {
            return;
        }
        dueNs = nowNs + INTERVAL_NS;
        long length = StoredLog.recordingLog(venue).toFile().length();
        if (length == cutForLength || !files.tryLock()) {
            return;
        }
        try {
            StoredLog stored = StoredLog.of(venue);
            // Only now, since a snapshot is called unfinished before it is listed.
            Set<Long> unusable = Set.copyOf(unfinished);
            cut(stored, unusable, raft);
            cutForLength = stored.snapshots().isEmpty()
                            || !unusable.contains(stored.snapshots().lastKey())
                    ? length
                    : -1;
        } catch (AeronException | CurbException | IOException e) {
            // Aeron refuses, for one, while another node is catching up from that part.
            if (!Objects.equals(lastFailure, e.getMessage())) {
                log.accept("the log is not cut yet: " + e.getMessage());
            }
            lastFailure = e.getMessage();
            dueNs = nowNs + RETRY_NS;
        } finally {
            files.unlock();
        }
    }

    private void cut(StoredLog stored, Set<Long> unusable, Raft raft) throws IOException {
        Recordings.Extent extent = stored.recordings().get(stored.logId());
        List<Long> positions = stored.snapshots().descendingKeySet().stream()
                .filter(position -> !unusable.contains(position))
                .toList();
        if (extent == null || positions.size() < snapshotsKept) {
            return;
        }
        long oldestKept = positions.get(snapshotsKept - 1);
        List<Long> kept = stored.snapshots().tailMap(oldestKept, true).values().stream()
                .flatMap(List::stream)
                .toList();
        long firstKept = Collections.min(kept);
        // By number, which also takes those that were passed over, or that a kill left unlisted.
        List<Long> old = stored.recordings().keySet().stream()
                .filter(id -> id < firstKept && id != stored.logId())
                .toList();
        long start = AeronArchive.segmentFileBasePosition(
                extent.start(), oldestKept, extent.termLength(), extent.segmentLength());
        if (old.isEmpty() && start <= extent.start()) {
            return;
        }
        putOnDisk(kept);
        try (AeronArchive archive = raft.connectToArchive()) {
            if (start > extent.start()) {
                archive.purgeSegments(stored.logId(), start);
                logStart = start;
            }
            old.forEach(archive::purgeRecording);
        }
    }

    /** Without {@code durability = "sync"} Aeron has not, and a power cut could leave neither them nor the log. */
    private void putOnDisk(List<Long> recordings) throws IOException {
        Path archive = StoredLog.archiveFolder(venue);
        for (Path file : BackupWriter.list(archive)) {
            if (recordings.stream()
                    .anyMatch(id -> String.valueOf(file.getFileName()).startsWith(id + "-"))) {
                Durably.force(file);
            }
        }
        for (Path path : List.of(archive, archive.resolve(Recordings.CATALOG), StoredLog.recordingLog(venue))) {
            Durably.force(path);
        }
    }
}
