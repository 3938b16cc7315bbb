package curb.benchmarks.cluster;

import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.Samples;
import curb.benchmarks.venue.SnapshotPause;
import curb.benchmarks.venue.Stand;
import curb.files.Folders;
import curb.protocol.CurbException;
import curb.tools.Json;
import curb.tools.PortClaim;
import curb.tools.User;
import curb.tools.cluster.Drill;
import curb.tools.cluster.NodeProcesses;
import curb.venue.ClusterConfig;
import curb.venue.ClusterFolders;
import curb.venue.NodeStatus;
import curb.venue.StatusProbe;
import curb.venue.Venue;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.agrona.concurrent.BackoffIdleStrategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "cluster",
        description = "Commands a second through three nodes, beside a bare echo service on the"
                + " same three; the time of a failover; and the pause for a snapshot.")
public final class ClusterBenchmark implements Callable<Integer> {
    private static final String THOUSANDS = "thousand a second";
    private static final Duration START_TIMEOUT = Duration.ofSeconds(90);
    private static final int WARM_UP_RATE = 10_000;
    private static final int PACED_RATE = 5_000;

    @Mixin
    Race race = new Race();

    private final Samples bare = new Samples("echo service, " + ClusterEcho.BYTES + " bytes each way", THOUSANDS);
    private final Samples live = new Samples("Curb, with three journals and the feed", THOUSANDS);
    private final Samples latency = new Samples("Curb's median at " + PACED_RATE + " a second", "us");
    private final Samples logBytes = new Samples("replicated log for each command", "bytes");
    private final Samples failover = new Samples("failover after SIGKILL, as members see it", "ms");

    @Override
    public Integer call() {
        // They take turns, so that whatever slows the machine slows both. Each start needs its own warm-up.
        for (int turn = 0; turn < (race.isQuick() ? 1 : 2); turn++) {
            onCluster(this::echo);
            onCluster(this::trade);
        }
        for (int turn = 0; turn < (race.isQuick() ? 1 : 3); turn++) {
            onCluster(this::drill);
        }
        Json figures = new Json();
        Json raw = new Json();
        race.report(figures, "throughput", live.over(bare), "commands through the cluster, none lost, over echoes");
        race.report(raw, "echoThousands", bare);
        race.report(raw, "liveThousands", live);
        race.report(raw, "p50us", latency);
        race.report(raw, "logBytes", logBytes);
        race.report(raw, "failoverMillis", failover);
        onCluster(ClusterBenchmark::withTheStandsMembers, cluster -> snapshot(cluster, figures, raw));
        race.finish(figures.put("failoverMillis", Math.round(failover.median())).put("raw", raw));
        return 0;
    }

    private void echo(Venue cluster) {
        try (NodeProcesses nodes = new NodeProcesses(cluster, command("echo"));
                ClusterEcho client = new ClusterEcho(cluster.cluster())) {
            nodes.startAll();
            client.perSecond(warmUp().plus(runUp()));
            for (int round = 0; round < race.rounds(); round++) {
                bare.add(client.perSecond(lap()) / 1e3);
            }
        }
    }

    private void trade(Venue cluster) {
        try (NodeProcesses nodes = new NodeProcesses(cluster, command("venue"))) {
            nodes.startAll();
            nodes.awaitLevel(START_TIMEOUT, () -> {});
            // Flat out, the nodes would leave their compilers a third of the machine.
            Stand.load(cluster, WARM_UP_RATE, warmUp());
            // One run, as for the echo: each logon sends four JVMs back to compiling.
            CompletableFuture<Void> laps =
                    CompletableFuture.runAsync(() -> timeLaps(cluster), work -> new Thread(work).start());
            Stand.load(cluster, 0, runUp().plus(lap().multipliedBy(race.rounds() + 1L)));
            laps.orTimeout(START_TIMEOUT.toSeconds(), TimeUnit.SECONDS).join();
            NodeStatus leader = leader(cluster);
            logBytes.add(leader.position() / (double) leader.unit());
            latency.add(Stand.load(cluster, PACED_RATE, lap()).latencyNs().getValueAtPercentile(50) / 1e3);
        }
    }

    private void snapshot(Venue cluster, Json figures, Json raw) {
        try (NodeProcesses nodes = new NodeProcesses(cluster, command("venue"))) {
            nodes.startAll();
            nodes.awaitLevel(START_TIMEOUT, () -> {});
            Path journal = nodes.node(leader(cluster).node()).journal();
            new SnapshotPause(race, new BackoffIdleStrategy()).report(cluster, journal, figures, raw);
        }
    }

    /** Each command is a unit of the leader's journal, and the load fails unless every one is answered. */
    private void timeLaps(Venue cluster) {
        pause(runUp());
        for (int round = 0; round < race.rounds(); round++) {
            long startNs = System.nanoTime();
            long before = leader(cluster).unit();
            pause(lap());
            live.add((leader(cluster).unit() - before) * 1e6 / (System.nanoTime() - startNs));
        }
    }

    private static void pause(Duration time) {
        new CompletableFuture<Boolean>()
                .completeOnTimeout(true, time.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private static NodeStatus leader(Venue cluster) {
        return StatusProbe.leader(StatusProbe.take(cluster.cluster(), START_TIMEOUT))
                .orElseThrow(() -> new CurbException("the cluster lost its leader; the machine may be too busy"));
    }

    private void drill(Venue cluster) {
        PrintWriter unheard = new PrintWriter(Writer.nullWriter());
        Drill.Outcome outcome = Drill.run(cluster, command("venue"), new User(unheard, unheard, false, () -> false));
        if (!outcome.passed()) {
            throw new CurbException("the drill failed: " + outcome.json());
        }
        failover.add((double) outcome.failoverMillis());
    }

    private Duration lap() {
        return Duration.ofSeconds(race.isQuick() ? 1 : 2);
    }

    /** Four JVMs compile at once, so it takes long. */
    private Duration warmUp() {
        return Duration.ofSeconds(race.isQuick() ? 4 : 15);
    }

    private Duration runUp() {
        return Duration.ofSeconds(race.isQuick() ? 2 : 10);
    }

    private static List<String> command(String service) {
        return NodeProcesses.java(ClusterNode.class.getName(), service);
    }

    private static Venue withTheStandsMembers(Path folder, PortClaim ports) {
        return ClusterFolders.create(folder, new Stand().draft(2).modest(), ClusterConfig.onLoopback(3, ports.first()));
    }

    private static void onCluster(Consumer<Venue> measure) {
        onCluster(Drill::cluster, measure);
    }

    private static void onCluster(BiFunction<Path, PortClaim, Venue> create, Consumer<Venue> measure) {
        Path folder = Folders.temporary();
        try (PortClaim ports = Drill.claimPorts()) {
            measure.accept(create.apply(folder, ports));
        } finally {
            Folders.delete(folder);
        }
    }
}
