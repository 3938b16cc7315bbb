package curb.server.storage;

import curb.journal.Unit;
import curb.journal.archive.Archiver;
import curb.journal.backup.RestoreMark;
import curb.journal.recovery.JournaledMatcher;
import curb.journal.recovery.PassedOver;
import curb.journal.recovery.Recovery;
import curb.journal.recovery.Retrace;
import curb.journal.store.Snapshot;
import curb.journal.store.Watermarks;
import curb.journal.store.WriteBehind;
import curb.protocol.Roles;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.agrona.CloseHelper;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.CompositeAgent;
import org.agrona.concurrent.SystemNanoClock;
import org.jspecify.annotations.Nullable;

/**
 * The journaled matcher, and the agents that keep its journal and snapshots. The matcher and the seeds belong to the
 * sequencer's thread. Each agent here blocks, and so runs on a sleeping thread.
 */
public final class Storage {
    private final JournaledMatcher matcher;
    private final Seeds seeds;
    private final long recoveredUnits;
    private final long replayedUnits;
    private final boolean sync;
    private final DiskWatch disk;
    private final Snapshotter snapshotter;
    private final Syncer syncer;
    private final WriteBehind writeBehind;
    private final Agent upkeep;
    private final RestoreMark restoreMark;

    /** @param snapshotUnit of the snapshot that the matcher started from */
    private Storage(
            Venue venue,
            VenueConfig.Storage config,
            JournaledMatcher matcher,
            Seeds seeds,
            long snapshotUnit,
            Consumer<String> log) {
        this.matcher = matcher;
        this.seeds = seeds;
        Watermarks watermarks = matcher.watermarks();
        recoveredUnits = watermarks.appended();
        replayedUnits = recoveredUnits - snapshotUnit;
        sync = config.durability() == VenueConfig.Durability.SYNC;
        restoreMark = new RestoreMark(venue.journal());
        try {
            DiskForecast forecast =
                    new DiskForecast(venue.journal(), matcher.pretoucher()::writtenBytes, SystemNanoClock.INSTANCE);
            forecast.doWork();
            disk = new DiskWatch(matcher.pretoucher(), forecast, config, log);
            ShadowMatcher shadow =
                    new ShadowMatcher(venue.journal(), SystemNanoClock.INSTANCE, ShadowMatcher::heapHasRoom);
            snapshotter = new Snapshotter(matcher, shadow, venue, snapshotUnit, config, seeds::notes, disk, log);
            syncer = new Syncer(watermarks);
            writeBehind = new WriteBehind(watermarks, SystemNanoClock.INSTANCE, log);
            HistoryCheck check = new HistoryCheck(venue, snapshotUnit, log);
            // Missing files, and any damage in a short journal, are thus reported before the venue is ready.
            check.doWork();
            AutoArchive archive = new AutoArchive(venue, config, log);
            DayRoll roll = new DayRoll(venue.journal(), disk, archive::onDayEnded, log);
            matcher.onNewDay(() -> snapshotter.captureDay(roll::offer));
            upkeep = new CompositeAgent(check, roll, archive, forecast);
        } catch (RuntimeException | OutOfMemoryError e) {
            CloseHelper.quietClose(matcher);
            throw e;
        }
    }

    /**
     * For a single server: stands where the journal ends. The caller must hold the venue's lock.
     *
     * @param progress is told the number of each unit that is replayed
     */
    public static Storage recover(Venue venue, VenueConfig config, LongConsumer progress, Consumer<String> log) {
        Seeds seeds = new Seeds();
        Recovery recovery =
                new Recovery(venue.journal(), config.tuning().orders(), new ReplayListener(seeds, progress), log);
        JournaledMatcher matcher = recovery.run();
        return new Storage(venue, config.storage(), matcher, seeds, recovery.snapshotUnit(), log);
    }

    /**
     * For a node of a cluster: stands at the snapshot, or at the very start, for the log to be replayed from there.
     *
     * @throws JournalDamage if the snapshot cannot be used with this journal
     */
    public static Storage retrace(Venue venue, VenueConfig config, @Nullable Snapshot snapshot, Consumer<String> log) {
        Seeds seeds = new Seeds();
        seeds.restore(snapshot == null ? "" : snapshot.notes());
        JournaledMatcher matcher =
                Retrace.from(snapshot, venue.journal(), config.tuning().orders());
        return new Storage(venue, config.storage(), matcher, seeds, snapshot == null ? 0 : snapshot.unit(), log);
    }

    /** Mends what a crash left of the journal, which {@link #retrace} needs whole. */
    public static void mend(Venue venue, LongConsumer progress, Consumer<String> log) {
        new Recovery(venue.journal(), 1, new ReplayListener(new Seeds(), progress), log)
                .run()
                .close();
        PassedOver.beside(venue.journal())
                .commands()
                .forEach(failed -> PassedOver.requireNotExecuted(venue.journal(), failed));
    }

    /** {@code progress} is told a rising count, and may throw to break off. */
    public static Archiver archiver(Path journal, Path to, LongConsumer progress) {
        return new Archiver(journal, to, new ReplayListener(new Seeds(), unit -> {}), progress);
    }

    /** For a single server, at its start: journals that the folder has been restored from a backup, if it has. */
    public void journalRestore() {
        restoreMark.journal(matcher);
    }

    public JournaledMatcher matcher() {
        return matcher;
    }

    public Seeds seeds() {
        return seeds;
    }

    /** How many units the journal held at the start. */
    public long recoveredUnits() {
        return recoveredUnits;
    }

    /** How many of those followed the snapshot that it started from. */
    public long replayedUnits() {
        return replayedUnits;
    }

    /** Whether only what is on disk may be acknowledged. */
    public boolean isSync() {
        return sync;
    }

    public DiskWatch disk() {
        return disk;
    }

    public Snapshotter snapshotter() {
        return snapshotter;
    }

    public Syncer syncer() {
        return syncer;
    }

    public Agent writeBehind() {
        return writeBehind;
    }

    /** Looks after the journal's earlier days: checks them, measures them, and archives them. */
    public Agent upkeep() {
        return upkeep;
    }

    /**
     * Once the agents have stopped. A matcher that has failed may be half way through a command, and leaves no
     * snapshot.
     */
    public void close(boolean inGoodOrder) {
        try {
            if (inGoodOrder) {
                snapshotter.takeLast();
            }
        } finally {
            matcher.close();
        }
    }

    private record ReplayListener(Seeds seeds, LongConsumer progress) implements Archiver.Notes {
        @Override
        public String text() {
            return seeds.notes();
        }

        @Override
        public void restore(String notes) {
            seeds.restore(notes);
        }

        @Override
        public void onReplayed(Unit unit) {
            progress.accept(unit.number());
            if (unit.senderId() == Roles.VENUE_ACCOUNT_ID) {
                seeds.record(unit.buffer(), unit.commandOffset());
            }
        }
    }
}
