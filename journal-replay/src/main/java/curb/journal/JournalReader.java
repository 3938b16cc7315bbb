package curb.journal;

import static java.util.Objects.requireNonNull;

import curb.protocol.CurbException;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.UnitHeaderDecoder;
import java.nio.file.Path;
import java.util.function.Consumer;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.wire.DocumentContext;
import org.jspecify.annotations.Nullable;

/** Reads a journal from its start, unit by unit, checking each. It never writes, and works while the venue runs. */
public final class JournalReader implements AutoCloseable {
    private static final int SMALLEST_UNIT = Unit.HEADER_LENGTH + Frames.HEADER_LENGTH;

    private final Path folder;
    private final ChronicleQueue queue;
    private final ExcerptTailer tailer;
    private final MessageBuffer unread = new MessageBuffer();
    private final Unit unit = new Unit(unread.buffer());
    private final Chain chain = new Chain();
    private int position;

    /** @param folder the {@code journal} folder of a venue */
    public JournalReader(Path folder) {
        if (!Chronicles.existsIn(folder)) {
            throw new CurbException("there is no journal in " + folder + "; a venue writes one once it is served");
        }
        this.folder = folder;
        try {
            queue = Chronicles.forReading(folder);
            tailer = queue.createTailer();
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    /**
     * The next unit, good until the next call; or null if no more has been written yet.
     *
     * @throws JournalDamage if it is not as it was written
     */
    public @Nullable Unit next() {
        while (!holdsWholeUnit()) {
            if (!readAppend()) {
                return null;
            }
        }
        UnitHeaderDecoder header = unit.header();
        if (header.checksum() != chain.checksum(unread.array(), position, header.length())) {
            throw damage("its checksum is wrong");
        }
        if (header.number() != chain.lastNumber() + 1) {
            throw damage("unit " + header.number() + " stands in its place");
        }
        if (header.previousChecksum() != chain.lastChecksum()) {
            throw damage("it was written after some other unit " + chain.lastNumber());
        }
        chain.extend(header.checksum());
        position = unit.end();
        return unit;
    }

    /** Reads to the end. */
    public void forEach(Consumer<Unit> action) {
        for (Unit next = next(); next != null; next = next()) {
            action.accept(next);
        }
    }

    /** How many have been read. */
    public long units() {
        return chain.lastNumber();
    }

    @Override
    public void close() {
        queue.close();
    }

    Chain chain() {
        return chain;
    }

    private boolean holdsWholeUnit() {
        int available = unread.length() - position;
        if (available < Unit.HEADER_LENGTH) {
            return false;
        }
        int length = unit.at(position).header().length();
        if (length < SMALLEST_UNIT) {
            throw damage("its length is impossible");
        }
        return length <= available;
    }

    private boolean readAppend() {
        unread.discard(position);
        position = 0;
        // Only a unit that fills whole appends goes on into another.
        if (unread.length() % Chronicles.MAX_APPEND != 0) {
            throw damage("its length is impossible");
        }
        try (DocumentContext document = tailer.readingDocument()) {
            if (document.isPresent()) {
                take(requireNonNull(document.wire()).bytes());
            }
            return document.isPresent();
        } catch (CurbException e) {
            throw e;
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    private void take(Bytes<?> append) {
        if (append.readRemaining() < Chronicles.PREFIX_LENGTH) {
            throw damage("its append is cut short");
        }
        requireFormat(append.readInt());
        int held = append.readInt();
        int length = append.readInt();
        if (held == 0) {
            // Whatever is here is a long unit that a crash left unfinished, and so was never published.
            unread.clear();
        }
        if (held != unread.length() || length <= 0 || length > append.readRemaining()) {
            throw damage("its append has an impossible length");
        }
        int at = unread.claim(length);
        append.read(unread.array(), at, length);
    }

    private void requireFormat(int version) {
        if (version == Chronicles.FORMAT_VERSION) {
            return;
        }
        if (units() > 0 || version < Chronicles.FORMAT_VERSION) {
            throw damage("it claims format " + version);
        }
        throw new CurbException("the journal in " + folder + " has format " + version + ", and this Curb reads up to "
                + Chronicles.FORMAT_VERSION + "; use a newer Curb");
    }

    private JournalDamage damage(String cause) {
        return new JournalDamage(place() + cause);
    }

    private JournalDamage unreadable(RuntimeException cause) {
        return new JournalDamage(place() + "Chronicle Queue cannot read it (" + cause + ")", cause);
    }

    private String place() {
        return "the journal in " + folder + " is damaged at unit " + (units() + 1) + ": ";
    }
}
