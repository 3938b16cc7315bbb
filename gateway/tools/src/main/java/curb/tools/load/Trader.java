package curb.tools.load;

import curb.protocol.EventListener;
import curb.protocol.Frames;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import org.HdrHistogram.Histogram;
import org.agrona.DirectBuffer;
import org.agrona.collections.LongArrayQueue;

/** One member under load: it knows which of its commands are still unanswered, and times the rest. */
final class Trader implements EventListener {
    private final LongArrayQueue requestIds = new LongArrayQueue();
    private final LongArrayQueue intendedNs = new LongArrayQueue();
    private final Histogram latencyNs;
    private long answered;
    private long turnedAway;

    Trader(Histogram latencyNs) {
        this.latencyNs = latencyNs;
    }

    void sent(long requestId, long intendedTimeNs) {
        requestIds.addLong(requestId);
        intendedNs.addLong(intendedTimeNs);
    }

    int inFlight() {
        return requestIds.size();
    }

    long answered() {
        return answered;
    }

    long turnedAway() {
        return turnedAway;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        long finished =
                Frames.isReport(Frames.templateId(buffer, offset)) ? Frames.finishedRequestId(buffer, offset) : 0;
        // Answers come in order, so any that this one has overtaken are lost.
        while (!requestIds.isEmpty() && requestIds.peekLong() <= finished) {
            long waitedNs = System.nanoTime() - intendedNs.pollLong();
            if (requestIds.pollLong() == finished) {
                answered++;
                latencyNs.recordValue(Math.min(Math.max(0, waitedNs), latencyNs.getHighestTrackableValue()));
            }
        }
    }

    @Override
    public void onRejected(RejectedDecoder event) {
        turnedAway++;
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        turnedAway++;
    }
}
