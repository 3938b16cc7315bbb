package curb.journal;

import curb.matcher.Inspector;
import curb.matcher.Matcher;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.UnitHeaderEncoder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/**
 * A matcher whose every command is recorded. {@link #apply} gathers units, and nothing in them may be published until
 * {@link #commit} has returned them.
 */
public final class JournaledMatcher implements AutoCloseable {
    private final Path folder;
    private final Matcher matcher;
    private final MessageBuffer units;
    private final Unit view;
    private final Chain chain;
    private final JournalWriter writer;
    private final UnitHeaderEncoder header = new UnitHeaderEncoder();

    private JournaledMatcher(Path folder, Matcher matcher, Chain chain) {
        this.folder = folder;
        this.matcher = matcher;
        this.chain = chain;
        units = matcher.events();
        view = new Unit(units.buffer());
        writer = new JournalWriter(folder);
    }

    /**
     * Replays what the folder holds into a new matcher, and carries on from there. The caller must be the folder's
     * only writer.
     */
    public static JournaledMatcher recover(Path folder, Matcher matcher, Consumer<Unit> onReplayed) {
        if (!Chronicles.existsIn(folder)) {
            return new JournaledMatcher(folder, matcher, new Chain());
        }
        try (JournalReader reader = new JournalReader(folder)) {
            Replay replay = new Replay(matcher);
            reader.forEach(unit -> {
                replay.apply(unit);
                onReplayed.accept(unit);
            });
            return new JournaledMatcher(folder, matcher, reader.chain());
        }
    }

    public Inspector inspector() {
        return matcher.inspector();
    }

    /** The number of the last unit, committed or not. */
    public long lastUnit() {
        return chain.lastNumber();
    }

    /** The units gathered since they were last cleared. The caller clears them once they are committed. */
    public MessageBuffer units() {
        return units;
    }

    /** As {@link Matcher#apply}. A new journal first records the version of the rules. */
    public void apply(long timeNs, int senderId, DirectBuffer buffer, int offset) {
        long stampNs = Math.max(timeNs, matcher.inspector().nowNs());
        if (chain.lastNumber() == 0) {
            record(
                    stampNs,
                    Roles.VENUE_ACCOUNT_ID,
                    new Request().useRules(Matcher.RULES_VERSION).buffer(),
                    0);
        }
        record(stampNs, senderId, buffer, offset);
    }

    /** Appends the gathered units to the journal, and returns them. */
    public MessageBuffer commit() {
        writer.append(units, view);
        return units;
    }

    @Override
    public void close() {
        writer.close();
    }

    private void record(long timeNs, int senderId, DirectBuffer buffer, int offset) {
        int start = units.claim(Unit.HEADER_LENGTH);
        units.append(buffer, offset, Frames.length(buffer, offset));
        try {
            matcher.apply(timeNs, senderId, units.buffer(), start + Unit.HEADER_LENGTH);
        } catch (RuntimeException | OutOfMemoryError e) {
            // The units before it are whole, and replaying them sets the scene for the failure.
            units.truncate(start);
            commit();
            throw FailedCommand.save(folder, lastUnit() + 1, timeNs, senderId, buffer, offset, e);
        }
        int length = units.length() - start;
        header.wrap(units.buffer(), start)
                .previousChecksum(chain.lastChecksum())
                .length(length)
                .sender(senderId)
                .number(chain.lastNumber() + 1)
                .timeNs(timeNs);
        int checksum = chain.checksum(units.array(), start, length);
        header.checksum(checksum);
        chain.extend(checksum);
    }
}
