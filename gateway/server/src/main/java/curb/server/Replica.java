package curb.server;

import curb.protocol.MessageBuffer;
import curb.sbe.Parting;
import curb.server.agents.AgentThreads;
import curb.server.agents.ReservedCore;
import curb.server.agents.Threading;
import curb.server.metrics.MetricsServer;
import curb.server.sequencer.ClusterSnapshot;
import curb.server.sequencer.ReplicatedSequencer;
import curb.server.storage.Storage;
import curb.server.transport.AeronTransport;
import curb.server.transport.DriverErrors;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.agrona.CloseHelper;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.SystemNanoClock;
import org.jspecify.annotations.Nullable;

/**
 * A venue on one node of a cluster: what {@link Server} is, with a {@link ReplicatedSequencer}. It admits sessions only
 * while it leads. The cluster's service thread runs its transport, ingress, sequencer and egress.
 */
public final class Replica implements AutoCloseable {
    /** For the driver to put the last goodbyes on the network. */
    private static final Duration DRAIN = Duration.ofMillis(50);

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final AgentThreads threads = new AgentThreads();
    private final VenueConfig config;
    private final Storage storage;
    private final Gateway gateway;
    private final ReplicatedSequencer sequencer;
    private final AeronTransport transport;
    private boolean stopping;

    /**
     * What a replica is made from. The caller must hold the venue's lock.
     *
     * @param digest changes whenever the configuration does
     * @param metricsPort 0 for none
     */
    public record Setting(
            Venue venue,
            VenueConfig config,
            String digest,
            InetSocketAddress address,
            int metricsPort,
            Consumer<String> log) {}

    /**
     * Starts from what {@link ReplicatedSequencer#snapshot} gave, or from nothing. The log must then be replayed from
     * that point.
     *
     * @throws JournalDamage if the snapshot cannot be used with this journal
     */
    public Replica(Setting setting, @Nullable MessageBuffer snapshot) {
        Venue venue = setting.venue();
        Consumer<String> log = setting.log();
        config = setting.config();
        ClusterSnapshot start = snapshot == null ? null : new ClusterSnapshot(venue, snapshot);
        storage = Storage.retrace(venue, config, start == null ? null : start.matcher(), log);
        try {
            resources.push(this::closeStorage);
            gateway = new Gateway(venue, config, storage, Threading.onOneThread(SystemNanoClock.INSTANCE), log);
            sequencer = new ReplicatedSequencer(
                    gateway.sequencerContext, gateway.ingress, gateway.egress, setting.digest(), start);
            if (start != null) {
                log.accept("starting from the cluster's snapshot at unit "
                        + storage.matcher().lastUnit());
            }
            if (setting.metricsPort() != 0) {
                resources.push(new MetricsServer(setting.metricsPort(), gateway.meters, storage));
            }
            transport = new AeronTransport(
                    venue.driverFolder(),
                    setting.address(),
                    false,
                    gateway.ingress::accept,
                    new DriverErrors(gateway.meters, SystemNanoClock.INSTANCE, log),
                    threads::fail);
            resources.push(transport);
            resources.push(threads);
            gateway.startHelpers(threads, false);
        } catch (RuntimeException | OutOfMemoryError e) {
            threads.fail(e);
            CloseHelper.quietCloseAll(resources);
            throw e;
        }
    }

    /** Mends what a crash left of the journal, as a single server does. It comes before any replica. */
    public static void mendJournal(Venue venue, LongConsumer progress, Consumer<String> log) {
        Storage.mend(venue, progress, log);
    }

    public ReplicatedSequencer sequencer() {
        return sequencer;
    }

    /** Pins the calling thread, if the configuration says so. */
    public void pin() {
        if (config.tuning().matcherCpu() != AgentThreads.ANY_CPU) {
            new ReservedCore(config.tuning().matcherCpu());
        }
    }

    /** Gives each agent a turn. Throws if a helper has failed. */
    public int doWork() {
        if (sequencer.wasAskedToStop() && sequencer.isLeading()) {
            stopping = true;
            gateway.ingress.stop();
        }
        int work = gateway.egress.doWork() + transport.doWork();
        Throwable failure = threads.failure();
        if (failure != null) {
            throw failure instanceof RuntimeException known ? known : new IllegalStateException(failure);
        }
        return work + gateway.ingress.doWork() + sequencer.doWork();
    }

    /** Whether this node led when the operator said {@code stop}, and has seen every client off. It admits no more. */
    public boolean wantsShutdown() {
        return stopping && !gateway.ingress.hasSessions();
    }

    /** The last unit in the journal. For any thread. */
    public long journaledUnit() {
        return storage.matcher().watermarks().appended();
    }

    /** After an error: the matcher may be half way through a command, and must leave no snapshot. */
    public void fail(Throwable error) {
        threads.fail(error);
    }

    /** Says goodbye to each client. What they have sent and is not yet answered, they send to the next leader. */
    public void seeClientsOff() {
        sequencer.stepDown(Parting.VENUE_STOPPING);
        SleepingMillisIdleStrategy idle = new SleepingMillisIdleStrategy(1);
        long deadlineNs = System.nanoTime() + DRAIN.toNanos();
        do {
            idle.idle(doWork());
        } while (System.nanoTime() - deadlineNs < 0);
    }

    @Override
    public void close() {
        try {
            CloseHelper.closeAll(resources);
        } finally {
            resources.clear();
        }
    }

    private void closeStorage() {
        storage.close(threads.hasStoppedInGoodOrder() && storage.matcher().lastUnit() == journaledUnit());
    }
}
