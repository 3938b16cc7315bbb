package curb.journal.store;

import curb.files.Failures;
import curb.journal.JournalDamage;
import curb.protocol.MessageBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder of snapshots, such as a venue's own. Each file is named after the last unit that it includes. */
public final class Snapshots {
    private static final String SUFFIX = ".snapshot";
    private static final Pattern NAME = Pattern.compile("0\\d{18}\\" + SUFFIX);
    private static final String UNFINISHED = "unfinished.part";
    private static final int SLICE = 1 << 20;

    private final Path folder;

    public Snapshots(Path folder) {
        this.folder = folder;
    }

    public static Snapshots beside(Path journal) {
        return new Snapshots(journal.resolveSibling("snapshots"));
    }

    /** The units that have snapshots, newest first. */
    public List<Long> units() {
        String[] names =
                folder.toFile().list((parent, name) -> NAME.matcher(name).matches());
        return Stream.of(names == null ? new String[0] : names)
                .map(name -> Long.parseLong(name.substring(0, name.length() - SUFFIX.length())))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    public Path file(long unit) {
        return folder.resolve(String.format(Locale.ROOT, "%019d", unit) + SUFFIX);
    }

    /**
     * The newest good snapshot of this journal that goes no further than that unit, with the reader moved to just after
     * it; or null, with the reader at the start.
     *
     * @param warn hears of each one that is passed over
     */
    public @Nullable Snapshot newest(long atMostUnit, UnitReader journal, Consumer<String> warn) {
        return newest(0, atMostUnit, journal, warn);
    }

    /** The same, among those that go at least so far. */
    public @Nullable Snapshot newest(long atLeastUnit, long atMostUnit, UnitReader journal, Consumer<String> warn) {
        for (long unit : units()) {
            Snapshot snapshot = unit >= atLeastUnit && unit <= atMostUnit ? read(unit, warn) : null;
            if (snapshot != null) {
                journal.seekUnit(unit + 1);
                if (snapshot.isAt(journal.units(), journal.lastChecksum())) {
                    return snapshot;
                }
                warn.accept(file(unit) + " is not of this journal, and is passed over");
            }
        }
        journal.seekUnit(0);
        return null;
    }

    /**
     * Writes what {@link Snapshot#encode} made, having first put the journal on disk that far. It blocks.
     *
     * @param keep how many are left afterwards
     */
    public Path write(MessageBuffer image, Watermarks journal, int keep) {
        Path file = write(image, UNFINISHED, journal::syncBehindWriter);
        try {
            prune(keep);
        } catch (IOException e) {
            throw Failures.of("remove a snapshot in", folder, e);
        }
        return file;
    }

    /** For a writer other than the venue, of a snapshot whose units it has put on disk itself. */
    public void add(MessageBuffer image) {
        write(image, "added.part", () -> {});
    }

    Path write(MessageBuffer image, String draft, Runnable syncJournal) {
        Path file = file(Snapshot.seal(image));
        Path part = folder.resolve(draft);
        try {
            Files.createDirectories(folder);
            try (OutputStream out = Files.newOutputStream(part)) {
                // In slices, since the JDK copies each write into native memory of its size.
                for (int at = 0; at < image.length(); at += Math.min(SLICE, image.length() - at)) {
                    out.write(image.array(), at, Math.min(SLICE, image.length() - at));
                }
            }
            syncJournal.run();
            Durably.rename(part, file);
            return file;
        } catch (IOException e) {
            part.toFile().delete();
            throw Failures.of("write a snapshot in", folder, e);
        }
    }

    /** Null, with a warning, if it is damaged. */
    public @Nullable Snapshot read(long unit, Consumer<String> warn) {
        Path file = file(unit);
        try {
            if (Files.size(file) >= Integer.MAX_VALUE - Snapshot.HEADER_LENGTH) {
                throw new JournalDamage(file + " is longer than any snapshot");
            }
            Snapshot snapshot = new Snapshot(file, Files.readAllBytes(file));
            if (snapshot.unit() != unit) {
                throw new JournalDamage(file + " holds unit " + snapshot.unit() + " under another's name");
            }
            return snapshot;
        } catch (JournalDamage e) {
            warn.accept(e.getMessage() + ", and is passed over");
        } catch (NoSuchFileException e) {
            // The running venue has just pruned it.
            return null;
        } catch (IOException e) {
            warn.accept(Failures.of("read", file, e).getMessage() + "; it is passed over");
        }
        return null;
    }

    /** Removes what a crash left half written. */
    public void tidy(Consumer<String> warn) {
        if (folder.resolve(UNFINISHED).toFile().delete()) {
            warn.accept("a snapshot in " + folder + " was left half written, and is passed over");
        }
    }

    /** Renames those after this unit, so that they neither count among the newest nor are tried again. */
    public void setAsideAfter(long lastGood) {
        for (long unit : units()) {
            try {
                if (unit > lastGood) {
                    Files.move(file(unit), Path.of(file(unit) + ".rejected"), StandardCopyOption.REPLACE_EXISTING);
                }
            } catch (IOException e) {
                throw Failures.of("rename", file(unit), e);
            }
        }
    }

    private void prune(int keep) throws IOException {
        List<Long> units = units();
        // The newest always stays.
        for (int i = Math.max(keep, 1); i < units.size(); i++) {
            Files.delete(file(units.get(i)));
        }
    }
}
