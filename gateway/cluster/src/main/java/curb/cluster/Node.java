package curb.cluster;

import curb.journal.JournalDamage;
import curb.notation.Keywords;
import curb.protocol.CurbException;
import curb.server.Replica;
import curb.venue.ClusterConfig;
import curb.venue.ClusterFolders;
import curb.venue.NodeStatus;
import curb.venue.StatusProbe;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import curb.venue.VenueLock;
import io.aeron.archive.client.ArchiveException;
import io.aeron.cluster.client.ClusterException;
import io.aeron.exceptions.AeronException;
import java.net.DatagramSocket;
import java.net.SocketException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.agrona.concurrent.AgentTerminationException;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.jspecify.annotations.Nullable;

/** A running node of a cluster. Its owner's thread starts it, watches over it and stops it. */
public final class Node implements AutoCloseable {
    private static final Duration PROBE_TIMEOUT = Duration.ofMillis(200);
    private static final long PROBE_INTERVAL_NS = TimeUnit.SECONDS.toNanos(1);
    private static final long POLL_INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(20);

    /** Nodes that are started together find each other within this. */
    private static final long GATHERING_NS = TimeUnit.SECONDS.toNanos(3);

    /** For the leader to hear that the others have stopped. */
    private static final long FAREWELL_NS = TimeUnit.SECONDS.toNanos(15);

    /** A node that drops out more often than this has a fault that starting again does not mend. */
    private static final int MOST_REJOINS = 5;

    private static final long REJOINS_WITHIN_NS = TimeUnit.MINUTES.toNanos(5);

    private final Deque<Long> rejoinedNs = new ArrayDeque<>();
    private final Deque<AutoCloseable> resources = new ArrayDeque<>();

    /** The agents never print, since printing can block. */
    private final Queue<String> notices = new ArrayBlockingQueue<>(1024);

    private final Consumer<String> tell;
    private final ClusterConfig cluster;
    private final int self;
    private final Map<String, String> fingerprint;
    private final NodeData data;
    private Replica.Setting setting;
    private List<NodeStatus> peers = List.of();
    private final Admission admission;
    private volatile @Nullable VenueService service;
    private long nextProbeNs = System.nanoTime();

    /**
     * Takes the node's folder and ports, and mends its journal.
     *
     * @param tell hears what the operator should know, on the owner's thread
     * @throws CurbException if the others refuse it
     */
    public Node(Venue venue, LongConsumer progress, Consumer<String> tell) {
        this.tell = tell;
        cluster = venue.cluster();
        self = cluster.self()
                .orElseThrow(
                        () -> new CurbException(venue.folder() + " is the cluster's folder; serve a node's, such as "
                                + ClusterFolders.nodeFolder(venue.folder(), 0)));
        VenueConfig config = venue.config();
        config.reference().warnings().forEach(notices::offer);
        fingerprint = Fingerprint.of(venue, config, cluster);
        admission = new Admission(cluster, fingerprint, tell);
        // Nodes may share a host, and they share a configuration.
        int metricsPort = config.metricsPort() == 0 ? 0 : config.metricsPort() + self;
        setting = new Replica.Setting(
                venue,
                config,
                venue.secrets().derive(fingerprint.toString()),
                address().resolve(ClusterConfig.Port.CLIENTS),
                metricsPort,
                notices::offer);
        try {
            resources.push(VenueLock.take(venue));
            Stream.of(ClusterConfig.Port.values()).forEach(this::requireFree);
            data = new NodeData(venue, config, this::probe, tell, notices::offer);
            resources.push(data);
            resources.push(new StatusResponder(address().resolve(ClusterConfig.Port.ROLL_CALL), this::status));
            probe();
            data.mend(progress);
        } catch (RuntimeException | OutOfMemoryError e) {
            CloseHelper.quietCloseAll(resources);
            throw e;
        }
    }

    public String name() {
        return ClusterConfig.name(self);
    }

    public ClusterConfig.Address address() {
        return cluster.nodes().get(self);
    }

    /** 0 for none. */
    public int metricsPort() {
        return setting.metricsPort();
    }

