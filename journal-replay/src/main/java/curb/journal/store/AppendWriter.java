package curb.journal.store;

import curb.journal.Unit;
import curb.journal.store.ChronicleInternals.Mapping;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptAppender;
import org.agrona.CloseHelper;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** Gives whole units to Chronicle, in appends of a bounded length, and chooses the file for them. */
final class AppendWriter implements AutoCloseable {
    private static final long DAY_MS = TimeUnit.DAYS.toMillis(1);
    private static final long DAY_NS = TimeUnit.DAYS.toNanos(1);

    /** Leaves room in Chronicle's index for the pieces of the longest batch. */
    private static final long MAX_APPENDS_A_FILE = ChronicleInternals.DAILY.maxMessagesPerCycle() - (1 << 16);

    /** The prefix, and Chronicle's own length and padding. */
    private static final int LONGEST_FRAMING = AppendFormat.PREFIX_LENGTH + 2 * ChronicleInternals.WORD;

    private final Bytes<?> staging = Bytes.allocateElasticDirect();
    private final UnsafeBuffer staged = new UnsafeBuffer(0, 0);
    private final WriteHead head;
    private final ChronicleQueue queue;
    private final ExcerptAppender appender;

    /** It never goes back, and stands still during a batch, so files are in order and each holds whole units. */
    private int day;

    private long appendsInFile;
    private @Nullable Mapping mapping;

    AppendWriter(Path folder, int firstDay, WriteHead head) {
        this.head = head;
        List<Integer> days = DayFiles.days(folder);
        day = days.isEmpty() ? firstDay : days.get(days.size() - 1);
        ChronicleQueue opened = null;
        try {
            opened = ChronicleInternals.openQueue(folder, () -> day * DAY_MS);
            appender = opened.createAppender();
        } catch (Exception | AssertionError | InternalError | LinkageError e) {
            // Chronicle throws checked exceptions undeclared, and a read past a mapped file's end is an InternalError.
            CloseHelper.quietClose(opened);
            JvmFlags.require();
            throw new CurbException(
                    "Chronicle Queue cannot append to the journal in " + folder + " (" + e
                            + "); if 'curb journal verify' passes, 'curb journal repair' mends that with no loss",
                    e);
        }
        queue = opened;
        // Start-up writes on one thread, and then hands over to the matcher's.
        appender.singleThreadedCheckDisabled(true);
        staging.singleThreadedCheckDisabled(true);
    }

    void append(MessageBuffer units, Unit view) {
        day = (int) Math.max(view.at(0).timeNs() / DAY_NS, appendsInFile < MAX_APPENDS_A_FILE ? day : day + 1L);
        appendToSameFile(units, view);
    }

    long endOfDayNs() {
        return (day + 1L) * DAY_NS;
    }

    void appendToSameFile(MessageBuffer units, Unit view) {
        int from = 0;
        if (units.length() > AppendFormat.MAX_LENGTH) {
            for (int unit = 0; unit < units.length(); unit = view.at(unit).end()) {
                int end = view.at(unit).end();
                if (end - from > AppendFormat.MAX_LENGTH) {
                    appendInPieces(units.array(), from, unit);
                    appendInPieces(units.array(), unit, end);
                    from = end;
                }
            }
        }
        appendInPieces(units.array(), from, units.length());
        appendsInFile = ChronicleInternals.DAILY.toSequenceNumber(appender.lastIndexAppended());
    }

    /** Takes either one unit, or units that together fit one append. */
    private void appendInPieces(byte[] array, int from, int to) {
        for (int at = from; at < to; at += AppendFormat.MAX_LENGTH) {
            int length = Math.min(AppendFormat.MAX_LENGTH, to - at);
            stage(array, at, length, at - from);
            // Opening a document would save this copy, but looks up the last one's number, which is slower.
            appender.writeBytes(staging);
            if (mapping == null || !mapping.isUsedBy(appender)) {
                mapping = new Mapping(appender);
            }
            long end = ChronicleInternals.writePosition(appender);
            head.advance(day, mapping, end - length - LONGEST_FRAMING, end);
        }
    }

    private void stage(byte[] array, int at, int length, int held) {
        int total = AppendFormat.PREFIX_LENGTH + length;
        if (total > staged.capacity()) {
            staging.ensureCapacity(total);
            staged.wrap(staging.addressForWrite(0), (int) staging.realCapacity());
        }
        staged.putInt(AppendFormat.VERSION_AT, AppendFormat.VERSION);
        staged.putInt(AppendFormat.HELD_AT, held);
        staged.putInt(AppendFormat.LENGTH_AT, length);
        staged.putBytes(AppendFormat.PREFIX_LENGTH, array, at, length);
        staging.writePosition(total);
    }

    @Override
    public void close() {
        queue.close();
        staging.releaseLast();
    }
}
