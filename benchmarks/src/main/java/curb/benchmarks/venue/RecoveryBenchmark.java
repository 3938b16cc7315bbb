package curb.benchmarks.venue;

import curb.benchmarks.flows.BusyDeepBook;
import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.RoundTrips;
import curb.benchmarks.measure.Samples;
import curb.matcher.Matcher;
import curb.notation.Keywords;
import curb.protocol.MessageBuffer;
import curb.tools.Json;
import curb.tools.OwnVenue;
import curb.tools.Progress;
import curb.tools.Via;
import curb.venue.VenueConfig;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "recovery", description = "The time to recover, the pause of a snapshot, and the cost of sync.")
public final class RecoveryBenchmark implements Callable<Integer> {
    @Mixin
    Race race = new Race();

    @Mixin
    Stand stand = new Stand();

    private final Json figures = new Json();
    private final Json raw = new Json();

    @Override
    public Integer call() {
        recover(race.isQuick() ? 10_000 : 100_000);
        snapshot(race.isQuick() ? 100_000 : 1_000_000);
        sync();
        try (OwnVenue own = stand.openPinned()) {
            new SnapshotPause(race, stand.idle())
                    .report(own.venue(), own.venue().journal(), figures, raw);
        }
        race.finish(figures.put("raw", raw));
        return 0;
    }

    private void recover(int tail) {
        try (GrowingJournal journal = new GrowingJournal()) {
            Samples shortJournal = grow(journal, 2 * tail, tail, 3 * tail);
            Samples longJournal = grow(journal, 26 * tail, tail, 30 * tail);
            journal.append(9 * tail);
            Samples longTail = recover(journal, 10 * tail, 39 * tail);
            race.report(
                    figures,
                    "longerJournal",
                    longJournal.over(shortJournal),
                    "recovery of a journal ten times as long");
            race.report(
                    figures,
                    "longerTail",
                    longTail.over(longJournal),
                    "recovery with ten times as much after the snapshot");
            race.report(raw, "shortJournalMs", shortJournal);
            race.report(raw, "longJournalMs", longJournal);
            race.report(raw, "longTailMs", longTail);
        }
    }

    private Samples grow(GrowingJournal journal, int beforeSnapshot, int afterSnapshot, int length) {
        journal.append(beforeSnapshot);
        journal.snapshot();
        journal.append(afterSnapshot);
        return recover(journal, afterSnapshot, length);
    }

    private Samples recover(GrowingJournal journal, int afterSnapshot, int length) {
        return race.sample(
                Progress.count(length) + " commands, " + Progress.count(afterSnapshot) + " after the snapshot",
                () -> journal.recoveryMillis(afterSnapshot));
    }

    private void snapshot(int orders) {
        BusyDeepBook book = new BusyDeepBook(BusyDeepBook.Traffic.SCATTERED, orders);
        MessageBuffer image = new MessageBuffer();
        DoubleSupplier save = () -> {
            image.clear();
            return Race.millis(() -> book.matcher().save(image));
        };
        Samples fresh = race.sample("saving, with the orders in memory as they came", save);
        for (int commands = 0; commands < 3 * orders; commands += book.lap()) {
            book.prepare();
        }
        Samples churned = race.sample("saving, once trading has scattered them", save);
        race.say("snapshotPauseMs: a snapshot of " + Progress.count(orders) + " orders, in "
                + Progress.count(image.length()) + " bytes");
        figures.put("snapshotPauseMs", churned.median(), 1)
                .put("snapshotBytes", image.length())
                .put("snapshotOrders", orders);
        race.report(raw, "saveFreshMs", fresh);
        race.report(raw, "saveScatteredMs", churned);
        race.report(
                raw,
                "restoreMs",
                race.sample(
                        "restoring",
                        () -> Race.millis(() -> Matcher.restore(orders, image.buffer(), 0, image.length()))));
    }

    private void sync() {
        Mode process = new Mode(VenueConfig.Durability.PROCESS);
        Mode sync = new Mode(VenueConfig.Durability.SYNC);
        stand.warmUp(race, () -> new Mode(VenueConfig.Durability.PROCESS).round());
        for (int round = 0; round < Math.min(3, race.rounds()); round++) {
            process.round();
            sync.round();
        }
        race.report(
                figures,
                "syncLatency",
                sync.trips.p50.over(process.trips.p50),
                "an order's round trip with sync, over that without");
        race.report(raw, "processP50us", process.trips.p50);
        race.report(raw, "syncP50us", sync.trips.p50);
        race.report(raw, "syncP99us", sync.trips.p99);
        race.report(
                figures,
                "syncThroughput",
                sync.flatOut.over(process.flatOut),
                "commands a second with sync, over those without");
        race.report(raw, "processPerSecond", process.flatOut);
        race.report(raw, "syncPerSecond", sync.flatOut);
    }

    private final class Mode {
        private final VenueConfig.Durability durability;
        private final RoundTrips trips;
        private final Samples flatOut;

        Mode(VenueConfig.Durability durability) {
            this.durability = durability;
            trips = new RoundTrips(Keywords.of(durability));
            flatOut = new Samples(Keywords.of(durability), "a second");
        }

        void round() {
            Duration length = Duration.ofMillis(race.isQuick() ? 300 : 800);
            try (OwnVenue own = new OwnVenue(stand.draft(2).durability(durability), null)) {
                stand.ping(own.venue(), Via.IPC, trips, length);
                flatOut.add(Stand.load(own.venue(), 0, length).perSecond());
            }
        }
    }
}
