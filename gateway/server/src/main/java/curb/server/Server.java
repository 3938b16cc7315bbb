package curb.server;

import curb.protocol.CurbException;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import curb.venue.VenueLock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import org.agrona.CloseHelper;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;
import org.jspecify.annotations.Nullable;

/** A running venue. */
public final class Server implements AutoCloseable {
    /** Three agents and the driver, with two cores left for everything else. */
    private static final int CORES_FOR_DEDICATED = 6;

    private static final Duration FAREWELL_TIMEOUT = Duration.ofSeconds(3);

    /** For the driver to put the last goodbyes on the network. */
    private static final Duration DRAIN = Duration.ofMillis(50);

    private static final long PAUSE_NS = TimeUnit.MICROSECONDS.toNanos(200);

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final Crew crew = new Crew();
    private final Queue<String> notices = new ArrayBlockingQueue<>(1024);
    private final TurnClock turns = new TurnClock();
    private final VenueConfig config;
    private final boolean dedicated;
    private final Gateway gateway;

    /**
     * Restores the books from the newest snapshot and the journal. Members can log on once this returns.
     *
     * @param progress is told the number of each unit that is replayed
     */
    public Server(Venue venue, LongConsumer progress) {
        if (venue.isCluster()) {
            throw new CurbException(venue.folder() + " belongs to a cluster; run each node with 'curb cluster serve'");
        }
        config = venue.config();
        dedicated = wantsDedicated(config);
        try {
            resources.push(VenueLock.take(venue));
            Wire.requireFree(config.address());
            Rigging rigging = isDedicated() ? Rigging.acrossThreads() : Rigging.forSharedTurns(turns);
            Gateway agents = new Gateway(venue, config, rigging, progress, notices::offer);
            gateway = agents;
            resources.push(() -> agents.close(crew.hasStoppedInGoodOrder()));
            if (config.metricsPort() != 0) {
                resources.push(new MetricsServer(config.metricsPort(), agents));
            }
            Wire wire = new Wire(venue.driverFolder(), config.address(), isDedicated(), agents.sessions, crew::fail);
            resources.push(wire);
            resources.push(crew);
            startThreads(wire);
        } catch (RuntimeException | OutOfMemoryError e) {
            CloseHelper.quietCloseAll(resources);
            throw e;
        }
    }

    public VenueConfig config() {
        return config;
    }

    /** How many units the journal held at the start. */
    public long recoveredUnits() {
        return gateway.recoveredUnits;
    }

    /** How many of those followed the snapshot that it started from. */
    public long replayedUnits() {
        return gateway.replayedUnits;
    }

    public boolean isDedicated() {
        return dedicated;
    }

    public long refusedFrames() {
        return gateway.meters.refusedFrames.get();
    }

    /** Whether the operator has said {@code stop}. It is for the server's owner to close it. */
    public boolean wasAskedToStop() {
        return gateway.backOffice.wasAskedToStop();
    }

    /** The next thing that the operator should know, or null. The agents never print, since printing can block. */
    public @Nullable String nextNotice() {
        return notices.poll();
    }

    /** Throws what stopped the server, if anything has. */
    public void requireRunning() {
        Throwable failure = crew.failure();
        if (failure instanceof CurbException known) {
            throw known;
        }
        if (failure != null) {
            throw new IllegalStateException("the server has stopped", failure);
        }
    }

    /** Answers what it has read, says goodbye to each client, takes a snapshot, and stops. */
    @Override
    public synchronized void close() {
        if (resources.isEmpty()) {
            return;
        }
        gateway.warden.stop();
        long deadlineNs = System.nanoTime() + FAREWELL_TIMEOUT.toNanos();
        while (gateway.sessions.count() > 0 && crew.failure() == null && System.nanoTime() - deadlineNs < 0) {
            LockSupport.parkNanos(PAUSE_NS);
        }
        if (gateway.warden.cutShortARemoteSession()) {
            LockSupport.parkNanos(DRAIN.toNanos());
        }
        try {
            CloseHelper.closeAll(resources);
        } finally {
            resources.clear();
        }
    }

    private void startThreads(Wire wire) {
        boolean spin = config.tuning().idle() == VenueConfig.Idle.SPIN;
        IdleStrategy matcherIdle = spin ? BusySpinIdleStrategy.INSTANCE : backoff();
        int cpu = config.tuning().matcherCpu();
        if (isDedicated()) {
            // These two yield, so that the mode still works on a machine with too few cores for it.
            crew.start(
                    "ingress", spin ? YieldingIdleStrategy.INSTANCE : backoff(), Crew.ANY_CPU, wire, gateway.ingress);
            crew.start("egress", spin ? YieldingIdleStrategy.INSTANCE : backoff(), Crew.ANY_CPU, gateway.egress);
            crew.start("matcher", matcherIdle, cpu, gateway.matching);
        } else {
            crew.start("matcher", matcherIdle, cpu, new SharedTurn(turns, wire, gateway));
        }
        if (gateway.isSync) {
            crew.start(
                    "sync",
                    new BackoffIdleStrategy(0, 0, 20_000, spin ? 50_000 : 1_000_000),
                    Crew.ANY_CPU,
                    gateway.syncer);
        }
        startHelpers(crew, gateway, gateway.isSync);
    }

    /** @param synced whether another thread already keeps the journal on disk */
    static void startHelpers(Crew crew, Gateway gateway, boolean synced) {
        crew.start("disk", new SleepingMillisIdleStrategy(5), Crew.ANY_CPU, gateway.disk);
        crew.start("resender", new SleepingMillisIdleStrategy(5), Crew.ANY_CPU, gateway.resender, gateway.enrolment);
        Agent[] writers =
                synced ? new Agent[] {gateway.snapshotter} : new Agent[] {gateway.snapshotter, gateway.writeBehind};
        crew.start("snapshots", new SleepingMillisIdleStrategy(20), Crew.ANY_CPU, writers);
    }

    private static boolean wantsDedicated(VenueConfig config) {
        VenueConfig.Threads threads = config.tuning().threads();
        return threads == VenueConfig.Threads.AUTO
                ? Runtime.getRuntime().availableProcessors() >= CORES_FOR_DEDICATED
                : threads == VenueConfig.Threads.DEDICATED;
    }

    private static IdleStrategy backoff() {
        return new BackoffIdleStrategy(200, 200, 1_000, 1_000_000);
    }
}
