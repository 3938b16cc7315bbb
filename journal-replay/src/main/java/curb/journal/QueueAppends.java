package curb.journal;

import static java.util.Objects.requireNonNull;

import curb.protocol.MessageBuffer;
import curb.sbe.UnitHeaderDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.wire.DocumentContext;
import org.jspecify.annotations.Nullable;

/** A journal's appends as Chronicle Queue holds them. It throws whatever Chronicle does at a damaged file. */
final class QueueAppends implements Appends {
    private final Path folder;
    private final ChronicleQueue queue;
    private final ExcerptTailer tailer;
    private final MessageBuffer probe = new MessageBuffer();
    private final Unit probed = new Unit(probe.buffer());

    QueueAppends(Path folder) {
        this.folder = folder;
        queue = Chronicles.forReading(folder);
        try {
            tailer = queue.createTailer();
        } catch (Exception e) {
            queue.close();
            throw e;
        }
    }

    @Override
    public boolean readInto(MessageBuffer unread) {
        try (DocumentContext document = tailer.readingDocument()) {
            if (!document.isPresent()) {
                return false;
            }
            Appends.take(requireNonNull(document.wire()).bytes(), unread);
            return true;
        }
    }

    /** By binary search. */
    @Override
    public @Nullable UnitHeaderDecoder moveToLast(Predicate<UnitHeaderDecoder> early) {
        List<Integer> days = Chronicles.days(folder);
        for (int i = days.size() - 1; i >= 0; i--) {
            int day = days.get(i);
            if (!passes(day, 0, early)) {
                continue;
            }
            long low = 0;
            long high = 1;
            // Doubling first keeps a short file's search short, and finds the end of a long one.
            while (passes(day, high, early)) {
                low = high;
                high *= 2;
            }
            while (high - low > 1) {
                long middle = (low + high) >>> 1;
                if (passes(day, middle, early)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            tailer.moveToIndex(firstUnitFrom(day, low));
            return probed.header();
        }
        tailer.toStart();
        return null;
    }

    @Override
    public @Nullable UnitHeaderDecoder moveToDay(int day) {
        long index = firstUnitFrom(day, 0);
        return index >= 0 && tailer.moveToIndex(index) ? probed.header() : null;
    }

    @Override
    public void close() {
        queue.close();
    }

    private boolean passes(int day, long append, Predicate<UnitHeaderDecoder> early) {
        return append < Chronicles.DAILY.maxMessagesPerCycle()
                && firstUnitFrom(day, append) >= 0
                && early.test(probed.header());
    }

    /** The index of the first append from there on that starts a unit, whose header it notes; or -1. */
    private long firstUnitFrom(int day, long append) {
        boolean found = tailer.moveToIndex(Chronicles.DAILY.toIndex(day, append));
        while (found) {
            try (DocumentContext document = tailer.readingDocument()) {
                found = document.isPresent() && Chronicles.DAILY.toCycle(document.index()) == day;
                if (found && Appends.takeHeader(requireNonNull(document.wire()).bytes(), probe)) {
                    probed.at(0);
                    return document.index();
                }
            }
        }
        return -1;
    }
}