    /** Takes part until the owner wants to stop, or the operator stops the cluster. */
    public void serve(BooleanSupplier wantsToStop) {
        try {
            prepare(wantsToStop);
            awaitAdmission(wantsToStop);
            boolean again = true;
            while (again && !wantsToStop.getAsBoolean()) {
                prepare(wantsToStop);
                again = !wantsToStop.getAsBoolean() && takePart(wantsToStop);
            }
        } finally {
            relayNotices();
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(resources);
        resources.clear();
    }

    private void prepare(BooleanSupplier wantsToStop) {
        service = null;
        if (data.prepare(wantsToStop)) {
            // It may have learnt of more members.
            Replica.Setting old = setting;
            setting = new Replica.Setting(
                    old.venue(), old.venue().config(), old.digest(), old.address(), old.metricsPort(), old.log());
        }
    }

    private void awaitAdmission(BooleanSupplier wantsToStop) {
        long gatheredNs = System.nanoTime() + GATHERING_NS;
        while (!admission.isAdmitted() && !wantsToStop.getAsBoolean() && System.nanoTime() - gatheredNs < 0) {
            probe();
            LockSupport.parkNanos(POLL_INTERVAL_NS);
        }
        if (admission.isAdmitted() || wantsToStop.getAsBoolean()) {
            return;
        }
        tell.accept("waiting for a majority: " + cluster.majority() + " of the "
                + cluster.nodes().size() + " nodes must be running");
        // This one is given no log. It is there to tell clients why they cannot log on.
        try (Replica withoutLog = new Replica(setting, null)) {
            IdleStrategy idle = new SleepingMillisIdleStrategy(1);
            while (!admission.isAdmitted() && !wantsToStop.getAsBoolean()) {
                idle.idle(withoutLog.doWork());
                poll();
            }
        }
    }

    /** Returns true if it must start again: from an earlier snapshot, after a refill, or as Aeron has stopped. */
    private boolean takePart(BooleanSupplier wantsToStop) {
        Throwable failure;
        boolean started;
        boolean behind;
        try (VenueService venue = new VenueService(setting);
                Raft raft = launch(venue)) {
            behind = watch(venue, raft, wantsToStop);
            started = venue.state() != NodeStatus.State.STARTING;
            failure = failureOf(venue, raft);
            if (!started) {
                raft.interrupt();
            }
        }
        if (failure == null) {
            return behind;
        }
        boolean unreadable = failure instanceof JournalDamage
                || failure instanceof ArchiveException
                || failure instanceof ClusterException;
        if (!started && unreadable && StoredLog.passOverSnapshot(setting.venue())) {
            tell.accept("the cluster's newest snapshot cannot be loaded here (" + failure.getMessage()
                    + "); it is passed over, and more of the log is replayed");
            return true;
        }
        if (!started && unreadable && data.logStart() > 0) {
            data.giveUp(new JournalDamage(
                    "no snapshot of the cluster's can be loaded here (" + failure.getMessage()
                            + "), and the log before them has been cut",
                    failure));
            return true;
        }
        if (failure instanceof CurbException known) {
            throw known;
        }
        if (failure instanceof AeronException || failure instanceof AgentTerminationException) {
            rejoinAfter(failure);
            return true;
        }
        throw new IllegalStateException(name() + " has stopped", failure);
    }

    private void rejoinAfter(Throwable failure) {
        long nowNs = System.nanoTime();
        rejoinedNs.removeIf(thenNs -> nowNs - thenNs > REJOINS_WITHIN_NS);
        if (rejoinedNs.size() == MOST_REJOINS) {
            throw new LeftClusterException(name(), failure);
        }
        rejoinedNs.add(nowNs);
        relayNotices();
        tell.accept(name() + " has dropped out of its cluster (" + failure.getMessage() + "), and joins it again");
    }

    private Raft launch(VenueService venue) {
        service = venue;
        return new Raft(setting.venue(), cluster, setting.config(), venue, false, notices::offer);
    }

    /** Returns true if it has fallen too far behind to catch up. */
    private boolean watch(VenueService venue, Raft raft, BooleanSupplier wantsToStop) {
        NodeStatus.State told = NodeStatus.State.STARTING;
        while (!wantsToStop.getAsBoolean() && venue.failure() == null && !raft.isEnding() && !venue.isLeftStopping()) {
            NodeStatus now = status();
            if (now.state() != told) {
                told = now.state();
                tell.accept(name() + ": " + Keywords.of(told) + ", at unit " + now.unit());
            }
            poll();
            data.poll(now, raft, venue.unfinishedSnapshots());
            if (data.hasFallenBehind(now, peers)) {
                return true;
            }
            LockSupport.parkNanos(POLL_INTERVAL_NS);
        }
        long deadlineNs = System.nanoTime() + FAREWELL_NS;
        while (venue.wasToldToStop() && raft.isEnding() && !raft.hasEnded() && System.nanoTime() - deadlineNs < 0) {
            LockSupport.parkNanos(POLL_INTERVAL_NS);
        }
        return false;
    }

    private static @Nullable Throwable failureOf(VenueService venue, Raft raft) {
        if (venue.failure() != null || !raft.isEnding() || venue.wasToldToStop()) {
            return venue.failure();
        }
        return Objects.requireNonNullElseGet(
                raft.lastError(), () -> new AgentTerminationException("Aeron Cluster has stopped"));
    }

    private void poll() {
        relayNotices();
        if (System.nanoTime() - nextProbeNs >= 0) {
            probe();
        }
    }

    /** Returns the others that are set up as this node is. */
    private List<NodeStatus> probe() {
        Collection<NodeStatus> answers =
                StatusProbe.take(cluster, PROBE_TIMEOUT).values();
        admission.consider(answers);
        peers = answers.stream()
                .filter(other -> other.node() != self && other.fingerprint().equals(fingerprint))
                .toList();
        nextProbeNs = System.nanoTime() + PROBE_INTERVAL_NS;
        return peers;
    }

    private NodeStatus status() {
        VenueService venue = service;
        NodeStatus status = venue == null
                ? new NodeStatus(self, NodeStatus.State.WAITING, -1, 0, 0, fingerprint)
                : venue.status(self, fingerprint);
        return status.withLogStart(data.logStart());
    }

    private void relayNotices() {
        for (String notice = notices.poll(); notice != null; notice = notices.poll()) {
            tell.accept(notice);
        }
    }

    private void requireFree(ClusterConfig.Port port) {
        try {
            new DatagramSocket(address().resolve(port)).close();
        } catch (SocketException e) {
            throw new CurbException(
                    name() + " cannot listen on " + address().endpoint(port) + " (" + e.getMessage()
                            + "); run it on that host with its ports free, or change " + ClusterConfig.FILE,
                    e);
        }
    }
}
