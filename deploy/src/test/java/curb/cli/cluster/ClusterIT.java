package curb.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import curb.cli.Exit;
import curb.cli.harness.AaplHour;
import curb.cli.harness.EventLog;
import curb.cli.harness.Launched;
import curb.cli.harness.Result;
import curb.cli.harness.Running;
import curb.cli.harness.ShellFixture;
import curb.cli.harness.SteppedClock;
import curb.client.Connection;
import curb.client.Session;
import curb.files.Folders;
import curb.notation.CommandParser;
import curb.notation.Words;
import curb.protocol.EventListener;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Transport;
import curb.sbe.Question;
import curb.sbe.Role;
import curb.tools.Access;
import curb.tools.Via;
import curb.tools.cluster.Journals;
import curb.tools.cluster.Statement;
import curb.tools.cluster.Traffic;
import curb.venue.ClusterConfig;
import curb.venue.ClusterFolders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Real nodes, and the ordinary tools. */
@Timeout(value = 6, unit = TimeUnit.MINUTES)
@Order(1) // It takes longest, so it starts first.
@ResourceLock(ShellFixture.BOTH_CORES)
class ClusterIT extends ClusterFixture {

    @Tag("drill")
    @Test
    void theDrillLosesNothingAndLeavesNoProcess() throws Exception {
        Launched drill = shell.launch("cluster drill --json");
        Set<ProcessHandle> children = new HashSet<>();
        long deadlineNs = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!drill.process().waitFor(200, TimeUnit.MILLISECONDS) && System.nanoTime() - deadlineNs < 0) {
            drill.process()
                    .descendants()
                    .filter(child -> child.info().commandLine().orElse("").contains("node-"))
                    .forEach(children::add);
        }

