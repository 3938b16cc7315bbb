package curb.tools.cluster;

import curb.journal.JournalReader;
import curb.protocol.EventListener;
import curb.protocol.Frames;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.agrona.DirectBuffer;
import org.agrona.collections.LongArrayList;

/** One member's events in the order that they came, as its own program heard them or as a journal has them. */
public final class Statement implements EventListener {
    private final LongArrayList sequences = new LongArrayList();
    private final LongArrayList checksums = new LongArrayList();
    private final LongArrayList answers = new LongArrayList();
    private final CRC32C crc = new CRC32C();
    private final byte[] bytes = new byte[Frames.MAX_LENGTH];

    public static Statement inJournal(Path journal, int accountId) {
        Statement statement = new Statement();
        try (JournalReader reader = new JournalReader(journal)) {
            reader.forEach(unit -> {
                for (int at = unit.eventsOffset(); at < unit.end(); at += Frames.length(unit.buffer(), at)) {
                    if (Frames.isReport(Frames.templateId(unit.buffer(), at))
                            && Frames.accountId(unit.buffer(), at) == accountId) {
                        statement.onMessage(unit.buffer(), at);
                    }
                }
            });
        }
        return statement;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        if (!Frames.isReport(Frames.templateId(buffer, offset))) {
            return;
        }
        int length = Frames.length(buffer, offset);
        buffer.getBytes(offset, bytes, 0, length);
        crc.reset();
        crc.update(bytes, 0, length);
        sequences.addLong(Frames.sequence(buffer, offset));
        checksums.addLong(crc.getValue());
        if (Frames.finishedRequestId(buffer, offset) != 0) {
            answers.addLong(Frames.finishedRequestId(buffer, offset));
        }
    }

    /** How many requests it has answers to. */
    public long acknowledged() {
        return answers.longStream().distinct().count();
    }

    /** Events that came again, and requests that were answered again under another number. */
    public long duplicated() {
        return Math.max(sequences.size() - sequences.longStream().distinct().count(), answers.size() - acknowledged());
    }

    /**
     * Events that were heard and that the journal lacks or has otherwise, and those of the journal's that were passed
     * by.
     */
    public long lost(Statement journal) {
        Map<Long, Long> heard = bySequence();
        Map<Long, Long> recorded = journal.bySequence();
        long last = sequences.longStream().max().orElse(0);
        return heard.entrySet().stream()
                        .filter(event -> !event.getValue().equals(recorded.get(event.getKey())))
                        .count()
                + recorded.keySet().stream()
                        .filter(sequence -> sequence < last && !heard.containsKey(sequence))
                        .count();
    }

    private Map<Long, Long> bySequence() {
        Map<Long, Long> events = new HashMap<>();
        for (int i = 0; i < sequences.size(); i++) {
            events.putIfAbsent(sequences.getLong(i), checksums.getLong(i));
        }
        return events;
    }
}
