package curb.tools.load;

import curb.client.Connection;
import curb.client.Session;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.Words;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.sbe.Role;
import curb.tools.Access;
import curb.tools.OwnVenue;
import curb.tools.User;
import curb.tools.Via;
import curb.tools.flow.SyntheticFlow;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import curb.venue.VenueDraft;
import curb.venue.VenueLock;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Has the JVM compile the order path before the first real order, by trading on a scratch venue that is then thrown
 * away. The JVM undoes its work at each branch that it has never seen taken, so this also logs on and off, goes both
 * fast and slowly, and uses the rules.
 */
public final class WarmUp {
    private static final Duration LONGEST = Duration.ofSeconds(3);

    /** A round that gives the compiler less to do than this has found nothing new. */
    private static final long SETTLED_MILLIS = 50;

    private static final Pace FLAT_OUT = new Pace(0, TimeUnit.MILLISECONDS.toNanos(150));
    private static final Pace ONE_AT_A_TIME = new Pace(20_000, TimeUnit.MILLISECONDS.toNanos(150));
    private static final long RULES_NS = TimeUnit.MILLISECONDS.toNanos(40);

    private static final List<String> LISTINGS = List.of(
            "option XYZ991215C00020000 of=XYZ as=C20",
            "option XYZ991215C00025000 of=XYZ as=C25",
            "strategy V +1 C20 -1 C25");

    private static final List<String> RULES = List.of(
            "away NYSE XYZ 10.10x100 10.12x100",
            "A: buy a1 100 XYZ 10.12",
            "A: buy a2 500 XYZ 10.05 show=100",
            "A: sell a3 300 XYZ 10.20 hidden",
            "A: sell a4 100 XYZ 10.15 postonly",
            "away NYSE XYZ 10.01x100 10.25x100",
            "tape XYZ 100 10.11",
            "B: sell b1 350 XYZ 10.05 ioc",
            "B: buy b2 600 XYZ 10.25 route",
            "B: buy b3 100 XYZ 10.001",
            "A: buy o1 10 C20 2.00 maker",
            "A: sell o2 10 C20 2.20 maker",
            "A: sell o3 10 C25 1.20 maker",
            "B: sell o4 5 C20 2.00 customer",
            "B: sell c1 5 V 1.15 dna",
            "A: buy c2 5 V 1.15 dna",
            "A: cancel-all",
            "B: cancel-all");

    private WarmUp() {}

    /** A venue that sleeps when idle has chosen against latency, and one that is already served will be refused. */
    public static void beforeServing(Venue venue, User user) {
        VenueConfig.Tuning tuning = venue.config().tuning();
        if (tuning.idle() == VenueConfig.Idle.SPIN && !VenueLock.isHeld(venue)) {
            // A node's agents always share one thread.
            run(venue.isCluster() ? VenueConfig.Threads.SHARED : tuning.threads(), user);
        }
    }

    /** It takes a few seconds. A failure, such as a full disk, is only told: a cold venue is better than none. */
    public static void run(VenueConfig.Threads threads, User user) {
        PrintWriter unheard = new PrintWriter(Writer.nullWriter());
        User nobody = new User(unheard, unheard, false, user.wantsToStop());
        // It sleeps when idle, which leaves the compiler a core.
        VenueDraft draft = new VenueDraft()
                .stocks(List.of("ABC", "XYZ"))
                .members(List.of("A", "B"))
                .threads(threads)
                .modest();
        try (OwnVenue scratch = new OwnVenue(draft, null)) {
            repeat(() -> trade(scratch.venue(), nobody), LONGEST);
        } catch (CurbException e) {
            user.tell("the first orders will be slow, since the warm-up failed: " + e.getMessage());
        }
    }

    /** Until the compiler has little more to do, or the time is up. */
    public static void repeat(Runnable round, Duration atMost) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long endNs = System.nanoTime() + atMost.toNanos();
        boolean settled = compiler == null || !compiler.isCompilationTimeMonitoringSupported();
        while (!settled && System.nanoTime() - endNs < 0) {
            long before = compiler.getTotalCompilationTime();
            round.run();
            settled = compiler.getTotalCompilationTime() - before < SETTLED_MILLIS;
        }
    }

    private static void trade(Venue venue, User nobody) {
        try (Connection udp = Access.connect(venue, Via.UDP)) {
            load(venue, udp, ONE_AT_A_TIME, nobody);
        }
        try (Connection ipc = Access.connect(venue, Via.IPC)) {
            useTheRules(venue, ipc);
            load(venue, ipc, FLAT_OUT, nobody);
            load(venue, ipc, ONE_AT_A_TIME, nobody);
        }
    }

    private static void load(Venue venue, Connection connection, Pace pace, User nobody) {
        new LoadRun(venue, connection, new SyntheticFlow("ABC", 1), pace, nobody).run();
    }

    private static void useTheRules(Venue venue, Connection connection) {
        Blotter blotter = Blotter.recent();
        CommandParser parser = new CommandParser(blotter);
        Session operator = connection.logOn(Access.staff(venue, Role.OPERATOR), blotter);
        Map<String, Session> members = new HashMap<>();
        for (String name : venue.config().members().keySet()) {
            members.put(name, connection.logOn(Access.member(venue, name), new EventListener() {}));
        }
        Consumer<String> say = line -> {
            Words words = new Words(line);
            Session member = members.get(words.takeMember());
            if (member == null) {
                operator.call(parser.operatorLine(words, 0));
            } else {
                member.call(parser.memberLine(words));
            }
        };
        LISTINGS.forEach(say);
        long endNs = System.nanoTime() + RULES_NS;
        do {
            RULES.forEach(say);
        } while (System.nanoTime() - endNs < 0);
    }
}
