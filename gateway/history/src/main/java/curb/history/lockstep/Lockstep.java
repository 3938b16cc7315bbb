package curb.history.lockstep;

import static java.util.Objects.requireNonNull;

import curb.client.Turn;
import curb.client.Turns;
import curb.history.play.Actor;
import curb.history.play.DirectExchange;
import curb.history.play.Timeline;
import curb.journal.ledger.Ledger;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.tools.User;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.agrona.collections.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Runs history and the programs by turns, so that only one of them is ever at work. At one instant the timeline comes
 * first, then what the programs have sent, and then their turns; among programs, the order is that of their seats.
 */
public final class Lockstep {
    /** With no latency, a program that answers each answer would hold history still for ever. */
    static final int MOST_TURNS_AN_INSTANT = 100_000;

    private final Timeline timeline;
    private final DirectExchange exchange;
    private final Admission admission;
    private final long latencyNs;
    private Seat[] seats = {};
    private long lastTurnNs;
    private int turnsThisInstant;

    public Lockstep(Timeline timeline, DirectExchange exchange, Ledger ledger, Set<String> scripted, long latencyNs) {
        this.timeline = timeline;
        this.exchange = exchange;
        this.latencyNs = latencyNs;
        admission = new Admission(exchange, ledger, scripted);
    }

    /** Plays to the end, with programs that are seated in this order. */
    public void run(List<RemoteProgram> programs, User user) {
        Map<Seat, RemoteProgram> bySeat = new HashMap<>();
        for (RemoteProgram program : programs) {
            Seat seat = newSeat();
            seat.submit(program.sent(), new Turn(), timeline.nowNs());
            bySeat.put(seat, program);
        }
        for (Seat seat = nextTurn(); seat != null; seat = nextTurn()) {
            RemoteProgram program = requireNonNull(bySeat.get(seat));
            Turn heard = seat.turn(timeline.nowNs());
            program.take(heard);
            seat.submit(program.sent(), heard, timeline.nowNs());
            if (user.wantsToStop().getAsBoolean()) {
                timeline.interrupt();
            } else if (seat.isGone()) {
                user.tell(program.name() + " left at " + Times.format(timeline.nowNs()) + "; history goes on");
            }
        }
        timeline.finish();
        bySeat.forEach((seat, program) -> {
            if (!seat.isGone()) {
                program.take(seat.farewell(timeline.nowNs()));
            }
        });
    }

    /** Seats a program of this thread's, which runs history whenever it waits. */
    public Turns seatOwn() {
        return new OwnTurns(newSeat());
    }

    /** Plays what is left, as if this thread's program had gone. */
    public void runOut() {
        Turn none = new Turn();
        none.stamp(0, true);
        for (Seat seat : seats) {
            seat.submit(none, none, timeline.nowNs());
        }
        nextTurn();
    }

    private Seat newSeat() {
        Seat seat = new Seat(latencyNs);
        seats = ArrayUtil.add(seats, seat);
        exchange.show(seat);
        return seat;
    }

    /** Runs history up to the next program's turn. Null at the end. */
    private @Nullable Seat nextTurn() {
        while (true) {
            Seat sending = null;
            Seat waking = null;
            long arrivalNs = Actor.NEVER;
            long turnNs = Actor.NEVER;
            for (Seat seat : seats) {
                if (seat.arrivalNs() < arrivalNs) {
                    sending = seat;
                    arrivalNs = seat.arrivalNs();
                } else if (seat.isGone()
                        && seat.arrivalNs() == Actor.NEVER
                        && !seat.sessions().isEmpty()) {
                    admission.disconnect(seat);
                }
                if (seat.turnNs() < turnNs) {
                    waking = seat;
                    turnNs = seat.turnNs();
                }
            }
            long ownNs = Math.max(timeline.nowNs(), Math.min(arrivalNs, turnNs));
            if (timeline.stepIfDueBy(ownNs)) {
                continue;
            }
            if (ownNs > timeline.endNs()) {
                return null;
            } else if (sending != null && arrivalNs <= ownNs) {
                timeline.moveTo(ownNs);
                arrive(sending, ownNs);
            } else {
                startTurn(ownNs);
                return waking;
            }
        }
    }

    private void arrive(Seat seat, long nowNs) {
        seat.arrive(
                (session, buffer, offset, length) -> admission.onFrame(seat, session, nowNs, buffer, offset, length));
    }

    private void startTurn(long nowNs) {
        timeline.moveTo(nowNs);
        timeline.glance();
        turnsThisInstant = nowNs == lastTurnNs ? turnsThisInstant + 1 : 0;
        lastTurnNs = nowNs;
        if (turnsThisInstant > MOST_TURNS_AN_INSTANT) {
            throw new CurbException("history is stuck at " + Times.format(nowNs) + ": a program keeps sending, or"
                    + " waking, at that instant; have it wait, or give a --latency");
        }
    }

    private final class OwnTurns implements Turns {
        private final Seat seat;

        OwnTurns(Seat seat) {
            this.seat = seat;
        }

        @Override
        public long startNs() {
            return timeline.nowNs();
        }

        @Override
        public void take(Turn sent, Turn heard) {
            seat.submit(sent, heard, timeline.nowNs());
            if (sent.isLast()) {
                return;
            }
            if (nextTurn() == null) {
                timeline.finish();
                seat.farewell(timeline.nowNs());
            } else {
                seat.turn(timeline.nowNs());
            }
        }

        @Override
        public void close() {}
    }
}
