package curb.benchmarks.venue;

import curb.benchmarks.flows.DeepBook;
import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.Samples;
import curb.client.Connection;
import curb.client.Session;
import curb.journal.store.Snapshots;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.Request;
import curb.sbe.AcceptedDecoder;
import curb.sbe.Role;
import curb.tools.Access;
import curb.tools.Json;
import curb.tools.Progress;
import curb.tools.Via;
import curb.venue.Venue;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.IdleStrategy;

/** A member keeps trading on a real venue with a deep book, while the operator has it take snapshots. */
public final class SnapshotPause {
    private static final int IN_FLIGHT = 1_000;

    /** The member sleeps between orders, since it shares its core with whatever writes the snapshot. */
    private static final long NAP_NS = TimeUnit.MICROSECONDS.toNanos(100);

    private static final int ORDERS_TO_A_LOOK = 16;
    private static final long TIMEOUT_NS = TimeUnit.MINUTES.toNanos(2);

    private final Race race;
    private final IdleStrategy idle;
    private final Samples longest = new Samples("the longest order and its cancel", "ms");
    private final Samples written = new Samples("from the operator's command to the file", "ms");
    private final Samples shares = new Samples("the one over the other", "%");
    private int accepted;

    public SnapshotPause(Race race, IdleStrategy idle) {
        this.race = race;
        this.idle = idle;
    }

    /** The venue has two of the {@link Stand}'s members, and writes its snapshots beside that journal. */
    public void report(Venue venue, Path journal, Json figures, Json raw) {
        int orders = race.isOnce() ? 20_000 : 1_000_000;
        rest(venue, orders);
        try (Connection connection = Access.connect(venue, Via.IPC);
                Pinger pinger = new Pinger(venue, Via.IPC, idle)) {
            Session operator = connection.logOn(Access.staff(venue, Role.OPERATOR), new EventListener() {});
            for (int round = 0; round < race.rounds(); round++) {
                round(Snapshots.beside(journal), connection, operator, pinger);
            }
        }
        double ratio = shares.median() / 100;
        race.say("snapshotPause " + Race.ratio(ratio) + ": the longest command during a snapshot of "
                + Progress.count(orders) + " orders, over the time to write it");
        figures.put("snapshotPause", ratio, 3);
        race.report(raw, "longestDuringSnapshotMs", longest);
        race.report(raw, "snapshotWrittenMs", written);
        race.report(raw, "snapshotPausePercent", shares);
    }

    private void rest(Venue venue, int orders) {
        try (Connection connection = Access.connect(venue, Via.IPC)) {
            Session session = connection.logOn(Access.member(venue, Stand.member(1)), new EventListener() {
                @Override
                public void onAccepted(AcceptedDecoder event) {
                    accepted++;
                }
            });
            DeepBook book = new DeepBook();
            for (int i = 1; i <= orders; i++) {
                long id = session.send(book.order(i).id(session.lastRequestId() + 1));
                if (i % IN_FLIGHT == 0 || i == orders) {
                    session.awaitAnswer(id);
                }
            }
        }
        if (accepted != orders) {
            throw new CurbException("the venue accepted only " + accepted + " of " + orders + " orders");
        }
    }

    private void round(Snapshots snapshots, Connection connection, Session operator, Pinger pinger) {
        List<Long> before = snapshots.units();
        long longestNs = 0;
        long startNs = System.nanoTime();
        operator.send(new Request().takeSnapshot());
        // Not any change, since the last round may still be removing an old one.
        while (before.containsAll(snapshots.units())) {
            if (System.nanoTime() - startNs > TIMEOUT_NS) {
                throw new CurbException("the venue wrote no snapshot");
            }
            for (int i = 0; i < ORDERS_TO_A_LOOK; i++) {
                long sentNs = System.nanoTime();
                pinger.roundTripNs();
                longestNs = Math.max(longestNs, System.nanoTime() - sentNs);
                LockSupport.parkNanos(NAP_NS);
            }
            connection.poll();
        }
        long writtenNs = System.nanoTime() - startNs;
        longest.add(longestNs / 1e6);
        written.add(writtenNs / 1e6);
        shares.add(100.0 * longestNs / writtenNs);
    }
}
