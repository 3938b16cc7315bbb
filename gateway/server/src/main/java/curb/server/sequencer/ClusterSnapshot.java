package curb.server.sequencer;

import curb.journal.JournalDamage;
import curb.journal.recovery.JournaledMatcher;
import curb.journal.store.Snapshot;
import curb.journal.store.Snapshots;
import curb.protocol.MessageBuffer;
import curb.server.storage.Snapshotter;
import curb.venue.Venue;
import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.agrona.DirectBuffer;

/**
 * What a node starts from: a log entry with the {@link Applier}'s state, the matcher's snapshot, and a checksum. The
 * entry's body starts with the format's number, except in format 1, whose entry has the kind of a claim.
 *
 * <p>No command is applied while this is written. So large books are in a file of their own, which is written later,
 * and their place here is taken by that file's unit and the unit's checksum.
 */
public final class ClusterSnapshot {
    private static final int REFERENCE_LENGTH = Long.BYTES + Integer.BYTES;

    private final DirectBuffer buffer;
    private final Snapshot matcher;

    /**
     * @throws JournalDamage unless the bytes are as they were written, and so is the file that they name
     * @throws CurbException if a newer release wrote them
     */
    public ClusterSnapshot(Venue venue, MessageBuffer bytes) {
        Path source = venue.clusterLog();
        buffer = bytes.buffer();
        int end = bytes.length() - Integer.BYTES;
        if (end < LogEntries.HEADER_LENGTH
                || buffer.getInt(end, ByteOrder.LITTLE_ENDIAN) != Snapshot.checksum(bytes.array(), end)) {
            throw new JournalDamage("its checksum is wrong");
        }
        int format = LogEntries.parse(buffer, 0, this::readFormat);
        if (format > ReplicatedLog.FORMAT_VERSION) {
            throw ReplicatedLog.tooNew("the snapshot in " + source, format);
        }
        int books = LogEntries.end(buffer, 0);
        matcher = end - books == REFERENCE_LENGTH
                ? follow(books, Snapshotter.clusterBooks(venue))
                : new Snapshot(source, Arrays.copyOfRange(bytes.array(), books, end));
    }

    public Snapshot matcher() {
        return matcher;
    }

    static MessageBuffer referenceTo(JournaledMatcher matcher) {
        MessageBuffer reference = new MessageBuffer(REFERENCE_LENGTH);
        reference.claim(REFERENCE_LENGTH);
        reference.buffer().putLong(0, matcher.lastUnit(), ByteOrder.LITTLE_ENDIAN);
        reference.buffer().putInt(Long.BYTES, matcher.lastChecksum(), ByteOrder.LITTLE_ENDIAN);
        return reference;
    }

    /** @param matcher its snapshot, or a reference to that */
    static MessageBuffer encode(Applier applier, MessageBuffer matcher) {
        MessageBuffer whole = new MessageBuffer();
        LogEntries.add(whole, LogEntries.SNAPSHOT, out -> {
            out.writeInt(ReplicatedLog.FORMAT_VERSION);
            applier.save(out);
        });
        whole.append(matcher.buffer(), 0, matcher.length());
        int end = whole.claim(Integer.BYTES);
        whole.buffer().putInt(end, Snapshot.checksum(whole.array(), end), ByteOrder.LITTLE_ENDIAN);
        return whole;
    }

    void restore(Applier applier) {
        LogEntries.parse(buffer, 0, in -> applier.restore(in, readFormat(in)));
    }

    private Snapshot follow(int reference, Snapshots folder) {
        long unit = buffer.getLong(reference, ByteOrder.LITTLE_ENDIAN);
        Snapshot books = folder.read(unit, damage -> {});
        if (books == null || !books.isAt(unit, buffer.getInt(reference + Long.BYTES, ByteOrder.LITTLE_ENDIAN))) {
            throw new JournalDamage("its books, " + folder.file(unit) + ", were never finished, or are damaged");
        }
        return books;
    }

    private int readFormat(DataInput in) throws IOException {
        return LogEntries.kind(buffer, 0) == LogEntries.CLAIM ? 1 : in.readInt();
    }
}
