package curb.benchmarks.venue;

import curb.benchmarks.measure.PacedTrips;
import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.RoundTrips;
import curb.tools.Json;
import curb.tools.OwnVenue;
import curb.tools.Via;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "latency",
        description = "An order's round trip through the gateway and the journal, beside a bare Aeron echo.")
public final class LatencyBenchmark implements Callable<Integer> {
    private static final int PACED_RATE = 100_000;

    @Mixin
    Race race = new Race();

    @Mixin
    Stand stand = new Stand();

    @Override
    public Integer call() {
        Json figures = new Json();
        compare(Via.IPC, "ipc", figures);
        compare(Via.UDP, "udp", figures);
        comparePaced(figures);
        race.finish(figures);
        return 0;
    }

    private void compare(Via via, String key, Json figures) {
        Duration length = Duration.ofMillis(race.isOnce() ? 200 : race.isQuick() ? 400 : 1_000);
        RoundTrips unused = new RoundTrips("warm-up");
        stand.warmUp(race, () -> round(via, unused, unused, unused, length));
        RoundTrips bare = new RoundTrips("bare echo");
        RoundTrips floor = new RoundTrips("echo with an append");
        RoundTrips curb = new RoundTrips("Curb");
        for (int round = 0; round < race.rounds(); round++) {
            round(via, bare, floor, curb, length);
        }
        Json raw = new Json();
        race.report(figures, key + "P50", curb.p50.overInEachRound(bare.p50), "Curb's median over the echo's");
        race.report(raw, "curbP50us", curb.p50);
        race.report(raw, "echoP50us", bare.p50);
        race.report(figures, key + "P99", curb.p99.overInEachRound(bare.p99), "the same at the 99th percentile");
        race.report(raw, "curbP99us", curb.p99);
        race.report(raw, "echoP99us", bare.p99);
        if (via == Via.IPC) {
            race.report(
                    figures, "ipcFloor", curb.p50.overInEachRound(floor.p50), "Curb's median over an appending echo's");
            race.report(raw, "floorP50us", floor.p50);
            race.report(raw, "floorP99us", floor.p99);
        }
        figures.put(key + "Raw", raw);
    }

    private void comparePaced(Json figures) {
        Duration length = Duration.ofMillis(race.isOnce() ? 100 : race.isQuick() ? 1_000 : 4_000);
        PacedTrips unused = new PacedTrips("warm-up");
        stand.warmUp(race, () -> pacedRound(unused, unused, unused, length.dividedBy(4)));
        PacedTrips bare = new PacedTrips("paced echo");
        PacedTrips floor = new PacedTrips("paced echo with an append");
        PacedTrips curb = new PacedTrips("Curb");
        for (int round = 0; round < race.rounds(); round++) {
            pacedRound(bare, floor, curb, length);
        }
        Json raw = new Json();
        race.report(
                figures,
                "pacedP99",
                curb.p99.over(bare.p99),
                "the 99th percentile from the intended time at 100,000 a second, over the echo's");
        race.report(raw, "curbP99us", curb.p99);
        race.report(raw, "echoP99us", bare.p99);
        race.report(raw, "curbP50us", curb.p50);
        race.report(raw, "echoP50us", bare.p50);
        race.report(figures, "pacedFloor", curb.p99.over(floor.p99), "the same over an echo's that appends a unit");
        race.report(raw, "floorP99us", floor.p99);
        figures.put("pacedRaw", raw);
    }

    private void pacedRound(PacedTrips bare, PacedTrips floor, PacedTrips curb, Duration length) {
        try (Echo echo = new Echo(Via.IPC, stand::idle)) {
            bare.measure(echo, PACED_RATE, length, stand.idle());
        }
        try (Echo echo = Echo.appending(stand::idle, Stand.UNIT_BYTES)) {
            floor.measure(echo, PACED_RATE, length, stand.idle());
        }
        try (OwnVenue own = stand.open(2);
                Pinger pinger = new Pinger(own.venue(), Via.IPC, stand.idle())) {
            curb.measure(pinger, PACED_RATE, length, stand.idle());
        }
    }

    private void round(Via via, RoundTrips bare, RoundTrips floor, RoundTrips curb, Duration length) {
        try (Echo echo = new Echo(via, stand::idle)) {
            bare.measure(echo, length);
        }
        if (via == Via.IPC) {
            try (Echo echo = Echo.appending(stand::idle, Echo.MESSAGE_BYTES)) {
                floor.measure(echo, length);
            }
        }
        try (OwnVenue own = stand.open(2)) {
            stand.ping(own.venue(), via, curb, length);
        }
    }
}
