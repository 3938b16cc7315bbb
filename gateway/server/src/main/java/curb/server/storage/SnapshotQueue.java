package curb.server.storage;

import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/**
 * The snapshots that the matcher's thread has handed to a sleeping one. They are finished in order, since the {@link
 * ShadowMatcher} can only go forward.
 */
public final class SnapshotQueue implements Agent {
    /** @param notesForShadow null if the image has been filled already */
    private record Job(long unit, @Nullable String notesForShadow, MessageBuffer image, Runnable write) {}

    private final Queue<Job> jobs = new ConcurrentLinkedQueue<>();
    private final ShadowMatcher shadow;
    private final Consumer<String> onShadowFailed;
    private volatile boolean shadowFailed;

    /** @param onShadowFailed is told why. The snapshots that were left to the shadow are then never written */
    SnapshotQueue(ShadowMatcher shadow, Consumer<String> onShadowFailed) {
        this.shadow = shadow;
        this.onShadowFailed = onShadowFailed;
    }

    /** For an image that the live matcher has filled. */
    void add(long unit, MessageBuffer image, Runnable write) {
        jobs.add(new Job(unit, null, image, write));
    }

    /** Has the shadow fill the image first. The unit must have been appended. */
    void addForShadow(long unit, String notes, MessageBuffer image, Runnable write) {
        jobs.add(new Job(unit, notes, image, write));
    }

    /** Counts the one that is being written, whose image is still in use. */
    int size() {
        return jobs.size();
    }

    boolean isEmpty() {
        return jobs.isEmpty();
    }

    boolean hasShadowFailed() {
        return shadowFailed;
    }

    /** Once its thread has stopped: writes those that are ready, and gives up the rest. */
    void drain() {
        shadow.close();
        for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
            if (job.notesForShadow == null) {
                job.write.run();
            }
        }
    }

    @Override
    public String roleName() {
        return "snapshots";
    }

    @Override
    public int doWork() {
        Job job = jobs.peek();
        if (job == null) {
            return 0;
        }
        if (job.notesForShadow == null || (!shadowFailed && advanceShadow(job, job.notesForShadow))) {
            job.write.run();
            jobs.remove();
        } else if (shadowFailed) {
            jobs.remove();
        }
        return 1;
    }

    @Override
    public void onClose() {
        shadow.close();
    }

    private boolean advanceShadow(Job job, String notes) {
        try {
            return shadow.tryCapture(job.unit, notes, job.image);
        } catch (RuntimeException | Error e) {
            shadow.close();
            shadowFailed = true;
            onShadowFailed.accept(e instanceof CurbException ? String.valueOf(e.getMessage()) : e.toString());
            return false;
        }
    }
}
