package curb.benchmarks.venue;

import com.sun.management.OperatingSystemMXBean;
import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.RoundTrips;
import curb.client.Connection;
import curb.protocol.CurbException;
import curb.server.agents.ReservedCore;
import curb.tools.Access;
import curb.tools.OwnVenue;
import curb.tools.User;
import curb.tools.Via;
import curb.tools.flow.SyntheticFlow;
import curb.tools.load.LoadReport;
import curb.tools.load.LoadRun;
import curb.tools.load.Pace;
import curb.tools.load.WarmUp;
import curb.venue.Venue;
import curb.venue.VenueDraft;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import picocli.CommandLine.Option;

/** Sets up real venues, and loads them. A venue spins, so only one stands at a time, and none beside a bare rig. */
public final class Stand {
    public static final String SYMBOL = "ABC";

    /** About what the journal takes for a command, with its events. */
    static final int UNIT_BYTES = 224;
    /** Flat out. Enough that the venue has work while a helper thread borrows the load's core. */
    private static final int IN_FLIGHT = 4_096;

    private static final long GLANCE_NS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int MOST_GLANCES = 40;

    @Option(
            names = "--modest",
            description = "Sleep when idle, to check that it works on a busy machine. The figures then mean nothing.")
    boolean modest;

    public static String member(int number) {
        return "M" + number;
    }

    public VenueDraft draft(int members) {
        VenueDraft draft = new VenueDraft()
                .stocks(List.of(SYMBOL))
                .members(IntStream.range(0, members).mapToObj(Stand::member).toList());
        return modest ? draft.modest() : draft;
    }

    /** For the matcher under load, as the tuning advice has it. Negative if it is to have none. */
    int matcherCpu() {
        return modest ? -1 : ReservedCore.spare();
    }

    OwnVenue openPinned() {
        return new OwnVenue(draft(2).matcherCpu(matcherCpu()), null);
    }

    OwnVenue open(int members) {
        return new OwnVenue(draft(members), null);
    }

    /** Two spinning threads leave the compiler little room on two cores, so it is given time after each round. */
    public void warmUp(Race race, Runnable round) {
        Runnable roundAndRest = () -> {
            round.run();
            awaitQuiet();
        };
        WarmUp.repeat(roundAndRest, Duration.ofSeconds(modest ? 0 : race.isQuick() ? 12 : 20));
    }

    public IdleStrategy idle() {
        return modest ? new BackoffIdleStrategy() : BusySpinIdleStrategy.INSTANCE;
    }

    void ping(Venue venue, Via via, RoundTrips times, Duration length) {
        try (Pinger pinger = new Pinger(venue, via, idle())) {
            times.measure(pinger, length);
        }
    }

    /** The flow of {@code curb load}, with a reader on the feed. A rate of 0 is flat out. */
    public static LoadReport load(Venue venue, long perSecond, Duration length) {
        return load(venue, Via.IPC, perSecond, length, () -> {});
    }

    static LoadReport load(Venue venue, Via via, long perSecond, Duration length, Runnable onStart) {
        PrintWriter unheard = new PrintWriter(Writer.nullWriter());
        try (Connection connection = Access.connect(venue, via)) {
            LoadRun run = new LoadRun(
                    venue,
                    connection,
                    new SyntheticFlow(SYMBOL, 1),
                    new Pace(perSecond, length.toNanos(), IN_FLIGHT),
                    new User(unheard, unheard, false, () -> false));
            onStart.run();
            LoadReport report = run.run();
            if (report.interruption() != null || report.lost() > 0) {
                throw new CurbException("the load lost " + report.lost() + " of " + report.sent() + " commands: "
                        + Objects.requireNonNullElse(report.interruption(), "they had no answer"));
            }
            return report;
        }
    }

    private static void awaitQuiet() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (int glance = 0; glance < MOST_GLANCES; glance++) {
            long beforeNs = system.getProcessCpuTime();
            LockSupport.parkNanos(GLANCE_NS);
            if (system.getProcessCpuTime() - beforeNs < GLANCE_NS / 2) {
                return;
            }
        }
    }
}
