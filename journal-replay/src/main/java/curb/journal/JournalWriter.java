package curb.journal;

import static java.util.Objects.requireNonNull;

import curb.protocol.MessageBuffer;
import java.nio.file.Path;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptAppender;
import net.openhft.chronicle.wire.DocumentContext;

/** Appends whole units. When {@link #append} returns they are in the page cache, and outlive the process. */
final class JournalWriter implements AutoCloseable {
    private final ChronicleQueue queue;
    private final ExcerptAppender appender;

    JournalWriter(Path folder) {
        queue = Chronicles.forWriting(folder);
        appender = queue.createAppender();
        // Start-up writes on one thread, and then hands over to the matcher's.
        appender.singleThreadedCheckDisabled(true);
    }

    void append(MessageBuffer units, Unit view) {
        int from = 0;
        for (int unit = 0; unit < units.length(); unit = view.at(unit).end()) {
            int end = view.at(unit).end();
            if (end - from > Chronicles.MAX_APPEND) {
                appendInPieces(units.array(), from, unit);
                appendInPieces(units.array(), unit, end);
                from = end;
            }
        }
        appendInPieces(units.array(), from, units.length());
    }

    /** Takes either one unit, or units that together fit one append. */
    private void appendInPieces(byte[] array, int from, int to) {
        for (int at = from; at < to; at += Chronicles.MAX_APPEND) {
            int length = Math.min(Chronicles.MAX_APPEND, to - at);
            try (DocumentContext document = appender.writingDocument()) {
                Bytes<?> bytes = requireNonNull(document.wire()).bytes();
                bytes.writeInt(Chronicles.FORMAT_VERSION);
                bytes.writeInt(at - from);
                bytes.writeInt(length);
                bytes.write(array, at, length);
            }
        }
    }

    @Override
    public void close() {
        queue.close();
    }
}
