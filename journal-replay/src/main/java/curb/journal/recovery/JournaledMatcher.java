package curb.journal.recovery;

import curb.journal.Unit;
import curb.journal.store.Chain;
import curb.journal.store.JournalWriter;
import curb.journal.store.Pretoucher;
import curb.journal.store.Snapshot;
import curb.journal.store.Watermarks;
import curb.matcher.Inspector;
import curb.matcher.Matcher;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.MessageHeaderEncoder;
import curb.sbe.UnitHeaderEncoder;
import curb.sbe.UseRulesEncoder;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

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
    private final Request opening;
    private final PassedOver passedOver;
    private @Nullable Retrace retrace;
    private @Nullable Runnable dayListener;

    /** The matcher stands where the chain ends, and so does the journal. */
    JournaledMatcher(Path folder, Matcher matcher, Chain chain) {
        this(folder, matcher, chain, newestVersions(), null);
    }

    /**
     * @param opening the {@code UseRules} of unit 1, unless the first command is one
     * @param retrace null unless the journal goes further than the chain
     */
    JournaledMatcher(Path folder, Matcher matcher, Chain chain, Request opening, @Nullable Retrace retrace) {
        this.retrace = retrace;
        this.folder = folder;
        this.matcher = matcher;
        this.chain = chain;
        this.opening = opening;
        passedOver = PassedOver.beside(folder);
        units = matcher.events();
        view = new Unit(units.buffer());
        writer = new JournalWriter(folder, retrace == null ? chain.lastNumber() : retrace.lastUnit());
    }

    /**
     * Replays all that the folder holds into a new matcher, and carries on from there. The caller must be the folder's
     * only writer. {@link Recovery} also uses snapshots, and mends what a crash left.
     */
    public static JournaledMatcher recover(Path folder, Matcher matcher, Consumer<Unit> onReplayed) {
        return Recovery.fromStart(folder, matcher, onReplayed);
    }

    public Inspector inspector() {
        return matcher.inspector();
    }

    public Watermarks watermarks() {
        return writer.watermarks();
    }

    public Pretoucher pretoucher() {
        return writer.pretoucher();
    }

    /** From now on the listener is run, with every unit committed, before each day's file is begun. */
    public void onNewDay(Runnable listener) {
        dayListener = listener;
    }

    /** The number of the last unit, committed or not. */
    public long lastUnit() {
        return chain.lastNumber();
    }

    /** Of that unit. */
    public int lastChecksum() {
        return chain.lastChecksum();
    }

    /** The units gathered since they were last cleared. The caller clears them once they are committed. */
    public MessageBuffer units() {
        return units;
    }

    /**
     * Records a {@code UseRules} that brings the matcher to this release's versions, unless the journal already has.
     * It does not move the clock, so no timer fires before the sessions that a crash interrupted have been ended.
     *
     * @param timeNs where the clock starts, if the journal is empty
     */
    public void upgrade(long timeNs) {
        if (lastUnit() == 0) {
            recordOwn(timeNs, newestVersions());
        } else if (matcher.rulesVersion() < Matcher.RULES_VERSION
                || matcher.schemaVersion() < MessageHeaderEncoder.SCHEMA_VERSION) {
            recordOwn(matcher.inspector().nowNs(), newestVersions());
        }
    }

    /** As {@link Matcher#apply}. Unit 1 always says which versions the journal starts under. */
    public void apply(long timeNs, int senderId, DirectBuffer buffer, int offset) {
        long stampNs = Math.max(timeNs, matcher.inspector().nowNs());
        if (lastUnit() == 0 && Frames.templateId(buffer, offset) != UseRulesEncoder.TEMPLATE_ID) {
            recordOwn(stampNs, opening);
        }
        DirectBuffer standIn = passedOver.standIn(lastUnit() + 1, stampNs, senderId, buffer, offset);
        if (standIn == null) {
            record(stampNs, senderId, buffer, offset);
        } else {
            // The clock stands still, in case it was a timer that failed.
            record(matcher.inspector().nowNs(), senderId, standIn, 0);
        }
    }

    /**
     * For a single server: refuses the request that failed just after that unit, if the operator has passed over it, so
     * that its sender has an answer whether or not it sends it again.
     */
    public void answerFailureAfter(long unit) {
        for (FailedCommand failed : passedOver.commands()) {
            if (failed.unit() == unit + 1 && failed.senderId() != Roles.VENUE_ACCOUNT_ID) {
                apply(0, failed.senderId(), failed.command(), 0);
            }
        }
    }

    /** Appends the gathered units to the journal, and returns them. */
    public MessageBuffer commit() {
        if (units.length() > 0) {
            writer.append(units, view, lastUnit());
        }
        return units;
    }

    /** Copies the state into the buffer, for {@code Snapshots.write}. Every unit must have been committed. */
    public void capture(String notes, MessageBuffer image) {
        if (watermarks().appended() < lastUnit()) {
            throw new IllegalStateException("a snapshot may not be ahead of the journal");
        }
        Snapshot.encode(matcher, chain, notes, image);
    }

    /** A matcher in the same state, which records nothing. */
    public Matcher copy() {
        MessageBuffer state = new MessageBuffer();
        matcher.save(state);
        return Matcher.restore(1, state.buffer(), 0, state.length());
    }

    /** Puts the journal on disk. */
    @Override
    public void close() {
        CloseHelper.closeAll(retrace, writer);
    }

    /** Lets go of the files and leaves them as the death of the process would. */
    public void abandon() {
        CloseHelper.closeAll(retrace, writer::abandon);
    }

    private static Request newestVersions() {
        return new Request().useRules(Matcher.RULES_VERSION);
    }

    private void announceDay() {
        if (dayListener != null && retrace == null && lastUnit() > 0) {
            dayListener.run();
        }
    }

    private void recordOwn(long timeNs, Request command) {
        record(timeNs, Roles.VENUE_ACCOUNT_ID, command.buffer(), 0);
    }

    private void record(long timeNs, int senderId, DirectBuffer buffer, int offset) {
        // A batch goes into the file of its first unit's day.
        if (units.length() == 0 && timeNs >= writer.endOfDayNs()) {
            announceDay();
        }
        int start = units.claim(Unit.HEADER_LENGTH);
        units.append(buffer, offset, Frames.length(buffer, offset));
        try {
            matcher.apply(timeNs, senderId, units.buffer(), start + Unit.HEADER_LENGTH);
        } catch (RuntimeException | Error e) {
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
        if (retrace != null) {
            units.truncate(start);
            retrace = retrace.confirm(chain) ? retrace : null;
        } else {
            writer.admit(Frames.version(buffer, offset));
        }
    }
}
