package curb.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.server.Replica;
import curb.venue.ClusterConfig;
import curb.venue.ClusterFolders;
import curb.venue.RollCall;
import curb.venue.Standing;
import curb.venue.Venue;
import curb.venue.VenueDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each node's marks come from its real folder, and the others' over a real roll call. */
class AdmissionTest {
    @TempDir
    Path folder;

    private final List<Responder> running = new ArrayList<>();
    private final List<String> told = new ArrayList<>();

    @BeforeEach
    void writeCluster() {
        ClusterFolders.create(
                folder,
                new VenueDraft().stocks(List.of("ABC")).members(List.of("ALPHA")),
                ClusterConfig.onLoopback(3, ClusterFolders.freePorts(3)));
    }

    @AfterEach
    void stop() {
        running.forEach(Responder::close);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "curb.toml|\"ABC\"|\"XYZ\"|stocks",
                "curb.toml|\"always\"|\"market\"|hours",
                "curb.toml|# holidays|take-fee = 0.0021 #|settings",
                "curb.toml|[members.ALPHA]|[members.BRAVO]|members",
                "curb.toml|# silence|silence|away",
                "curb.toml|# rate|rate|limits",
                "curb.toml|= \"process\"|= \"sync\"|durability",
                "cluster.toml|1500ms|2s|leader-timeout"
            })
    void aNodeWhoseConfigurationDiffersIsRefusedByName(String file, String from, String to, String part)
            throws IOException {
        edit(file, from, to);
        run(0, Standing.State.WAITING, marks(0));
        run(1, Standing.State.WAITING, marks(1));

        assertThatThrownBy(() -> callTheRoll(2, 2))
                .hasMessageStartingWith(
                        "node-2 is refused: it differs from node-0 in " + part + ", and from node-1 in " + part + ";");
    }

    @Test
    void aNodeOfAnotherFormatVersionIsRefusedByOneThatIsAlreadySeated() {
        Map<String, String> newer = new LinkedHashMap<>(marks(0));
        newer.put("format" + Marks.VERSION, "99");
        run(0, Standing.State.ELECTING, newer);

        assertThatThrownBy(() -> callTheRoll(2, 1))
                .hasMessageStartingWith("node-2 is refused: it differs from node-0 in format version ("
                        + Replica.FORMAT_VERSION + " here, 99 there)");
    }

    @Test
    void aNodeOfAnotherClusterIsKnownByItsKey() throws IOException {
        Files.writeString(node(2).folder().resolve(Marks.KEY), "another key");
        run(0, Standing.State.LEADER, marks(0));

        assertThatThrownBy(() -> callTheRoll(2, 1)).hasMessageContaining("differs from node-0 in secrets/cluster.key;");
    }

    @Test
    void twoThatDifferWaitForTheThirdToDecide() throws IOException {
        edit("curb.toml", "ABC", "XYZ");
        run(2, Standing.State.WAITING, marks(2));

        assertThat(callTheRoll(0, 1).isSeated()).isFalse();
        assertThat(told).containsExactly("this node differs from node-2 in stocks, so the two will not work together");
        run(1, Standing.State.WAITING, marks(1));
        assertThat(callTheRoll(0, 2).isSeated()).isTrue();
    }

    @Test
    void tuningAndMembersThatTheOperatorAddedMayDiffer() throws IOException {
        edit("curb.toml", "idle = \"backoff\"", "idle = \"spin\"");
        node(2).enrol("CHARLIE");
        run(0, Standing.State.LEADER, marks(0));

        assertThat(callTheRoll(2, 1).isSeated()).isTrue();
        node(0).enrol("CHARLIE");
        assertThat(node(0).secrets().ofMember("CHARLIE"))
                .isEqualTo(node(2).secrets().ofMember("CHARLIE"));
    }

    private Admission callTheRoll(int self, int present) {
        Map<Integer, Standing> answers = Map.of();
        while (answers.size() < present) {
            answers = RollCall.take(node(self).cluster(), Duration.ofMillis(50));
        }
        Admission admission = new Admission(node(self).cluster(), marks(self), told::add);
        admission.consider(answers.values());
        return admission;
    }

    private void run(int node, Standing.State state, Map<String, String> marks) {
        running.add(new Responder(
                node(node).cluster().nodes().get(node).resolve(ClusterConfig.Port.ROLL_CALL),
                () -> new Standing(node, state, -1, 0, 0, marks)));
    }

    private void edit(String name, String from, String to) throws IOException {
        Path file = node(2).folder().resolve(name);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private Map<String, String> marks(int node) {
        return Marks.of(node(node), node(node).config(), node(node).cluster());
    }

    private Venue node(int node) {
        return Venue.open(ClusterFolders.nodeFolder(folder, node));
    }
}
