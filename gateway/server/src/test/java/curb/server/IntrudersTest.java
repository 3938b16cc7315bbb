package curb.server;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.RawLine;
import curb.protocol.MessageBuffer;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.venue.VenueConfig;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over the real wire. {@link SessionsTest} has wrong secrets and commands outside a role. */
class IntrudersTest {
    private Rig rig;

    @BeforeEach
    void start(@TempDir Path folder) {
        rig = new Rig(folder, VenueConfig.Threads.SHARED);
    }

    @AfterEach
    void stop() {
        rig.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLogonThatWorkedOnceIsRefusedWhenReplayed(boolean udp) {
        MessageBuffer overheard;
        try (RawLine owner = line(udp)) {
            overheard = owner.credentials(rig.member("A"));
            assertThat(owner.say(overheard.buffer(), overheard.length())).containsExactly("welcome");
        }

        try (RawLine copycat = line(udp)) {
            assertThat(copycat.say(overheard.buffer(), overheard.length())).containsExactly("goodbye bad-credentials");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOrderBeforeTheLogonEndsTheConnection(boolean udp) {
        Request order = new Request()
                .newOrder(new OrderTicket().buy(1, 1).limit(Prices.DOLLAR))
                .id(1);

        try (RawLine stranger = line(udp)) {
            assertThat(stranger.say(order.buffer(), order.length()))
                    .containsExactly("refused out-of-turn", "goodbye bad-logon");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anotherMembersOrderCanBeNeitherCancelledNorReplaced(boolean udp) {
        Connection connection = rig.connect(udp);
        Party a = new Party(connection, rig.member("A")).say("buy b1 100 ABC 1");

        Party b = new Party(connection, rig.member("B")).say("cancel @1", "replace @1 5 1.00", "cancel-all");

        assertThat(b.heard).filteredOn(line -> line.endsWith("unknown-order")).hasSize(2);
        assertThat(a.say("cancel b1").heard).containsExactly("accepted buy b1 100 ABC 1.00", "cancelled b1 100 user");
    }

    @Test
    void secretsAreTheirOwnersAloneAndAreWrittenNowhereElse() throws IOException {
        Logon logon = rig.member("A");
        new Party(rig.connect(true), logon).say("buy b1 100 ABC 1");
        List<String> everywhere = new ArrayList<>(texts(rig.venue.driverFolder()));
        rig.close();
        everywhere.addAll(texts(rig.venue.journal()));
        everywhere.addAll(texts(rig.venue.folder().resolve("snapshots")));

        assertThat(everywhere).anyMatch(text -> text.contains("b1")).noneMatch(text -> text.contains(logon.secret()));
        try (Stream<Path> secrets = Files.walk(rig.venue.folder().resolve("secrets"))) {
            assertThat(secrets).hasSizeGreaterThan(2).allSatisfy(file -> assertThat(
                            PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .endsWith("------"));
        }
    }

    private RawLine line(boolean udp) {
        return RawLine.over(udp, rig.server.config().address(), rig.venue.driverFolder());
    }

    /** The head of each file, which is all that so little traffic can reach. */
    private static List<String> texts(Path folder) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    texts.add(new String(in.readNBytes(4 << 20), StandardCharsets.ISO_8859_1));
                }
            }
        }
        return texts;
    }
}
