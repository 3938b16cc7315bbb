package curb.server.sequencer;

import curb.protocol.MessageBuffer;
import curb.sbe.Parting;
import curb.server.egress.Egress;
import curb.server.ingress.Ingress;
import curb.server.metrics.Meters;
import curb.server.storage.Storage;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/**
 * A cluster's sequencer: the order of commands is the order of the replicated log. It is a {@link LocalSequencer} cut
 * in two. On the leader, the {@link Proposer} copies the inbound ring into the log; on every node, the {@link Applier}
 * applies what has been committed. It knows nothing of how the log is agreed on.
 *
 * <p>Ingress and egress must run on its thread. Every time that it is given is the cluster's, from the log.
 */
public final class ReplicatedSequencer implements Agent {
    private final Storage storage;
    private final Meters meters;
    private final String digest;
    private final AdminHandler admin;
    private final Proposer proposer;
    private final Applier applier;

    /**
     * @param digest changes whenever the configuration does
     * @param snapshot that the context's matcher was restored from, if any
     */
    public ReplicatedSequencer(
            SequencerContext context,
            Ingress ingress,
            Egress egress,
            String digest,
            @Nullable ClusterSnapshot snapshot) {
        this.digest = digest;
        storage = context.storage();
        meters = context.meters();
        admin = new AdminHandler(context);
        proposer = new Proposer(context, ingress, egress);
        applier = new Applier(context, admin, proposer, egress);
        if (snapshot != null) {
            snapshot.restore(applier);
        }
    }

    /** For any thread: whether the operator has said {@code stop} to the present leader. */
    public boolean wasAskedToStop() {
        return admin.wasAskedToStop();
    }

    @Override
    public String roleName() {
        return "sequencer";
    }

    @Override
    public int doWork() {
        meters.countTurn();
        return proposer.doWork();
    }

    /** On the leader: asks for the venue. Sessions are admitted once the log has agreed. */
    public void claim(ReplicatedLog log) {
        proposer.claim(log);
    }

    /** From a claim until the node steps down, which it may do by itself. */
    public boolean hasClaimed() {
        return proposer.isActive();
    }

    public boolean isLeading() {
        return applier.isLeading();
    }

    /** Gives up the way into the log. Every client is told why, and looks for the next leader. */
    public void stepDown(Parting reason) {
        proposer.stepDown(reason);
    }

    /** Takes a committed message. */
    public void onMessage(long author, long timeNs, DirectBuffer buffer, int offset, int length) {
        applier.onMessage(author, timeNs, buffer, offset, length);
        if (LogEntries.kind(buffer, offset) == LogEntries.CLAIM && isLeading()) {
            if (!applier.seededDigest().equals(digest)) {
                proposer.seed(digest, applier.venueTimeNs());
            }
            proposer.admitLogons();
        }
    }

    public void onTimer(long timeNs) {
        applier.onTime(timeNs);
    }

    public void onAuthorGone(long author, long timeNs) {
        applier.onAuthorGone(author, timeNs);
    }

    /** Ends every session, at the same point on every node. A time of 0 leaves the venue's clock where it is. */
    public void onNewTerm(long timeNs) {
        stepDown(Parting.NO_MAJORITY);
        applier.endLeadership(timeNs);
        admin.forgetStop();
    }

    /** When {@link #onTimer} is next wanted; {@code Long.MAX_VALUE} for never. */
    public long nextDeadlineNs() {
        return applier.nextDeadlineNs();
    }

    public boolean wantsSnapshot() {
        return storage.snapshotter().isDue();
    }

    /** The whole state, as a {@link ClusterSnapshot}. The matcher's part is also written beside the journal. */
    public MessageBuffer snapshot() {
        return ClusterSnapshot.encode(applier, storage.snapshotter().captureForCluster());
    }

    /**
     * The same, but with no pause for large books: they follow on another thread.
     *
     * @param onWhole is run, by either thread, once a node could start from it; never, if its books fail
     */
    public MessageBuffer snapshot(Runnable onWhole) {
        // After a stop, that thread would not finish them.
        if (!wasAskedToStop() && storage.snapshotter().tryLeaveBooksToShadow(onWhole)) {
            return ClusterSnapshot.encode(applier, ClusterSnapshot.referenceTo(storage.matcher()));
        }
        MessageBuffer whole = snapshot();
        onWhole.run();
        return whole;
    }
}
