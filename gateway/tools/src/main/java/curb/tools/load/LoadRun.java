package curb.tools.load;

import curb.client.Connection;
import curb.client.Session;
import curb.protocol.CurbException;
import curb.protocol.Frames;
import curb.protocol.Request;
import curb.protocol.Transport;
import curb.sbe.Question;
import curb.sbe.Role;
import curb.tools.Access;
import curb.tools.Progress;
import curb.tools.User;
import curb.tools.flow.Flow;
import curb.tools.flow.Step;
import curb.venue.Venue;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.YieldingIdleStrategy;

/** Sends a flow to a running venue as two members, and reads the public feed, all on one spinning thread. */
public final class LoadRun {
    private static final int BURST = 32;
    private static final long SILENCE_LIMIT_NS =
            Transport.LIVENESS_TIMEOUT.plusSeconds(5).toNanos();

    private final Histogram latencyNs = new Histogram(TimeUnit.MINUTES.toNanos(10), 3);
    private final Trader maker = new Trader(latencyNs);
    private final Trader taker = new Trader(latencyNs);
    private final Tape tape = new Tape();
    private final Step step = new Step();
    private final Request request = new Request();
    private final Connection connection;
    private final Session makerSession;
    private final Session takerSession;
    private final Session feed;
    private final Flow flow;
    private final Pace pace;
    private final User user;
    private final long idBase;
    private long sent;
    private boolean stepWaiting;

    /** Logs on as the venue's first two members, and lists the flow's stock if need be. */
    public LoadRun(Venue venue, Connection connection, Flow flow, Pace pace, User user) {
        List<String> members = List.copyOf(venue.config().members().keySet());
        if (members.size() < 2) {
            throw new CurbException("load needs two members, and " + venue.folder() + " has " + members.size());
        }
        this.connection = connection;
        this.flow = flow;
        this.pace = pace.at(venue);
        this.user = user;
        makerSession = connection.logOn(Access.member(venue, members.get(0)), maker);
        takerSession = connection.logOn(Access.member(venue, members.get(1)), taker);
        feed = connection.logOn(Access.staff(venue, Role.FEED_READER), tape);
        tape.instrumentId = Access.list(venue, connection, feed, flow.symbol());
        idBase = Math.max(makerSession.lastRequestId(), takerSession.lastRequestId());
    }

    public LoadReport run() {
        long startNs = System.nanoTime();
        long elapsedNs;
        String interruption = null;
        try {
            drive(startNs);
            elapsedNs = System.nanoTime() - startNs;
            feed.ask(Question.BOOK, tape.instrumentId);
        } catch (CurbException e) {
            elapsedNs = System.nanoTime() - startNs;
            interruption = e.getMessage();
        }
        return new LoadReport(
                sent,
                sent - answered(),
                maker.turnedAway() + taker.turnedAway(),
                tape.trades,
                tape.shares,
                tape.resting,
                tape.bid,
                tape.ask,
                answered() * 1e9 / elapsedNs,
                latencyNs,
                interruption);
    }

    private void drive(long startNs) {
        Progress progress = new Progress(user);
        long lastHeardNs = startNs;
        boolean sending = true;
        while (sending || inFlight() > 0) {
            long nowNs = System.nanoTime();
            long sentBefore = sent;
            sending = sending && !user.wantsToStop().getAsBoolean() && sendDue(startNs, nowNs - startNs);
            long before = answered();
            // Where cores are few, yielding lets the JIT compiler run here and not on the venue's core.
            YieldingIdleStrategy.INSTANCE.idle(connection.poll() + (int) (sent - sentBefore));
            if (answered() != before || inFlight() == 0) {
                lastHeardNs = nowNs;
            } else if (nowNs - lastHeardNs > SILENCE_LIMIT_NS) {
                throw new CurbException("the venue has stopped answering");
            }
            makerSession.requireOpen();
            takerSession.requireOpen();
            if (progress.isDue()) {
                String of = flow.length() == Long.MAX_VALUE ? "" : " of " + Progress.count(flow.length());
                progress.report("sent " + Progress.count(sent) + of + ", " + Progress.count(tape.trades) + " trades");
            }
        }
    }

    /** Returns false once there is no more to send. */
    private boolean sendDue(long startNs, long elapsedNs) {
        for (int i = 0; i < BURST; i++) {
            long intendedNs = pace.intendedNs(sent, elapsedNs);
            stepWaiting = stepWaiting || flow.next(step);
            if (!stepWaiting || pace.isOver(intendedNs, elapsedNs)) {
                return false;
            }
            if (intendedNs > elapsedNs || inFlight() >= pace.window() || !trySend(startNs + intendedNs)) {
                break;
            }
            stepWaiting = false;
            sent++;
        }
        return true;
    }

    private boolean trySend(long intendedNs) {
        boolean taking = step.kind() == Step.Kind.TAKE;
        // Two sessions are two streams, which the venue may interleave as it likes.
        if (flow.isOrdered() && (taking ? maker : taker).inFlight() > 0) {
            return false;
        }
        if (!(taking ? takerSession : makerSession).trySend(step.encode(request, tape.instrumentId, idBase))) {
            return false;
        }
        (taking ? taker : maker).sent(Frames.requestId(request.buffer(), 0), intendedNs);
        return true;
    }

    private long answered() {
        return maker.answered() + taker.answered();
    }

    private int inFlight() {
        return maker.inFlight() + taker.inFlight();
    }
}
