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
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Has the JVM compile the order path before the first real order, by trading on a scratch venue that is then thrown
 * away. The JVM undoes its work at each branch that it has never seen taken, so this also logs on and off, goes both
 * fast and slowly, and uses the rules.
 */
public final class WarmUp {
    private static final int ROUNDS = 3;
    private static final Pace FLAT_OUT = new Pace(0, TimeUnit.MILLISECONDS.toNanos(150));
    private static final Pace ONE_AT_A_TIME = new Pace(20_000, TimeUnit.MILLISECONDS.toNanos(60));
    private static final long RULES_NS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long GLANCE_NS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int MOST_GLANCES = 10;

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
        try {
            for (int round = 0; round < ROUNDS && !nobody.hasLeft(); round++) {
                try (OwnVenue scratch = new OwnVenue(draft, null)) {
                    trade(scratch.venue(), Via.UDP, nobody);
                    trade(scratch.venue(), Via.IPC, nobody);
                }
            }
            awaitTheCompiler();
        } catch (CurbException e) {
            user.tell("the first orders will be slow, since the warm-up failed: " + e.getMessage());
        }
    }

    private static void trade(Venue venue, Via via, User nobody) {
        try (Connection connection = Access.connect(venue, via)) {
            if (via == Via.IPC) {
                useTheRules(venue, connection);
            }
            for (Pace pace : List.of(FLAT_OUT, ONE_AT_A_TIME)) {
                new LoadRun(venue, connection, new SyntheticFlow("ABC", 1), pace, nobody).run();
            }
        }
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

    private static void awaitTheCompiler() {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        if (compiler == null || !compiler.isCompilationTimeMonitoringSupported()) {
            return;
        }
        long before = -1;
        for (int i = 0; i < MOST_GLANCES && compiler.getTotalCompilationTime() != before; i++) {
            before = compiler.getTotalCompilationTime();
            LockSupport.parkNanos(GLANCE_NS);
        }
    }
}
