package curb.tools.fuzz;

import curb.journal.JournalReader;
import curb.journal.Snapshots;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Any bytes as a snapshot, under a good checksum: it is restored, or refused with a message. */
public final class Snapshot {
    private static final Path JOURNAL = Specimen.journal();
    private static final Snapshots SNAPSHOTS = Snapshots.beside(JOURNAL);
    private static final Path FILE = SNAPSHOTS.file(SNAPSHOTS.units().get(0));
    private static final JournalReader READER = new JournalReader(JOURNAL);
    private static final byte[] ORIGINAL;

    static {
        try {
            ORIGINAL = Files.readAllBytes(FILE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Snapshot() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Files.write(
                FILE,
                ByteBuffer.allocate(input.length + Integer.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(input)
                        .putInt(Specimen.crc(input, 0, input.length))
                        .array());
        try {
            var snapshot = SNAPSHOTS.newest(Long.MAX_VALUE, READER, warning -> {});
            if (snapshot != null) {
                snapshot.notes();
                snapshot.restore(16).save(new MessageBuffer());
            }
        } catch (CurbException refusal) {
            Objects.requireNonNull(refusal.getMessage());
        }
    }

    static List<byte[]> seeds() {
        return List.of(Arrays.copyOf(ORIGINAL, ORIGINAL.length - Integer.BYTES));
    }
}
