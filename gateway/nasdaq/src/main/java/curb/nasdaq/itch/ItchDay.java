package curb.nasdaq.itch;

import curb.nasdaq.DayClock;
import curb.nasdaq.DayFile;
import curb.nasdaq.transport.MessageStream;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.NewYork;
import curb.sbe.HeartbeatEncoder;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One day's session. Its file holds the public events that went into it, and translating those again after a restart
 * gives the same messages, with the same numbers, and the same books.
 */
final class ItchDay implements AutoCloseable {
    private static final String FILE = "itch.day";

    private final DayFile file;
    private final long endNs;
    private final MessageStream stream;
    private final Translator translator;
    private final MessageBuffer release = new MessageBuffer(Frames.HEADER_LENGTH);
    private long feedSequence;
    private long feedTimeNs;

    private ItchDay(Path folder, DayFile file, long openedNs, long startNs) {
        this.file = file;
        endNs = NewYork.midnightAfter(startNs);
        stream = new MessageStream(DayClock.sessionName(openedNs), folder);
        translator = new Translator(stream, startNs);
        feedTimeNs = startNs;
        // The file says with a heartbeat that a command's events were known to be over.
        release.claimMessage(HeartbeatEncoder.TEMPLATE_ID, 0);
    }

    /**
     * Takes the place of the folder's last day.
     *
     * @param openedNs gives the session its name
     * @param startNs the time of its first message
     */
    static ItchDay begin(Path folder, long openedNs, long startNs) {
        return new ItchDay(folder, DayFile.begin(folder.resolve(FILE), openedNs, startNs), openedNs, startNs);
    }

    /** The folder's last day, or null if it has none. */
    static @Nullable ItchDay resume(Path folder) {
        return DayFile.resume(
                folder.resolve(FILE),
                (file, header) -> new ItchDay(folder, file, header.getLong(), header.getLong()),
                ItchDay::replay);
    }

    MessageStream stream() {
        return stream;
    }

    Translator translator() {
        return translator;
    }

    boolean isOverBy(long timeNs) {
        return timeNs >= endNs;
    }

    /** Of the last numbered event that it has taken, or 0. */
    long feedSequence() {
        return feedSequence;
    }

    /** The time of that event, or else of the day's start. */
    long feedTimeNs() {
        return feedTimeNs;
    }

    /** Its messages are not to be sent before {@link #commit}. */
    void take(DirectBuffer buffer, int offset) {
        int length = Frames.length(buffer, offset);
        buffer.getBytes(offset, file.claim(length), length);
        apply(buffer, offset);
    }

    /** As {@link Translator#release}. */
    void release() {
        if (translator.isHolding()) {
            take(release.buffer(), 0);
        }
    }

    void commit() {
        file.commit();
    }

    /** Ends the session, and returns the events that the next one starts with. */
    MessageBuffer end(long timeNs) {
        translator.endDay();
        stream.end();
        return translator.describe(timeNs, false);
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(file, stream);
    }

    private void replay(ByteBuffer records) {
        DirectBuffer events = new UnsafeBuffer(records);
        for (int at = records.position(); at < records.limit(); at += Frames.length(events, at)) {
            apply(events, at);
        }
    }

    private void apply(DirectBuffer buffer, int offset) {
        if (Frames.templateId(buffer, offset) == HeartbeatEncoder.TEMPLATE_ID) {
            translator.release();
            return;
        }
        translator.translate(buffer, offset);
        if (Frames.sequence(buffer, offset) != 0) {
            feedSequence = Frames.sequence(buffer, offset);
            feedTimeNs = Translator.timeNs(buffer, offset);
        }
    }
}
