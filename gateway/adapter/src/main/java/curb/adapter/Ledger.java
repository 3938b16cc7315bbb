package curb.adapter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import curb.protocol.CurbException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/**
 * A map of text on disk, whose changes between two commits survive a kill all together or not at all. Sequence numbers,
 * sent messages, orders and the place in the venue's events share one, which is what makes a report happen exactly
 * once. Only the keys are in memory.
 */
public final class Ledger implements AutoCloseable {
    /** An order that is entered and filled takes five. */
    private static final int MAX_NOTES = 2_000_000;

    private static final int SLACK_BYTES_PER_NOTE = 32;
    private static final int COPY_BATCH = 1 << 20;
    private static final int ENTRY_HEADER = 1 + 2 * Integer.BYTES;
    private static final byte KEPT = 'K';
    private static final byte NOTED = 'N';
    private static final byte REMOVED = 'R';

    private record Place(long offset, int length) {}

    private final Path path;
    private final LockFile lock;
    private final int maxNotes;
    private final Map<String, Place> kept = new HashMap<>();
    private final Map<String, Place> notes = new LinkedHashMap<>();
    private BatchFile file;
    private long liveBytes;
    private boolean spoiled;

    private Ledger(Path path, LockFile lock, int maxNotes) throws IOException {
        this.path = path;
        this.lock = lock;
        this.maxNotes = maxNotes;
        file = new BatchFile(path);
    }

    /** Null if it is in use. */
    public static @Nullable Ledger open(Path path) {
        return open(path, MAX_NOTES);
    }

    static @Nullable Ledger open(Path path, int maxNotes) {
        LockFile lock = null;
        Ledger ledger = null;
        try {
            lock = LockFile.take(path);
            if (lock != null) {
                ledger = new Ledger(path, lock, maxNotes);
                ledger.file.scan(ledger::load);
            }
            return ledger;
        } catch (IOException | CurbException e) {
            CloseHelper.quietClose(ledger != null ? ledger : lock);
            throw e instanceof CurbException known ? known : failure(path, e);
        }
    }

    /** Until it is changed or removed. */
    public void keep(String key, String value) {
        put(KEPT, key, value);
    }

    public void keep(String key, long value) {
        keep(key, Long.toString(value));
    }

    /** For as long as it is among the latest notes. */
    public void note(String key, String value) {
        put(NOTED, key, value);
    }

    public void remove(String key) {
        put(REMOVED, key, "");
    }

    public @Nullable String get(String key) {
        Place place = kept.get(key);
        place = place != null ? place : notes.get(key);
        try {
            return place == null ? null : text(file.read(place.offset, place.length), place.length);
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    public long number(String key, long absent) {
        String value = get(key);
        return value == null ? absent : Long.parseLong(value);
    }

    /** In no particular order. */
    public List<String> keptKeys(String prefix) {
        return kept.keySet().stream().filter(key -> key.startsWith(prefix)).toList();
    }

    /** Says that the changes since the last commit are not whole, and so must never be written. */
    public void spoil() {
        spoiled = true;
    }

    public int uncommittedBytes() {
        return file.unwritten();
    }

    public void commit() {
        if (spoiled) {
            throw new CurbException(path + " takes no more after a failure");
        }
        try {
            file.write();
            if (file.end() > 2 * liveBytes + (long) maxNotes * SLACK_BYTES_PER_NOTE) {
                compact();
            }
        } catch (IOException e) {
            spoil();
            throw failure(path, e);
        }
    }

    /** What was not committed is lost. */
    @Override
    public void close() {
        CloseHelper.quietCloseAll(file, lock);
    }

    private void put(byte kind, String key, String value) {
        index(kind, key, append(file, kind, key, ByteBuffer.wrap(value.getBytes(ISO_8859_1))));
    }

    private void load(ByteBuffer batch, long offset) {
        while (batch.hasRemaining()) {
            byte kind = batch.get();
            String key = text(batch, batch.getInt());
            int length = batch.getInt();
            index(kind, key, new Place(offset + batch.position(), length));
            batch.position(batch.position() + length);
        }
    }

    private void index(byte kind, String key, Place place) {
        forget(key);
        if (kind != REMOVED) {
            (kind == KEPT ? kept : notes).put(key, place);
            liveBytes += ENTRY_HEADER + key.length() + place.length;
        }
        if (notes.size() > maxNotes) {
            forget(notes.keySet().iterator().next());
        }
    }

    private void forget(String key) {
        Place place = kept.remove(key);
        place = place != null ? place : notes.remove(key);
        if (place != null) {
            liveBytes -= ENTRY_HEADER + key.length() + place.length;
        }
    }

    private void compact() throws IOException {
        Path draft = path.resolveSibling(path.getFileName() + ".new");
        Files.deleteIfExists(draft);
        try (BatchFile old = file) {
            file = new BatchFile(draft);
            copy(old, KEPT, kept);
            copy(old, NOTED, notes);
        }
        file.write();
        file.force();
        Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
    }

    private void copy(BatchFile from, byte kind, Map<String, Place> places) throws IOException {
        for (Map.Entry<String, Place> entry : places.entrySet()) {
            Place place = entry.getValue();
            entry.setValue(append(file, kind, entry.getKey(), from.read(place.offset, place.length)));
            if (file.unwritten() > COPY_BATCH) {
                file.write();
            }
        }
    }

    private static Place append(BatchFile to, byte kind, String key, ByteBuffer value) {
        int length = value.remaining();
        to.claim(ENTRY_HEADER + key.length() + length)
                .put(kind)
                .putInt(key.length())
                .put(key.getBytes(ISO_8859_1))
                .putInt(length)
                .put(value);
        return new Place(to.end() - length, length);
    }

    private static String text(ByteBuffer from, int length) {
        byte[] bytes = new byte[length];
        from.get(bytes);
        return new String(bytes, ISO_8859_1);
    }

    private static CurbException failure(Path path, Exception cause) {
        return new CurbException("cannot use " + path + ": " + cause.getMessage(), cause);
    }
}
