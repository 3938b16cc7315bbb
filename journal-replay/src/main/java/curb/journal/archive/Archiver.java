package curb.journal.archive;

import curb.files.Failures;
import curb.journal.Unit;
import curb.journal.ledger.Bookkeeper;
import curb.journal.recovery.Recovery;
import curb.journal.store.Chain;
import curb.journal.store.DayFiles;
import curb.journal.store.DaySnapshots;
import curb.journal.store.Durably;
import curb.journal.store.UnitReader;
import curb.protocol.CurbException;
import curb.protocol.NewYork;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Moves a journal's finished days to another folder, while the venue runs or not. A day's file goes only once its copy
 * is on disk, has been read back, and is in the catalog; so this can be killed at any step, and run again.
 */
public final class Archiver {
    /** What the venue keeps in a snapshot beside the matcher's state. */
    public interface Notes extends Recovery.Listener {
        String text();
    }

    /** {@code found} counts the days that were archived before, and are now known to be in the folder. */
    public record Outcome(List<ArchivedDay> moved, int found) {}

    private final Path journal;
    private final Path folder;
    private final LongConsumer progress;
    private final MissingSnapshots missing;
    private final DaySnapshots daySnapshots;
    private Catalog catalog = Catalog.EMPTY;
    private long steps;

    /** {@code progress} is told a rising count, and may throw to break off. */
    public Archiver(Path journal, Path folder, Notes notes, LongConsumer progress) {
        this.journal = journal;
        this.folder = folder.toAbsolutePath().normalize();
        this.progress = progress;
        missing = new MissingSnapshots(journal, notes, this::step);
        daySnapshots = new DaySnapshots(journal);
        if (this.folder.startsWith(journal.toAbsolutePath().normalize())) {
            throw new CurbException(folder + " is within the journal; archive to some other folder");
        }
        if (this.folder.toString().chars().anyMatch(Character::isISOControl)) {
            throw new CurbException("an archive's folder may not have a control character in its name");
        }
    }

    /** Moves each finished file that holds nothing of that date in New York, or of a later one. */
    public Outcome moveDaysBefore(LocalDate date) {
        long limitNs = NewYork.toNanos(date, LocalTime.MIDNIGHT);
        return move(unit -> unit.timeNs() < limitNs, Integer.MAX_VALUE);
    }

    /** Moves all but the file that is being written, and so many before it. */
    public Outcome moveAllBut(int finishedDays) {
        List<Integer> days = DayFiles.days(journal);
        return move(unit -> true, days.isEmpty() ? 0 : days.get((int) Math.max(0, days.size() - 1L - finishedDays)));
    }

    private Outcome move(Predicate<Unit> wanted, int beforeDay) {
        if (!UnitReader.hasFiles(journal)) {
            throw new CurbException("there is no journal in " + journal + "; a venue writes one once it is served");
        }
        ArchiveLock lock = ArchiveLock.take(journal, pauses -> step());
        try (lock) {
            catalog = Catalog.of(journal);
            int found = findEarlierDays();
            deleteWhatIsArchived();
            List<DayExtent> days = KeptDays.finished(journal, wanted, beforeDay, read -> step());
            List<ArchivedDay> moved = new ArrayList<>();
            if (!days.isEmpty()) {
                Files.createDirectories(folder);
                Durably.force(folder.resolve(".."));
                for (DayExtent day : days) {
                    // A snapshot is never ahead of what is on disk.
                    Durably.force(DayFiles.file(journal, day.day()));
                }
                DayExtent last = days.get(days.size() - 1);
                missing.provideForVenue(last);
                Bookkeeper.checkpoint(journal, last.lastUnit());
            }
            for (DayExtent day : days) {
                moved.add(move(day));
            }
            return new Outcome(moved, found);
        } catch (IOException e) {
            throw Failures.of("archive to", folder, e);
        }
    }

    private ArchivedDay move(DayExtent day) throws IOException {
        missing.provideForReview(day);
        ArchivedDay archived = copy(day);
        catalog = catalog.with(archived);
        catalog.write(journal);
        step();
        deleteWhatIsArchived();
        return archived;
    }

    private ArchivedDay copy(DayExtent day) throws IOException {
        Path file = folder.resolve(day.fileName());
        if (Files.exists(file)) {
            // From a run that was killed, or from another node of the cluster, which may be relying on it.
            ArchivedDay there = new ArchivedDay(DayZip.extentOf(file), file);
            if (!there.extent().hasUnitsOf(day)) {
                throw new CurbException(file + " is of another journal, or of this venue before it was restored;"
                        + " archive to another folder");
            }
            there.requireIntact();
            return there;
        }
        ArchivedDay archived = new ArchivedDay(day, file);
        Path part = folder.resolve(day.fileName() + ".part");
        try {
            Path source = DayFiles.file(journal, day.day());
            DayZip.write(part, day, source, daySnapshots.at(day.firstUnit() - 1, day.previousChecksum()), this::step);
            requireSame(source, part, day.length());
            archived.writeChecksumOf(part);
            step();
            Durably.rename(part, file);
            step();
        } finally {
            Files.deleteIfExists(part);
        }
        return archived;
    }

    private static void requireSame(Path source, Path copy, long length) throws IOException {
        UnsafeBuffer block = new UnsafeBuffer(0, 0);
        try (DayZip zip = new DayZip(copy, length);
                InputStream original = Files.newInputStream(source)) {
            for (long at = 0; at < length; at += block.capacity()) {
                zip.load(at, 1, block);
                if (!block.equals(new UnsafeBuffer(original.readNBytes(block.capacity())))) {
                    throw new IOException("the copy of " + source + " does not read back the same");
                }
            }
        }
    }

    private void deleteWhatIsArchived() throws IOException {
        for (int day : DayFiles.days(journal)) {
            ArchivedDay archived = catalog.find(day);
            if (archived != null) {
                archived.requireIntact();
                Files.delete(DayFiles.file(journal, day));
            }
        }
        daySnapshots.deleteIf(unit -> unit < catalog.lastUnit());
    }

    /** Takes in days that have been moved here since they were archived, or that a lost catalog listed. */
    private int findEarlierDays() throws IOException {
        boolean allKnown = catalog.days().stream().allMatch(day -> Files.exists(day.file()));
        Chain start = firstKnown();
        if (allKnown && start.lastNumber() == 0) {
            return 0;
        }
        List<ArchivedDay> here = ArchivedDay.in(folder);
        int found = 0;
        for (int i = here.size() - 1; i >= 0; i--) {
            DayExtent day = here.get(i).extent();
            ArchivedDay known = catalog.find(day.day());
            boolean precedes = day.lastUnit() == start.lastNumber() && day.lastChecksum() == start.lastChecksum();
            if (precedes || (known != null && known.extent().hasUnitsOf(day) && !Files.exists(known.file()))) {
                catalog = catalog.with(here.get(i));
                start = precedes ? new Chain(day.firstUnit() - 1, day.previousChecksum()) : start;
                found++;
            }
        }
        if (found > 0) {
            catalog.write(journal);
        }
        return found;
    }

    /** It stands just before the first unit that the catalog or the journal's folder has. */
    private Chain firstKnown() {
        if (!catalog.days().isEmpty()) {
            DayExtent first = catalog.days().get(0).extent();
            return new Chain(first.firstUnit() - 1, first.previousChecksum());
        }
        try (UnitReader reader = new UnitReader(journal)) {
            reader.seekDay(DayFiles.days(journal).get(0));
            return new Chain(reader.units(), reader.lastChecksum());
        }
    }

    private void step() {
        progress.accept(++steps);
    }
}
