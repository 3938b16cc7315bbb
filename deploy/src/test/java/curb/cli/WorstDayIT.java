package curb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import curb.protocol.Ascii;
import curb.tools.Via;
import curb.venue.Venue;
import curb.venue.VenueDraft;
import io.aeron.Aeron;
import io.aeron.driver.status.SystemCounterDescriptor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.agrona.concurrent.status.CountersReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real server, killed, on a bad network, and among bad neighbours. */
@Timeout(400)
class WorstDayIT {
    private static final int KILLS = 20;

    @TempDir
    Path folder;

    private Shell shell;
    private Venue venue;

    @BeforeEach
    void makeAVenue() throws IOException {
        shell = new Shell(folder);
        venue = Venue.create(
                folder.resolve("venue"),
                new VenueDraft()
                        .stocks(List.of("ABC"))
                        .members(List.of("FIRST", "SECOND", "A", "B"))
                        .modest());
        configure("# snapshot-every = 5000000", "snapshot-every = 3000");
    }

    @AfterEach
    void closeShell() {
        shell.close();
    }

    @Test
    void twentyKillsUnderLoadLoseAndDoubleNothing() throws Exception {
        SplittableRandom random = new SplittableRandom(5);
        Shell.Running server = shell.start("serve venue").awaitOutput("ready");
        try (Diarist near = new Diarist(venue, "A", Via.IPC);
                Diarist far = new Diarist(venue, "B", Via.UDP)) {
            for (int kill = 1; kill <= KILLS; kill++) {
                // Over UDP it takes seconds of silence to learn of a kill, so that member sits some of them out.
                Diarist.tradeUntil(far.hasDone(kill % 5 == 1 ? 200 : 0), near, far);
                Diarist.tradeUntil(near.hasDone(200 + random.nextInt(5_000)), near, far);
                Process killed = server.process().destroyForcibly();
                Diarist.tradeUntil(() -> !killed.isAlive(), near, far);
                if (kill == KILLS / 2) {
                    configure("durability = \"process\"", "durability = \"sync\"");
                }
                server = shell.start("serve venue");
            }
            Diarist.tradeUntil(far.hasDone(200), near, far);
            settleAndCheck(near, far);
        }
    }

    @Test
    void withOnePacketInTwentyLostNothingIsLostOrDoubled() throws Exception {
        StringBuilder flags = new StringBuilder();
        for (String way : List.of("Send", "Receive")) {
            flags.append(" -Daeron.%1$sChannelEndpoint.supplier=io.aeron.driver.ext.Debug%1$sChannelEndpointSupplier"
                    .formatted(way));
            for (String kind : List.of("data", "control")) {
                flags.append(" -Daeron.debug.%s.%s.loss.rate=0.05".formatted(Ascii.lower(way), kind));
            }
        }
        shell.javaOptions(flags.toString()).start("serve venue").awaitOutput("ready");
        shell.javaOptions("");

        try (Diarist a = new Diarist(venue, "A", Via.UDP);
                Diarist b = new Diarist(venue, "B", Via.UDP)) {
            Diarist.tradeUntil(a.hasDone(5_000), a, b);
            Diarist.tradeUntil(b.hasDone(1_000), a, b);

            try (Aeron aeron = Aeron.connect(
                    new Aeron.Context().aeronDirectoryName(venue.driverFolder().toString()))) {
                CountersReader counters = aeron.countersReader();
                assertThat(counters.getCounterValue(SystemCounterDescriptor.NAK_MESSAGES_SENT.id()))
                        .as("requests went missing")
                        .isPositive();
                assertThat(counters.getCounterValue(SystemCounterDescriptor.RETRANSMITS_SENT.id()))
                        .as("events went missing")
                        .isPositive();
            }
            settleAndCheck(a, b);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ipc", "udp"})
    void aMemberThatFloodsAndThenFreezesStopsNobodyElse(String via) throws Exception {
        shell.start("serve venue").awaitOutput("ready");

        Shell.Running flood = shell.start("load venue --seconds 100 --rate 10000000 --via " + via);
        shell.start("watch venue ABC").awaitOutput("trade ");

        try (Diarist a = new Diarist(venue, "A", Via.IPC);
                Diarist b = new Diarist(venue, "B", Via.UDP)) {
            Diarist.tradeUntil(a.hasDone(1_000), a, b);
            Diarist.tradeUntil(b.hasDone(1_000), a, b);

            flood.signal("STOP");
            try {
                Diarist.tradeUntil(a.hasDone(20_000), a, b);
                Diarist.tradeUntil(b.hasDone(1_000), a, b);
            } finally {
                flood.process().destroyForcibly();
            }
            settleAndCheck(a, b);
        }
    }

    @Test
    void oneChangedByteFailsVerifyAndStopsTheStartUntilItIsRepaired() throws Exception {
        Shell.Running server = shell.start("serve venue").awaitOutput("ready");
        shell.pipe("buy kept 1 ABC 1\nbuy spoilt 1 ABC 1\n", "client venue --member A");
        server.process().destroyForcibly();
        server.finish();
        try (RandomAccessFile file = new RandomAccessFile(
                venue.journal().toFile().listFiles((in, name) -> name.endsWith(".cq4"))[0], "rw")) {
            byte[] head = new byte[1 << 20];
            file.readFully(head);
            file.seek(new String(head, StandardCharsets.ISO_8859_1).indexOf("spoilt"));
            file.write('S');
        }

        Shell.Result verify = shell.run("journal verify venue");
        assertThat(verify.status()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(verify.err()).containsPattern("damaged at unit \\d+: its checksum is wrong");
        assertThat(shell.run("serve venue").err()).contains(verify.err().strip());

        assertThat(shell.run("journal repair venue --accept-loss").status()).isZero();
        shell.start("serve venue").awaitOutput("ready");
        assertThat(shell.pipe("", "client venue --member A").out()).isEqualTo("open kept buy 1 ABC 1.00\n");
    }

    private void settleAndCheck(Diarist one, Diarist other) throws Exception {
        // The second time round, neither has an order left that could still be filled.
        List.of(one, other, one, other).forEach(Diarist::settle);
        one.assertAgreesWithTheJournal();
        other.assertAgreesWithTheJournal();
        assertThat(shell.run("journal verify venue").status()).isZero();
    }

    private void configure(String from, String to) throws IOException {
        Path file = venue.folder().resolve("curb.toml");
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }
}
