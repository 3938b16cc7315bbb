package curb.cluster;

import curb.journal.JournalDamage;
import curb.protocol.CurbException;
import curb.server.Replica;
import curb.venue.ClusterConfig;
import curb.venue.NodeStatus;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a node's log short, and its data fit to start from: when that is damaged, or the others have cut the log that
 * it needs, it is refilled from another node. It runs on the node's own thread.
 */
final class NodeData implements AutoCloseable {
    private static final long PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long LEADER_PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);

    private final Venue venue;
    private final ClusterConfig cluster;
    private final Supplier<List<NodeStatus>> peers;
    private final Consumer<String> tell;
    private final Lock files = new ReentrantLock();
    private final LogCutter cutter;
    private final @Nullable RefillSource source;

    /** Why it cannot start from what it has. */
    private @Nullable CurbException fault;

    private long logEnd;
    private @Nullable String lastFailure;

    /**
     * @param peers asks the other nodes that are set up as this one is
     * @param notices for any thread
     */
    NodeData(
            Venue venue,
            VenueConfig config,
            Supplier<List<NodeStatus>> peers,
            Consumer<String> tell,
            Consumer<String> notices) {
        this.venue = venue;
        this.peers = peers;
        this.tell = tell;
        cluster = venue.cluster();
        cutter = new LogCutter(venue, config.storage().snapshotsKept(), files, tell);
        source = listen(cluster.nodes().get(cluster.self().orElseThrow()), notices);
    }

    /** For any thread. */
    long logStart() {
        return cutter.logStart();
    }

    /** Mends what a crash left of the journal. It throws at damage, unless another node is there to repair that. */
    void mend(LongConsumer progress) {
        try {
            if (Refill.wasInterrupted(venue)) {
                throw new JournalDamage(venue.folder() + " was being refilled when it stopped");
            }
            Replica.mendJournal(venue, progress, tell);
        } catch (JournalDamage e) {
            giveUp(e);
        }
    }

    /** The node's own data will not do. It throws, unless another node is there to refill it. */
    void giveUp(CurbException cause) {
        if (peers.get().isEmpty()) {
            throw withAdvice(cause);
        }
        fault = cause;
    }

    /** Before Aeron is started: refills the node if it must be. Returns whether it did. */
    boolean prepare(BooleanSupplier wantsToStop) {
        long deadlineNs = System.nanoTime() + LEADER_PATIENCE_NS;
        boolean refilled = false;
        while (!wantsToStop.getAsBoolean()) {
            CurbException known = fault == null ? readLog() : fault;
            List<NodeStatus> others = peers.get();
            // Only a leader is sure to have all that this node has helped to commit.
            NodeStatus other = known == null ? aheadOf(logEnd, others) : leaderOf(others);
            if (other != null) {
                refilled |= refill(
                        other,
                        known == null ? "the log that it needs has been cut" : String.valueOf(known.getMessage()),
                        wantsToStop);
                deadlineNs = System.nanoTime() + LEADER_PATIENCE_NS;
            } else if (known == null) {
                break;
            } else if (System.nanoTime() - deadlineNs > 0) {
                throw withAdvice(known);
            } else {
                LockSupport.parkNanos(PAUSE_NS);
            }
        }
        return refilled;
    }

    /** Whether a running node can no longer catch up, as after it was cut off for some snapshots. */
    boolean hasFallenBehind(NodeStatus own, List<NodeStatus> others) {
        return !own.state().isLevel() && aheadOf(Math.max(logEnd, own.position()), others) != null;
    }

    void poll(NodeStatus own, Raft raft, Set<Long> unfinishedSnapshots) {
        if (source != null) {
            source.dropIfStalled();
        }
        if (own.state().isLevel()) {
            cutter.poll(raft, unfinishedSnapshots);
        }
    }

    @Override
    public void close() {
        CloseHelper.close(source);
    }

    private @Nullable CurbException readLog() {
        Recordings.endOpenOnes(StoredLog.archiveFolder(venue), tell);
        StoredLog stored = StoredLog.of(venue);
        if (!stored.canBeStarted()) {
            fault = new JournalDamage(venue.clusterLog() + " has a log that is cut, and no snapshot to start it from");
            return fault;
        }
        cutter.startFrom(stored);
        logEnd = stored.end();
        return null;
    }

    /** A node whose log starts beyond that position has a snapshot of all that was committed up to there. */
    private static @Nullable NodeStatus aheadOf(long position, List<NodeStatus> others) {
        NodeStatus leader = leaderOf(others);
        return (leader == null ? others.stream() : Stream.of(leader))
                .filter(other -> other.logStart() > position)
                .max(Comparator.comparingLong(NodeStatus::position))
                .orElse(null);
    }

    private static @Nullable NodeStatus leaderOf(List<NodeStatus> others) {
        return others.stream()
                .filter(other -> other.state() == NodeStatus.State.LEADER)
                .max(Comparator.comparingLong(NodeStatus::term))
                .orElse(null);
    }

    private boolean refill(NodeStatus other, String why, BooleanSupplier wantsToStop) {
        ClusterConfig.Address address = cluster.nodes().get(other.node());
        if (lastFailure == null) {
            tell.accept("this node takes its data from " + other.name() + ", because " + why);
        }
        files.lock();
        try {
            Path aside = new Refill(venue, wantsToStop).from(address);
            tell.accept(
                    "refilled from " + other.name() + (aside == null ? "" : "; the journal as it was is in " + aside));
            fault = null;
            lastFailure = null;
            return true;
        } catch (IOException | CurbException e) {
            fault = Refill.wasInterrupted(venue) ? new JournalDamage("its last refill failed half way") : fault;
            String failure =
                    "cannot refill over TCP from " + address.endpoint(RefillLine.PORT) + " (" + e.getMessage() + ")";
            if (!failure.equals(lastFailure) && !wantsToStop.getAsBoolean()) {
                tell.accept(failure + "; trying again");
            }
            lastFailure = failure;
            LockSupport.parkNanos(PAUSE_NS);
            return false;
        } finally {
            files.unlock();
        }
    }

    private CurbException withAdvice(CurbException cause) {
        return cluster.nodes().size() == 1
                ? cause
                : new JournalDamage(
                        cause.getMessage()
                                + "; start this node while the others have a leader, and it is refilled from that",
                        cause);
    }

    private @Nullable RefillSource listen(ClusterConfig.Address self, Consumer<String> notices) {
        try {
            return new RefillSource(venue, self.resolve(RefillLine.PORT), files, notices);
        } catch (IOException e) {
            notices.accept("no other node can be refilled from this one: it cannot listen on TCP "
                    + self.endpoint(RefillLine.PORT) + " (" + e.getMessage() + ")");
            return null;
        }
    }
}
