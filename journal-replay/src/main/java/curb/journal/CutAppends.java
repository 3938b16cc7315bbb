package curb.journal;

import curb.protocol.MessageBuffer;
import curb.sbe.UnitHeaderDecoder;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.Wires;
import org.agrona.BitUtil;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/**
 * The appends of a journal with a file that is cut short, as by a copy that ran out of room. Chronicle would map what
 * is not there, and fault. So this reads the files as streams, without their index, and a search reads from the start.
 */
final class CutAppends implements Appends {
    private static final int BUFFER = 1 << 16;
    /** Chronicle's index documents are shorter than this too. */
    private static final int LONGEST = Chronicles.PREFIX_LENGTH + Chronicles.MAX_APPEND + Integer.BYTES;

    private record Place(int day, long offset) {}

    private static final Place START = new Place(Integer.MIN_VALUE, 0);

    private final Path folder;
    private final byte[] document = new byte[LONGEST];
    private final Bytes<?> append = Bytes.wrapForRead(document);
    private final ByteBuffer word = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final MessageBuffer probe = new MessageBuffer();
    private final Unit probed = new Unit(probe.buffer());
    private Place next = START;
    private Place last = START;
    private @Nullable InputStream in;

    CutAppends(Path folder) {
        this.folder = folder;
    }

    @Override
    public boolean readInto(MessageBuffer unread) {
        boolean found = advance();
        if (found) {
            Appends.take(append, unread);
        }
        return found;
    }

    @Override
    public @Nullable UnitHeaderDecoder moveToLast(Predicate<UnitHeaderDecoder> early) {
        Place found = null;
        moveTo(START);
        try {
            while (advanceToUnit() && early.test(probed.header())) {
                found = last;
            }
        } catch (JournalDamage e) {
            // Whoever reads on from what was found meets it, and can say at which unit.
        }
        moveTo(found == null ? START : found);
        return found == null ? null : peekUnit();
    }

    @Override
    public @Nullable UnitHeaderDecoder moveToDay(int day) {
        moveTo(new Place(day, 0));
        UnitHeaderDecoder first = peekUnit();
        return next.day == day ? first : null;
    }

    @Override
    public void close() {
        CloseHelper.quietClose(in);
        in = null;
    }

    private @Nullable UnitHeaderDecoder peekUnit() {
        if (!advanceToUnit()) {
            return null;
        }
        moveTo(last);
        return probed.header();
    }

    private boolean advanceToUnit() {
        while (advance()) {
            if (Appends.takeHeader(append, probe)) {
                probed.at(0);
                return true;
            }
        }
        return false;
    }

    private boolean advance() {
        try {
            while (next.equals(START) || !advanceInFile()) {
                // What was buffered may be out of date by the next look.
                close();
                Integer later = Chronicles.days(folder).stream()
                        .filter(day -> day > next.day)
                        .findFirst()
                        .orElse(null);
                if (later == null) {
                    return false;
                }
                next = new Place(later, 0);
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A document is a word that holds its length and kind, and then its bytes, padded to whole words. */
    private boolean advanceInFile() throws IOException {
        InputStream file = open();
        while (file.readNBytes(word.array(), 0, Integer.BYTES) == Integer.BYTES && Wires.isReady(word.getInt(0))) {
            int length = Wires.lengthOf(word.getInt(0));
            int padded = BitUtil.align(length, Integer.BYTES);
            if (padded > LONGEST) {
                throw new JournalDamage("its append has an impossible length");
            }
            if (file.readNBytes(document, 0, padded) < length) {
                throw new JournalDamage(Chronicles.file(folder, next.day).getFileName() + " is cut short");
            }
            last = next;
            next = new Place(last.day, last.offset + Integer.BYTES + padded);
            if (Wires.isData(word.getInt(0))) {
                append.readPositionRemaining(0, length);
                return true;
            }
        }
        return false;
    }

    private InputStream open() throws IOException {
        if (in == null) {
            Path file = Chronicles.file(folder, next.day);
            in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
            in.skipNBytes(Math.min(next.offset, Files.size(file)));
        }
        return in;
    }

    private void moveTo(Place place) {
        close();
        next = place;
    }
}
