package curb.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.history.results.Results;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.AcceptedDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.TradeDecoder;
import curb.testing.Checkout;
import curb.venue.Venue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.agrona.LangUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LockstepTest extends ReplayFixture {
    private static final Duration LONG = Duration.ofHours(1);
    private static final String READY = "ready: (\\S+)\\R";

    private final List<String> heard = new ArrayList<>();

    @Test
    void aProgramHearsAndIsHeardAfterTheLatencyInHistorysTime() {
        Results results = replay(of(lobster(TEN_SECONDS)).latency(Duration.ofMillis(250)))
                .run(venue -> {
                    Session session = venue.logOn(Logon.member("A", "-").from(1), diary(venue));
                    note(venue, "logged on");
                    venue.await(() -> false, Duration.ofMillis(500));
                    session.submit(buy(session, "10.00"));
                    venue.await(() -> !session.isOpen(), LONG);
                    note(venue, session.trouble());
                });

        assertEquals(
                List.of(
                        "09:30:00.5 logged on",
                        "09:30:01.5 accepted at 09:30:01.25",
                        "09:30:04.25 filled 60",
                        "09:30:05.25 filled 40",
                        "09:30:10 the venue has stopped"),
                heard);
        assertEquals(List.of("09:30:04 b1 60 10.00 100", "09:30:05 b1 40 10.00 100"), fills(results));
    }

    @Test
    void aProgramWakesWhenItAsksHoweverQuietHistoryIs() {
        replay(of(lobster("34200,1,1,100,100000,1\n50000,4,1,10,100000,1\n"))).run(venue -> {
            Session feed = venue.logOn(Logon.member("A", "-").asFeedReader(), diary(venue));
            while (!venue.await(() -> !feed.isOpen(), Duration.ofHours(2))) {
                note(venue, feed.isConnected() ? "woke" : "lost");
            }
        });

        assertEquals(List.of("11:30:00 woke", "13:30:00 woke", "13:53:20 trade 10"), heard);
    }

    @Test
    void timePassesForAProgramThatOnlyPolls() {
        replay(of(lobster(TEN_SECONDS))).run(venue -> {
            Session feed = venue.logOn(Logon.member("A", "-").asFeedReader(), diary(venue));
            while (feed.isOpen()) {
                venue.poll();
            }
        });

        assertEquals(
                List.of("09:30:03 trade 100", "09:30:04 trade 60", "09:30:05 trade 100", "09:30:07 trade 100"), heard);
    }

    @Test
    void theOrdersOfAProgramThatLeavesStayUnlessItAskedOtherwise() {
        Path day = lobster(TEN_SECONDS);

        assertEquals(
                2,
                fills(replay(of(day)).run(venue -> buyOnce(venue, Logon.member("A", "-"))))
                        .size());
        assertEquals(List.of(), fills(replay(of(day)).run(venue -> buyOnce(
                        venue, Logon.member("A", "-").cancellingOnDisconnect())
                .abandon())));
    }

    @Test
    void aProgramThatHoldsHistoryStillIsStopped() {
        CurbException stuck = assertThrows(
                CurbException.class, () -> replay(of(lobster(TEN_SECONDS))).run(venue -> {
                    Session session = venue.logOn(Logon.member("A", "-"), diary(venue));
                    while (session.isOpen()) {
                        session.call(new Request().cancel(1));
                    }
                }));

        assertTrue(stuck.getMessage().startsWith("history is stuck at 2026-01-05 09:30:00"), stuck::getMessage);
    }

    @Test
    void aProgramMayNotShareAMemberWithTheOrderFile() {
        ReplayOptions options = of(lobster(TEN_SECONDS)).orders(file("o.curb", OrdersTest.THREE_BUYS));

        CurbException shared = assertThrows(
                CurbException.class, () -> replay(options).run(venue -> buyOnce(venue, Logon.member("A", "-"))));

        assertTrue(shared.getMessage().startsWith("A is trading already"), shared::getMessage);
    }

    @Test
    void programsTakeTheirTurnsByNameWhicheverJoinsFirst() throws Exception {
        Future<Results> results =
                inBackground(() -> replay(of(lobster(TEN_SECONDS))).serve(0, 2));
        String address = awaitSaid(READY);
        List<Future<?>> programs = new ArrayList<>();
        for (String member : List.of("B", "A")) {
            programs.add(inBackground(() -> {
                try (Connection venue = Connection.to(address)) {
                    return buyOnce(venue, Logon.member(member, "-"));
                }
            }));
            awaitSaid(member + " has joined");
        }

        assertEquals(
                List.of(100L, 60L),
                results.get().members().stream().map(Results.Member::bought).toList());
        for (Future<?> program : programs) {
            program.get();
        }
    }

    @Test
    void aReplayThatIsStoppedWhileItWaitsIsNotWhole() throws Exception {
        Future<Results> results =
                inBackground(() -> replay(of(lobster(TEN_SECONDS))).serve(0, 1));
        String address = awaitSaid(READY);
        stopping = true;

        assertFalse(results.get().whole());
        assertThrows(CurbException.class, () -> Connection.to(address));
    }

    @Test
    @Tag("drill")
    void theExampleLeavesTheSameFilesInThreeRunsOfTheAaplHourInProcessOrNot() throws Exception {
        Path hour = Checkout.realData(RealDataTest.AAPL_HOUR);
        List<byte[]> journals = new ArrayList<>();
        try (URLClassLoader classes = compileExample()) {
            Class<?> example = classes.loadClass("StockMaker");
            for (int run = 0; run < 3; run++) {
                Path kept = folder.resolve("run" + run);
                Replay replay =
                        replay(of(hour).latency(Duration.ofNanos(250_000)).keep(kept));
                Results results = run < 2 ? replay.run(maker(example)) : overASocket(replay, maker(example));
                assertTrue(results.members().get(0).fills().size() > 100);
                journals.add(bytesOf(Venue.journalIn(kept)));
            }
        }

        assertArrayEquals(journals.get(0), journals.get(1));
        assertArrayEquals(journals.get(0), journals.get(2));
    }

    static <T> Future<T> inBackground(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private Replay replay(ReplayOptions options) {
        return new Replay(options, user);
    }

    private Results overASocket(Replay replay, Consumer<Connection> program) throws Exception {
        Future<Results> results = inBackground(() -> replay.serve(0, 1));
        try (Connection venue = Connection.to(awaitSaid(READY))) {
            program.accept(venue);
        }
        return results.get();
    }

    private URLClassLoader compileExample() throws IOException {
        String source = Checkout.ROOT.resolve("docs/examples/StockMaker.java").toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source));
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    private static Consumer<Connection> maker(Class<?> example) {
        return venue -> {
            try {
                example.getMethod("run", Connection.class, Logon.class, String.class)
                        .invoke(example.getConstructor().newInstance(), venue, Logon.member("A", "-"), "AAPL");
            } catch (ReflectiveOperationException e) {
                LangUtil.rethrowUnchecked(e);
            }
        };
    }

    /** The files of the units. Each is mostly a hole, so only its start is read. */
    private static byte[] bytesOf(Path journal) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Stream<Path> files = Files.list(journal)) {
            for (Path day : files.filter(file -> file.toString().endsWith(".cq4"))
                    .sorted()
                    .toList()) {
                try (InputStream in = Files.newInputStream(day)) {
                    bytes.writeBytes(in.readNBytes(40 << 20));
                }
            }
        }
        assertTrue(bytes.size() > 0);
        return bytes.toByteArray();
    }

    private static Session buyOnce(Connection venue, Logon logon) {
        Session session = venue.logOn(logon, new EventListener() {});
        session.awaitAnswer(session.submit(buy(session, "10.00")));
        return session;
    }

    private static OrderTicket buy(Session session, String price) {
        return new OrderTicket()
                .buy(100, session.directory().instrumentId("ABC"))
                .limit(Prices.parse(price))
                .name("b1");
    }

    private void note(Connection venue, String what) {
        heard.add(timeOfDay(venue.nowNs()) + " " + what);
    }

    private EventListener diary(Connection venue) {
        return new EventListener() {
            @Override
            public void onAccepted(AcceptedDecoder event) {
                note(venue, "accepted at " + timeOfDay(event.report().timeNs()));
            }

            @Override
            public void onFilled(FilledDecoder event) {
                note(venue, "filled " + event.quantity());
            }

            @Override
            public void onTrade(TradeDecoder event) {
                note(venue, "trade " + event.quantity());
            }
        };
    }
}
