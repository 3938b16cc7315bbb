package curb.journal.ledger;

import curb.files.Failures;
import curb.journal.JournalDamage;
import curb.journal.store.Durably;
import curb.journal.store.UnitReader;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A journal's {@code positions} folder: the {@link Accounts} as they stood after certain units, so that a day's
 * positions need not be summed from the first day. The journal gives every file again, so one that is damaged, of
 * another journal or in another format is simply passed over.
 */
final class Checkpoints {
    private static final int FORMAT = 1;
    private static final String SUFFIX = ".ledger";
    private static final Pattern NAME = Pattern.compile("0\\d{18}\\" + SUFFIX);

    private final Path journal;
    private final Path folder;

    Checkpoints(Path journal) {
        this.journal = journal;
        folder = journal.resolve("positions");
    }

    /** The newest good one after that unit that will do. */
    Optional<Accounts> newest(long afterUnit, Predicate<Accounts.Place> willDo) {
        String after = name(afterUnit);
        return names().filter(name -> name.compareTo(after) > 0)
                .sorted(Comparator.reverseOrder())
                .map(name -> read(folder.resolve(name), willDo))
                .filter(Objects::nonNull)
                .findFirst();
    }

    void write(Accounts accounts) {
        String name = name(accounts.unit);
        // The server and a command may both be writing this one.
        Path part = folder.resolve(name + "." + UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(folder);
            try (OutputStream file = Files.newOutputStream(part);
                    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file)))) {
                out.writeInt(FORMAT);
                accounts.write(out);
            }
            Durably.rename(part, folder.resolve(name));
        } catch (IOException e) {
            part.toFile().delete();
            throw Failures.of("write a checkpoint of the positions in", folder, e);
        }
    }

    void removeBefore(long unit) {
        names().filter(name -> name.compareTo(name(unit)) < 0)
                .forEach(name -> folder.resolve(name).toFile().delete());
    }

    private static String name(long unit) {
        return String.format(Locale.ROOT, "%019d", unit) + SUFFIX;
    }

    private Stream<String> names() {
        String[] names =
                folder.toFile().list((parent, name) -> NAME.matcher(name).matches());
        return Stream.of(names == null ? new String[0] : names);
    }

    private @Nullable Accounts read(Path file, Predicate<Accounts.Place> willDo) {
        try (InputStream bytes = Files.newInputStream(file);
                DataInputStream in = new DataInputStream(new GZIPInputStream(bytes))) {
            Accounts.Place place = in.readInt() == FORMAT ? Accounts.Place.read(in) : null;
            if (place == null || !willDo.test(place) || !isInJournal(place)) {
                return null;
            }
            // Reading to the end checks gzip's checksum, before any count in the file is believed.
            return Accounts.read(place, new DataInputStream(new ByteArrayInputStream(in.readAllBytes())));
        } catch (IOException | JournalDamage e) {
            return null;
        }
    }

    private boolean isInJournal(Accounts.Place place) {
        try (UnitReader reader = new UnitReader(journal)) {
            reader.seekUnit(place.unit() + 1);
            return reader.units() == place.unit() && reader.lastChecksum() == place.checksum();
        }
    }
}
