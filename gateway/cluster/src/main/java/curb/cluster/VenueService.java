package curb.cluster;

import static java.util.Objects.requireNonNull;

import curb.protocol.MessageBuffer;
import curb.sbe.Parting;
import curb.server.Replica;
import curb.server.sequencer.ReplicatedSequencer;
import curb.venue.NodeStatus;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.cluster.codecs.CloseReason;
import io.aeron.cluster.service.ClientSession;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredService;
import io.aeron.exceptions.AeronException;
import io.aeron.logbuffer.Header;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.agrona.SemanticVersion;
import org.agrona.concurrent.AgentTerminationException;
import org.jspecify.annotations.Nullable;

/**
 * The venue as a clustered service. Aeron reports what a callback throws and goes on to the next entry, so each one
 * catches for itself, and after the first error nothing more is applied.
 */
final class VenueService implements ClusteredService, AutoCloseable {
    private static final long NEVER = Long.MAX_VALUE;

    private final Replica.Setting setting;

    private @Nullable Cluster cluster;
    private @Nullable ConsensusCounters consensus;
    private @Nullable LogSession logSession;
    private long alarmNs = NEVER;

    // For the node's own thread to read.
    private final Set<Long> unfinishedSnapshots = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Replica replica;
    private volatile @Nullable Throwable failure;
    private volatile NodeStatus.State state = NodeStatus.State.STARTING;
    private volatile long term = Aeron.NULL_VALUE;
    private volatile long position;
    private volatile boolean leftStopping;

    VenueService(Replica.Setting setting) {
        this.setting = setting;
    }

    NodeStatus status(int node, Map<String, String> fingerprint) {
        Replica running = replica;
        return new NodeStatus(node, state, term, position, running == null ? 0 : running.journaledUnit(), fingerprint);
    }

    NodeStatus.State state() {
        return state;
    }

    @Nullable
    Throwable failure() {
        return failure;
    }

    /** The positions of those that Aeron may have listed, but whose books are not on disk. The set is live. */
    Set<Long> unfinishedSnapshots() {
        return unfinishedSnapshots;
    }

    boolean wasToldToStop() {
        Replica running = replica;
        return running != null && running.sequencer().wasAskedToStop();
    }

    /** Whether it was told to stop the cluster, and lost the lead before it could. */
    boolean isLeftStopping() {
        return leftStopping;
    }

    @Override
    public void onStart(Cluster host, @Nullable Image snapshot) {
        cluster = host;
        try {
            consensus = new ConsensusCounters(host);
            replica =
                    new Replica(setting, snapshot == null ? null : SnapshotStream.read(snapshot, host.idleStrategy()));
            replica().pin();
        } catch (RuntimeException | Error e) {
            failure = e;
            throw new AgentTerminationException(e);
        }
    }

    @Override
    public void onSessionOpen(ClientSession session, long timeNs) {}

    @Override
    public void onSessionMessage(
            ClientSession session, long timeNs, DirectBuffer buffer, int offset, int length, Header header) {
        if (failure != null) {
            return;
        }
        try {
            sequencer().onMessage(session.id(), timeNs, buffer, offset, length);
            setAlarm();
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    @Override
    public void onSessionClose(ClientSession session, long timeNs, CloseReason reason) {
        apply(() -> {
            sequencer().onAuthorGone(session.id(), timeNs);
            if (logSession != null && logSession.author() == session.id()) {
                stepDown();
            }
        });
    }

    @Override
    public void onTimerEvent(long deadlineNs, long timeNs) {
        apply(() -> {
            alarmNs = deadlineNs == alarmNs ? NEVER : alarmNs;
            sequencer().onTimer(timeNs);
        });
    }

    @Override
    public void onNewLeadershipTermEvent(
            long termId,
            long logPosition,
            long timeNs,
            long termBase,
            int leader,
            int logSession,
            TimeUnit unit,
            int version) {
        apply(() -> {
            stepDown();
            term = termId;
            alarmNs = NEVER;
            // From format 2, this is not the wall clock's time (see ConsensusClock), and must not move the venue's.
            sequencer().onNewTerm(SemanticVersion.major(version) == 1 ? timeNs : 0);
        });
    }

    @Override
    public void onTakeSnapshot(ExclusivePublication publication) {
        apply(() -> {
            Long at = cluster().logPosition();
            unfinishedSnapshots.add(at);
            MessageBuffer snapshot = sequencer().snapshot(() -> unfinishedSnapshots.remove(at));
            SnapshotStream.write(snapshot, publication, cluster().idleStrategy());
        });
        if (failure != null) {
            // Only an exception keeps Aeron from recording the snapshot as good.
            throw new AgentTerminationException(failure);
        }
    }

    @Override
    public void onRoleChange(Cluster.Role role) {}

    @Override
    public void onTerminate(Cluster host) {}

    /** Aeron also calls it while a snapshot waits for the archive, so clients are heard and answered meanwhile. */
    @Override
    public int doBackgroundWork(long nowNs) {
        if (failure != null) {
            return 0;
        }
        try {
            int work = replica().doWork();
            ConsensusCounters module = requireNonNull(consensus);
            if (module.leads(term)) {
                lead(module, nowNs);
            } else {
                stepDown();
                leftStopping = replica().wantsShutdown() && !module.leads(term);
            }
            if (module.hasStarted()) {
                state = sequencer().isLeading() ? NodeStatus.State.LEADER : module.state();
            }
            position = cluster().logPosition();
            return work;
        } catch (RuntimeException | Error e) {
            fail(e);
            return 0;
        }
    }

    /** Once the service's thread has ended. */
    @Override
    public void close() {
        try (Replica running = replica) {
            if (running != null && failure == null) {
                running.seeClientsOff();
            }
        }
    }

    private void lead(ConsensusCounters module, long nowNs) {
        if (replica().wantsShutdown()) {
            module.requestShutdown();
        } else if (sequencer().isLeading() && sequencer().wantsSnapshot()) {
            module.requestSnapshot();
        }
        try {
            logSession = logSession == null
                    ? new LogSession(cluster().aeron(), cluster().context().errorHandler())
                    : logSession;
            if (logSession.poll(nowNs) && !sequencer().hasClaimed()) {
                sequencer().claim(logSession);
            }
        } catch (AeronException e) {
            setting.log().accept("the leader could not open the log, and tries again: " + e.getMessage());
            stepDown();
        }
    }

    private void stepDown() {
        if (logSession != null) {
            sequencer().stepDown(Parting.NO_MAJORITY);
            logSession.close();
            logSession = null;
        }
    }

    private void apply(Runnable entry) {
        if (failure != null) {
            return;
        }
        try {
            entry.run();
            setAlarm();
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    /**
     * Each timer is named by its deadline, and none is cancelled: one that is no longer wanted moves nothing. Under
     * one name, a follower's consensus module could take a new timer for one that has already fired.
     */
    private void setAlarm() {
        long dueNs = sequencer().nextDeadlineNs();
        if (dueNs < alarmNs) {
            alarmNs = dueNs;
            while (!cluster().scheduleTimer(dueNs, dueNs)) {
                cluster().idleStrategy().idle();
            }
        }
    }

    private void fail(Throwable error) {
        failure = error;
        replica().fail(error);
    }

    private Replica replica() {
        return requireNonNull(replica);
    }

    private ReplicatedSequencer sequencer() {
        return replica().sequencer();
    }

    private Cluster cluster() {
        return requireNonNull(cluster);
    }
}
