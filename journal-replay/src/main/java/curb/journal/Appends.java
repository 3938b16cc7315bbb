package curb.journal;

import curb.protocol.MessageBuffer;
import curb.sbe.UnitHeaderDecoder;
import java.nio.file.Path;
import java.util.function.Predicate;
import net.openhft.chronicle.bytes.Bytes;
import org.jspecify.annotations.Nullable;

/** A journal's appends, in order. At a damaged file, any method may throw anything. */
interface Appends extends AutoCloseable {
    static Appends in(Path folder) {
        return Chronicles.hasCutFile(folder) ? new CutAppends(folder) : new QueueAppends(folder);
    }

    /** Adds the next append's units to those of an unfinished one. Returns false if there is none yet. */
    boolean readInto(MessageBuffer unread);

    /**
     * Moves to the last append whose first unit passes the test. The test must hold up to some unit, and for none after
     * it.
     *
     * @return the header of that unit, unchecked; or null, having moved to the start, if there is none
     */
    @Nullable
    UnitHeaderDecoder moveToLast(Predicate<UnitHeaderDecoder> early);

    /** Moves to the start of that day's file. Returns as {@link #moveToLast} does. */
    @Nullable
    UnitHeaderDecoder moveToDay(int day);

    @Override
    void close();

    /** What {@link #readInto} does with each append. */
    static void take(Bytes<?> append, MessageBuffer unread) {
        int held = readPrefix(append);
        int length = append.readInt();
        if (held == 0) {
            // Whatever is here is a long unit that a crash left unfinished, and so was never published.
            unread.clear();
        }
        if (held != unread.length()
                || length <= 0
                || length > Math.min(append.readRemaining(), Chronicles.MAX_APPEND)) {
            throw new JournalDamage("its append has an impossible length");
        }
        int at = unread.claim(length);
        append.read(unread.array(), at, length);
    }

    /** Copies the header of the append's first unit. Returns false if it only goes on with an earlier unit. */
    static boolean takeHeader(Bytes<?> append, MessageBuffer header) {
        if (readPrefix(append) != 0) {
            return false;
        }
        append.readSkip(Integer.BYTES).read(header.array(), 0, Unit.HEADER_LENGTH);
        return true;
    }

    /** Returns how many bytes of its first unit came earlier. */
    private static int readPrefix(Bytes<?> append) {
        if (append.readRemaining() < Chronicles.PREFIX_LENGTH) {
            throw new JournalDamage("its append is cut short");
        }
        int version = append.readInt();
        if (version != Chronicles.FORMAT_VERSION) {
            throw new JournalDamage("it claims format " + version);
        }
        return append.readInt();
    }
}
