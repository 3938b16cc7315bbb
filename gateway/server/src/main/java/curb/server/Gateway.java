package curb.server;

import curb.journal.JournaledMatcher;
import curb.journal.Recovery;
import curb.journal.Snapshots;
import curb.journal.Watermarks;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.agrona.CloseHelper;
import org.agrona.concurrent.NanoClock;

/**
 * A venue's agents, joined together over its recovered journal. It starts no thread and opens no socket: {@link Server}
 * gives it those, and a simulator can step it instead.
 */
final class Gateway {
    final Meters meters = new Meters();
    final JournaledMatcher matcher;
    final long recoveredUnits;
    final long replayedUnits;
    final boolean isSync;
    final Sessions sessions;
    final Warden warden;
    final BackOffice backOffice;

    final Ingress ingress;
    final MatcherAgent matching;
    final Egress egress;

    // Each of these blocks.
    final Resender resender;
    final Snapshotter snapshotter;
    final Enrolment enrolment;
    final DiskWatch disk;
    final Syncer syncer;

    /** The caller must hold the venue's lock. */
    Gateway(Venue venue, VenueConfig config, NanoClock clock, LongConsumer progress, Consumer<String> log) {
        Keyring keyring = new Keyring(venue.secrets(), config.members().keySet());
        Seeding seeding = new Seeding(progress);
        Recovery recovery = new Recovery(venue.journal(), config.tuning().orders(), seeding, log);
        matcher = recovery.run();
        try {
            recoveredUnits = matcher.lastUnit();
            replayedUnits = recoveredUnits - recovery.snapshotUnit();
            Stamper stamper = new Stamper(config.clock(), matcher.inspector().nowNs());
            Sequencer sequencer = new Sequencer(matcher, config.silence());
            sequencer.endInterruptedSessions();
            seeding.apply(config, matcher, stamper.nowNs(), log);

            Watermarks watermarks = matcher.watermarks();
            disk = new DiskWatch(matcher.runway(), config.storage(), log);
            snapshotter = new Snapshotter(
                    matcher,
                    Snapshots.beside(venue.journal()),
                    recovery.snapshotUnit(),
                    config.storage(),
                    seeding::notes,
                    disk,
                    log);
            enrolment = new Enrolment(venue, keyring, log);
            resender = new Resender(venue.journal(), watermarks, log);
            syncer = new Syncer(watermarks);
            backOffice = new BackOffice(matcher, snapshotter, enrolment, disk, meters);

            Ring inbound = new Ring();
            Ring outbound = new Ring();
            isSync = config.storage().durability() == VenueConfig.Durability.SYNC;
            sessions = new Sessions(inbound, config.limits());
            Handshake handshake = new Handshake(keyring, sessions, meters);
            warden = new Warden(sessions, handshake, inbound, meters, disk, clock.nanoTime());
            ingress = new Ingress(sessions, handshake, warden, inbound, meters, clock);
            FrontDesk frontDesk = new FrontDesk(matcher.inspector(), sequencer, backOffice, meters, log);
            matching = new MatcherAgent(
                    matcher,
                    sessions,
                    inbound,
                    new Handover(outbound, matcher, isSync),
                    stamper,
                    sequencer,
                    frontDesk,
                    backOffice);
            egress = new Egress(sessions, outbound, resender, watermarks::synced, meters, clock);
        } catch (RuntimeException | OutOfMemoryError e) {
            CloseHelper.quietClose(matcher);
            throw e;
        }
    }

    /**
     * Once the agents have stopped. A matcher that has failed may be half way through a command, and leaves no
     * snapshot.
     */
    void close(boolean inGoodOrder) {
        try {
            if (inGoodOrder) {
                snapshotter.takeLast();
            }
        } finally {
            matcher.close();
        }
    }
}
