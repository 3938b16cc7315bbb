package curb.server;

import curb.journal.JournaledMatcher;
import curb.matcher.Matcher;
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
import java.util.concurrent.atomic.AtomicLong;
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
    private final Ring inbound = new Ring();
    private final Sessions sessions = new Sessions(inbound);
    private final AtomicLong refusedFrames = new AtomicLong();
    private final Queue<String> notices = new ArrayBlockingQueue<>(1024);
    private final VenueConfig config;
    private final long recoveredUnits;
    private final Ingress ingress;

    /**
     * Restores the books from the journal. Members can log on once this returns.
     *
     * @param progress is told how many units have been replayed, after each
     */
    public Server(Venue venue, LongConsumer progress) {
        config = venue.config();
        try {
            resources.push(VenueLock.take(venue));
            Wire.requireFree(config.address());
            Keyring keyring = new Keyring(venue.secrets(), config.members().keySet());

            Seeding seeding = new Seeding();
            JournaledMatcher matcher = JournaledMatcher.recover(
                    venue.journal(), new Matcher(config.tuning().orders()), unit -> {
                        seeding.remember(unit);
                        progress.accept(unit.number());
                    });
            resources.push(matcher);
            recoveredUnits = matcher.lastUnit();
            Stamper stamper = new Stamper(config.clock(), matcher.inspector().nowNs());
            seeding.apply(config, matcher, stamper.nowNs(), notices::offer);

            Wire wire = new Wire(venue.driverFolder(), config.address(), isDedicated(), sessions, crew::fail);
            resources.push(wire);
            Ring outbound = new Ring();
            Resender resender = new Resender(venue.journal(), notices::offer);
            ingress = new Ingress(wire.aeron(), sessions, new Handshake(wire.aeron(), keyring), inbound, refusedFrames);
            Agent matching = new MatcherAgent(
                    matcher, sessions, inbound, outbound, stamper, config.silence(), refusedFrames, notices::offer);
            resources.push(crew);
            startThreads(wire, matching, new Egress(sessions, outbound, resender), resender);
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
        return recoveredUnits;
    }

    public boolean isDedicated() {
        VenueConfig.Threads threads = config.tuning().threads();
        return threads == VenueConfig.Threads.AUTO
                ? Runtime.getRuntime().availableProcessors() >= CORES_FOR_DEDICATED
                : threads == VenueConfig.Threads.DEDICATED;
    }

    public long refusedFrames() {
        return refusedFrames.get();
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

    /** Answers what it has read, says goodbye to each client, and stops. */
    @Override
    public synchronized void close() {
        if (resources.isEmpty()) {
            return;
        }
        ingress.stop();
        long deadlineNs = System.nanoTime() + FAREWELL_TIMEOUT.toNanos();
        while (sessions.count() > 0 && crew.failure() == null && System.nanoTime() - deadlineNs < 0) {
            LockSupport.parkNanos(PAUSE_NS);
        }
        if (ingress.cutShortARemoteSession()) {
            LockSupport.parkNanos(DRAIN.toNanos());
        }
        CloseHelper.closeAll(resources);
        resources.clear();
    }

    private void startThreads(Wire wire, Agent matching, Agent egress, Agent resender) {
        boolean spin = config.tuning().idle() == VenueConfig.Idle.SPIN;
        IdleStrategy matcherIdle = spin ? BusySpinIdleStrategy.INSTANCE : backoff();
        int cpu = config.tuning().matcherCpu();
        if (isDedicated()) {
            // These two yield, so that the mode still works on a machine with too few cores for it.
            crew.start("ingress", spin ? YieldingIdleStrategy.INSTANCE : backoff(), Crew.ANY_CPU, ingress);
            crew.start("egress", spin ? YieldingIdleStrategy.INSTANCE : backoff(), Crew.ANY_CPU, egress);
            crew.start("matcher", matcherIdle, cpu, matching);
        } else {
            crew.start("matcher", matcherIdle, cpu, wire, ingress, matching, egress);
        }
        crew.start("resender", new SleepingMillisIdleStrategy(2), Crew.ANY_CPU, resender);
    }

    private static IdleStrategy backoff() {
        return new BackoffIdleStrategy(200, 200, 1_000, 1_000_000);
    }
}