        assertThat(drill.process().isAlive()).as("running after two minutes").isFalse();
        Result result = drill.finish();
        assertThat(result.out())
                .as(result.err())
                .containsPattern("\"acknowledged\": [1-9]\\d{3,}, \"lost\": 0, \"duplicated\": 0,"
                        + " \"failoverMillis\": [1-9]\\d*, \"journalsEqual\": true}");
        assertThat(result.status()).isZero();
        assertThat(children).hasSize(4).noneMatch(ProcessHandle::isAlive);
    }

    @Tag("drill")
    @Test
    void aLeaderThatIsFrozenAndResumedAcknowledgesNothingThatTheOthersLack() throws Exception {
        int frozen = start(3, "--members ALPHA,BRAVO,LOYAL");
        try (Traffic traffic = new Traffic(cluster);
                Connection direct =
                        Connection.udp(cluster.cluster().nodes().get(frozen).resolve(ClusterConfig.Port.CLIENTS))) {
            EventLog events = new EventLog();
            Session loyal = direct.logOn(Access.member(cluster, "LOYAL").reconnectingFor(Duration.ZERO), events);
            assertThat(traffic.tradeUntil(traffic.answeredAfresh(), TIMEOUT)).isTrue();

            Launched.signal(nodes.process(frozen), "STOP");
            long thawNs = System.nanoTime()
                    + Transport.LIVENESS_TIMEOUT.plusSeconds(1).toNanos();
            // It waits in the frozen leader's socket, and is the first thing that the leader sees on waking.
            loyal.submit(new OrderTicket()
                    .buy(1, loyal.directory().instrumentId("ABC"))
                    .limit(Prices.CENT)
                    .name("stale"));
            direct.await(() -> false, Duration.ofMillis(100));
            assertThat(traffic.tradeUntil(traffic.answeredAfresh(), TIMEOUT)).isTrue();
            // Longer than any of Aeron's timeouts.
            assertThat(traffic.drain(TIMEOUT)).isTrue();
            while (System.nanoTime() - thawNs < 0) {
                traffic.listen();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
            }
            Launched.signal(nodes.process(frozen), "CONT");

            assertThat(traffic.tradeUntil(() -> direct.poll() == 0 && !loyal.isOpen(), TIMEOUT))
                    .isTrue();
            assertThat(events.heard).noneMatch(line -> line.contains("stale"));
            traffic.trade(Duration.ofSeconds(1));
            assertThat(traffic.drain(TIMEOUT)).isTrue();
            stopLevel(traffic::listen);

            Traffic.Tally tally = traffic.tally(journals());
            assertThat(tally).isEqualTo(new Traffic.Tally(tally.sent(), tally.sent(), 0, 0));
            assertThat(Journals.areEqual(journals())).isTrue();
            assertThat(Statement.inJournal(journals().get(frozen), loyal.accountId())
                            .acknowledged())
                    .isZero();
        }
    }

    @Tag("drill")
    @Test
    void aStepOfTheClockMovesTheVenuesTimeAndEndsNoSession() throws Exception {
        SteppedClock clock = new SteppedClock(folder);
        init(3, "");
        for (int node : all()) {
            // A busy machine must not be what starts an election.
            Path file = ClusterFolders.nodeFolder(cluster.folder(), node).resolve(ClusterConfig.FILE);
            Files.writeString(file, Files.readString(file).replace("1500ms", "5000ms"));
        }
        int leader = launch(clock.prefix());
        long term = nodes.statuses().get(leader).term();
        try (Connection connection = Access.connect(cluster, Via.UDP)) {
            EventLog events = new EventLog();
            Session wary = connection.logOn(Access.member(cluster, "ALPHA").cancellingOnDisconnect(), events);
            Session operator = connection.logOn(Access.staff(cluster, Role.OPERATOR), new EventListener() {});
            wary.call(events.parse("buy before 1 ABC 1"));

            for (int seconds : List.of(40, -40)) {
                clock.set(Duration.ofSeconds(seconds));
                assertThat(connection.await(() -> !wary.isConnected(), Duration.ofMillis(2_500)))
                        .isFalse();
                wary.call(events.parse("buy after 1 ABC 1"));
                operator.ask(Question.STATUS, 0);
                assertThat(Instant.EPOCH.plusNanos(operator.venueTimeNs()))
                        .isAfter(Instant.now().plusSeconds(20));
            }
            assertThat(events.heard).noneMatch(line -> line.startsWith("cancelled"));
        }
        assertThat(nodes.statuses().get(nodes.awaitLevel(TIMEOUT, () -> {})).term())
                .isEqualTo(term);
    }

    @Tag("drill")
    @Test
    void withoutAMajorityNothingIsAcknowledgedUntilANodeComesBackAndALostDiskIsRefilled() throws Exception {
        int leader = start(3, "");
        int first = (leader + 1) % 3;
        int second = (leader + 2) % 3;
        try (Connection connection = Access.connect(cluster, Via.UDP)) {
            EventLog alpha = new EventLog();
            EventLog bravo = new EventLog();
            Session session =
                    connection.logOn(Access.member(cluster, "ALPHA").reconnectingFor(TIMEOUT.multipliedBy(3)), alpha);
            Session wary = connection.logOn(
                    Access.member(cluster, "BRAVO")
                            .reconnectingFor(TIMEOUT.multipliedBy(3))
                            .cancellingOnDisconnect(),
                    bravo);
            wary.call(bravo.parse("sell s1 100 ABC 11.00"));
            nodes.kill(first);
            nodes.kill(second);

            long orderId = session.send(alpha.parse("buy b1 100 ABC 10.00"));
            assertThat(connection.await(() -> session.trouble().contains("no leader with a majority"), TIMEOUT))
                    .isTrue();
            assertThat(alpha.heard).noneMatch(line -> line.contains("b1"));
            Result status = shell.run("cluster status venue");
            assertThat(status.out()).contains("down", "there is no leader", "1 of 3 nodes answer");
            assertThat(status.status()).isEqualTo(Exit.CHECK_FAILED);

            nodes.start(first);
            session.awaitAnswer(orderId);
            assertThat(alpha.heard)
                    .filteredOn(line -> line.contains("b1"))
                    .startsWith("accepted buy b1 100 ABC 10.00")
                    .doesNotHaveDuplicates();

            assertThat(connection.await(
                            () -> bravo.heard.stream().anyMatch(line -> line.equals("cancelled s1 100 disconnected")),
                            TIMEOUT))
                    .isTrue();
        }
        assertThat(shell.run("admin venue snapshot").out()).startsWith("snapshot written");

        Path lost = nodes.node(second).folder();
        Folders.delete(lost);
        assertThat(shell.run("cluster copy --node " + second + " venue/node-" + first, lost)
                        .status())
                .isZero();
        Path config = lost.resolve("curb.toml");
        String right = Files.readString(config);
        Files.writeString(config, right.replace("\"ABC\"", "\"XYZ\""));
        Result refused = shell.run("cluster serve", lost);
        assertThat(refused.err())
                .startsWith("curb: node-" + second + " is refused: it differs from node-")
                .contains(" in stocks")
                .hasLineCount(1);
        assertThat(refused.status()).isEqualTo(Exit.BAD_INPUT);

        Files.writeString(config, right);
        Running refilled = shell.launch("cluster serve venue/node-" + second);
        assertThat(shell.run("cluster status venue --wait 80").out()).doesNotContain("down", "catching-up");
        nodes.awaitLevel(TIMEOUT, () -> {});
        assertThat(refilled.terminate().status()).as("after SIGTERM").isZero();

        stopLevel(() -> {});
        assertThat(Journals.areEqual(journals())).isTrue();
        assertThat(shell.run("journal verify", lost).status()).isZero();
    }

    @Tag("drill")
    @Test
    void aClusterStoppedWholeRestartsFromItsSnapshotsWithItsBooksAndItsAuction() throws Exception {
        start(3, "--stocks XYZ --scripted '2026-01-05 10:00:00'");
        try (Connection connection = Access.connect(cluster, Via.UDP)) {
            EventLog events = new EventLog();
            Session operator = connection.logOn(Access.staff(cluster, Role.OPERATOR), events);
            for (String line :
                    List.of("option XYZ270115C00020000 of=XYZ as=C20", "option XYZ270115C00025000 of=XYZ as=C25")) {
                operator.call(new CommandParser(events.blotter).operatorLine(new Words(line), 0));
            }
            // Enough for a snapshot of several of its stream's terms.
            Session bravo = connection.logOn(Access.member(cluster, "BRAVO"), new EventListener() {});
            for (int i = 0; i < 20_000; i++) {
                bravo.submit(new OrderTicket()
                        .buy(1 + i % 7, bravo.directory().instrumentId("XYZ"))
                        .limit((100 + i % 500) * Prices.CENT));
                connection.poll();
            }
            bravo.awaitAnswer(bravo.lastRequestId());
        }
        assertThat(shell.run("admin venue member CHARLIE").out()).contains("the secret of CHARLIE");
        Result posted = shell.pipe("""
                buy q1 50 C20 1.00 maker
                sell q2 50 C20 1.20 maker
                buy q3 50 C25 0.45 maker
                sell q4 50 C25 0.50 maker
                strategy SPREAD +1 C20 -1 C25
                buy x1 20 SPREAD 0.75 customer
                sell w1 20 SPREAD 0.70 maker sweep
                """, "client venue --member CHARLIE");
        assertThat(posted.out()).contains("accepted buy x1", "accepted sell w1").doesNotContain("filled");
        List<String> books = books();
        assertThat(books).hasSizeGreaterThan(20_000).anyMatch(line -> line.startsWith("auction"));

        nodes.awaitLevel(TIMEOUT, () -> {});
        assertThat(shell.run("admin venue stop").out()).isEqualTo("stopped\n");
        for (int node : all()) {
            assertThat(nodes.process(node).waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(nodes.process(node).exitValue()).as(nodes.output(node)).isZero();
        }
        assertThat(Journals.areEqual(journals())).isTrue();
        nodes.startAll();
        nodes.awaitLevel(TIMEOUT, () -> {});

        all().forEach(node -> assertThat(nodes.output(node))
                .contains("starting from the cluster's snapshot")
                .doesNotContain("passed over"));
        assertThat(books()).isEqualTo(books);
        assertThat(shell.run("admin venue wait 1s").status()).isZero();
        assertThat(shell.pipe("", "client venue --member CHARLIE --history").out())
                .contains("filled x1 20 0.70");
        Files.writeString(
                folder.resolve("quotes.csv"),
                "DT,EX,BID,BIDSIZ,ASK,ASKSIZ,SYMBOL\n2026-01-05 10:00:02,P,20.50,1,20.75,1,XYZ\n");
        assertThat(shell.run("feed venue quotes.csv").status()).isZero();
        assertThat(shell.run("watch venue XYZ --once").out()).contains("20.50", "20.75");

        assertThat(shell.run("journal verify venue/node-2").status()).isZero();
    }

    @Tag("drill")
    @Test
    void anHourOfNasdaqOrderFlowGivesTheFiguresOfOneServer() throws Exception {
        Path messages = AaplHour.messages();
        start(3, "--stocks AAPL --scripted '2012-06-21 09:30:00'");

        Running load = shell.start("load venue --json --lobster", messages);
        assertThat(load.awaitEnd(Duration.ofMinutes(5))).isTrue();
        assertThat(load.finish().out()).startsWith(AaplHour.FIGURES);
        stopLevel(() -> {});
        assertThat(Journals.areEqual(journals())).isTrue();
        assertThat(shell.run("journal verify venue/node-1").status()).isZero();
    }

    /** Every order and auction that the public can see. */
    private List<String> books() {
        try (Connection connection = Access.connect(cluster, Via.UDP)) {
            EventLog events = new EventLog();
            Session feed = connection.logOn(Access.staff(cluster, Role.FEED_READER), events);
            for (String symbol : feed.directory().symbols()) {
                feed.ask(Question.BOOK, feed.directory().instrumentId(symbol));
            }
            return events.heard;
        }
    }
}
