package curb.benchmarks.venue;

import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.Samples;
import curb.journal.recovery.Verification;
import curb.protocol.CurbException;
import curb.tools.Json;
import curb.tools.OwnVenue;
import curb.tools.Via;
import curb.tools.load.LoadReport;
import curb.venue.Venue;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "throughput",
        description = "Commands a second through the gateway, and in journal verify, beside bare Chronicle appends.")
public final class ThroughputBenchmark implements Callable<Integer> {
    /** About a command without its events, which the journal must hold too. */
    private static final int APPEND_BYTES = 64;

    private static final String MILLIONS = "million a second";

    @Mixin
    Race race = new Race();

    @Mixin
    Stand stand = new Stand();

    private final Samples bare = new Samples("bare appends of " + APPEND_BYTES + " bytes", MILLIONS);
    private final Samples floor = new Samples("bare appends of " + Stand.UNIT_BYTES + " bytes", MILLIONS);
    private final Samples live = new Samples("through the gateway, with journal and feed", MILLIONS);
    private final Samples udp = new Samples("the same over UDP", MILLIONS);
    private final Samples replay = new Samples("journal verify", MILLIONS);
    private long collections;

    @Override
    public Integer call() {
        stand.warmUp(race, () -> round(false));
        for (int round = 0; round < race.rounds(); round++) {
            round(true);
        }
        // Last, so that the code of the rounds above is compiled for IPC alone. The first is a warm-up.
        overUdp();
        for (int round = 0; round < (race.isQuick() ? 1 : race.rounds()); round++) {
            udp.add(overUdp() / 1e6);
        }
        Json figures = new Json();
        Json raw = new Json();
        race.report(figures, "live", live.over(bare), "commands through the gateway, none lost, over bare appends");
        race.report(figures, "liveFloor", live.over(floor), "the same over bare appends of as many bytes");
        race.report(figures, "replay", replay.over(bare), "commands verified, over bare appends");
        race.report(raw, "appendsMillions", bare);
        race.report(raw, "floorMillions", floor);
        race.report(raw, "liveMillions", live);
        race.report(raw, "udpMillions", udp);
        race.report(raw, "replayMillions", replay);
        race.say("  " + collections + " garbage collections under load");
        race.finish(figures.put("collections", collections).put("raw", raw));
        return 0;
    }

    private void round(boolean counts) {
        double appends = BareAppends.perSecond(APPEND_BYTES, race.isQuick() ? 500_000 : 3_000_000);
        double unitAppends = BareAppends.perSecond(Stand.UNIT_BYTES, race.isQuick() ? 200_000 : 2_000_000);
        try (OwnVenue own = stand.openPinned()) {
            AtomicLong before = new AtomicLong();
            LoadReport report = Stand.load(own.venue(), Via.IPC, 0, lap(), () -> {
                System.gc();
                before.set(collections());
            });
            long collected = collections() - before.get();
            own.stop();
            double verified = verifiedPerSecond(own.venue(), report.sent());
            if (counts) {
                bare.add(appends / 1e6);
                floor.add(unitAppends / 1e6);
                live.add(report.perSecond() / 1e6);
                replay.add(verified / 1e6);
                collections += collected;
            }
        }
    }

    private double overUdp() {
        try (OwnVenue own = stand.openPinned()) {
            return Stand.load(own.venue(), Via.UDP, 0, lap(), () -> {}).perSecond();
        }
    }

    private Duration lap() {
        return Duration.ofMillis(race.isQuick() ? 700 : 2_000);
    }

    private static double verifiedPerSecond(Venue venue, long sent) {
        long startNs = System.nanoTime();
        Verification outcome = Verification.of(venue.journal(), null, units -> {});
        long elapsedNs = System.nanoTime() - startNs;
        if (!outcome.passed() || outcome.units() < sent) {
            throw new CurbException("the journal of " + sent + " commands does not verify: " + outcome);
        }
        return outcome.units() * 1e9 / elapsedNs;
    }

    private static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }
}
