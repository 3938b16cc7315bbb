package curb.cluster;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.files.Folders;
import curb.journal.backup.Backup;
import curb.journal.store.DayFiles;
import curb.journal.store.JournalEnd;
import curb.journal.store.Repair;
import curb.journal.store.UnitReader;
import curb.protocol.EventListener;
import curb.protocol.MemberProfile;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.Role;
import curb.sbe.TimeInForce;
import curb.server.storage.Snapshotter;
import curb.testing.Ports;
import curb.venue.ClusterConfig;
import curb.venue.ClusterFolders;
import curb.venue.NodeStatus;
import curb.venue.StatusProbe;
import curb.venue.Venue;
import curb.venue.VenueDraft;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.agrona.collections.MutableReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Three nodes in this process, which keep two snapshots. */
@Timeout(value = 4, unit = TimeUnit.MINUTES)
class RefillTest {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    private final Map<Integer, Running> running = new TreeMap<>();
    private final List<String> told = new CopyOnWriteArrayList<>();
    private Venue cluster;

    private record Running(AtomicBoolean stop, CompletableFuture<Void> serving) {}

    @BeforeEach
    void writeCluster() throws IOException {
        VenueDraft draft = new VenueDraft()
                .stocks(List.of("ABC"))
                .members(List.of("ALPHA"))
                .modest();
        cluster = ClusterFolders.create(
                folder, draft, ClusterConfig.onLoopback(3, Ports.reserve(3 * ClusterConfig.PORTS_A_NODE)));
        for (Path each : List.of(folder, node(0).folder(), node(1).folder(), node(2).folder())) {
            Path settings = each.resolve("curb.toml");
            Files.writeString(
                    settings,
                    Files.readString(settings)
                            .replaceFirst("(?m)^#? ?snapshots = .*$", "")
                            .replace("[storage]", "[storage]\nsnapshots = 2"));
        }
    }

    @AfterEach
    void stopNodes() {
        running.values().forEach(node -> node.stop.set(true));
        List.copyOf(running.keySet()).forEach(this::stop);
    }

    @Test
    @Tag("drill")
    void theLogIsCutBehindSnapshotsAndAnEmptyNodeStillRejoins() {
        start(0);
        start(1);
        // Enough for the snapshots' books to be in files of their own.
        submit(10_001, TimeInForce.GTC);
        cutTheLog();

        start(2);
        // The source goes on writing its log and its journal while they are copied.
        await(() -> {
            trade(200);
            return refills() > 0;
        });
        awaitLevel();
        assertThat(refills()).isEqualTo(1);
        assertThat(Snapshotter.clusterBooks(node(2)).units()).hasSizeBetween(2, 3);
        assertThat(node(2).secrets().ofMember("LATE"))
                .isEqualTo(node(0).secrets().ofMember("LATE"));
        assertThat(node(2).secrets().version("LATE")).isOne();

        // Nothing more is committed unless the new node stores it.
        stop(leader() == 0 ? 1 : 0);
        trade(1);
        assertJournalsAreEqual();
    }

    @Tag("drill")
    @Test
    void aNodeThatWasLeftBehindOrHasADamagedJournalIsRefilled() throws IOException {
        List.of(0, 1, 2).forEach(this::start);
        trade(1);
        awaitLevel();
        int follower = (leader() + 1) % 3;
        stop(follower);
        cutTheLog();
        start(follower);
        awaitLevel();
        assertThat(refills()).isEqualTo(1);

        // Damage that stops a start.
        stop(follower);
        Files.writeString(node(follower).journal().resolve("end"), "spoilt");
        start(follower);
        awaitLevel();
        assertThat(refills()).isEqualTo(2);

        // Damage in the history, which a repair cuts back to before every snapshot.
        stop(follower);
        Path journal = node(follower).journal();
        try (RandomAccessFile file = new RandomAccessFile(
                DayFiles.file(journal, DayFiles.days(journal).get(0)).toFile(), "rw")) {
            file.seek(1 << 20);
            file.write(new byte[1024]);
        }
        assertThat(Repair.cuttingAtFirstDamage(journal, line -> {}).lastUnit()).isLessThan(10_000);
        start(follower);
        awaitLevel();
        assertThat(refills()).isEqualTo(3);
        assertThat(journal.toFile().list((parent, name) -> name.startsWith(Backup.SET_ASIDE)))
                .hasSize(3);
        assertJournalsAreEqual();

        // As a kill leaves a refill: the old log has gone, and the new one is not yet in its place.
        stop(follower);
        Files.createFile(node(follower).folder().resolve(Refill.MARK));
        Folders.delete(node(follower).clusterLog());
        Files.writeString(
                Files.createDirectories(node(follower).clusterLog().resolve(Refill.STAGE))
                        .resolve("half"),
                "half");
        start(follower);
        awaitLevel();
        assertThat(refills()).isEqualTo(4);
        assertThat(node(follower).clusterLog().resolve("half")).doesNotExist();
        assertJournalsAreEqual();
    }

    @Test
    void aNodeWhosePortForRefillsIsTakenStillStartsAndSaysSo() throws IOException {
        InetSocketAddress address = cluster.cluster().nodes().get(0).resolve(RefillLine.PORT);
        ServerSocket taken = new ServerSocket(address.getPort(), 0, address.getAddress());
        try (taken) {
            start(0);
            await(() -> told.stream().anyMatch(line -> line.contains("cannot listen on TCP")));
            await(() -> statuses().containsKey(0));
        }
    }

    @Test
    void aCallerWithoutTheClustersKeyIsSentNothing(@TempDir Path other) throws IOException {
        Venue stranger = ClusterFolders.create(other, new VenueDraft(), cluster.cluster());
        ClusterConfig.Address address = cluster.cluster().nodes().get(0);
        RefillSource source =
                new RefillSource(node(0), address.resolve(RefillLine.PORT), new ReentrantLock(), told::add);
        try (source;
                RefillLine line = new RefillLine(new Socket(
                        address.host(), address.resolve(RefillLine.PORT).getPort()))) {
            assertThatThrownBy(() -> line.authenticate(stranger.secrets(), Refill.ROLE, RefillSource.ROLE))
                    .hasMessageContaining("this cluster's key");
            assertThat(line.in.read()).isEqualTo(-1);
        }
    }

    /** Returns once each node has deleted its first segment, and has only the log and two snapshots. */
    private void cutTheLog() {
        operate(new Request().setMember("LATE", MemberProfile.UNLIMITED));
        operate(new Request().rotateSecret("LATE", 1));
        snapshot();
        while (leaderStatus().position() < 8 << 20) {
            trade(10_000);
        }
        snapshot();
        snapshot();
        await(() -> running.keySet().stream()
                .allMatch(node -> StoredLog.of(node(node)).start() > 0
                        && StoredLog.of(node(node)).recordings().size() == 5
                        && !Files.exists(StoredLog.archiveFolder(node(node)).resolve("0-0.rec"))));
        await(() -> statuses().values().stream().allMatch(status -> status.logStart() > 0));
    }

    private void snapshot() {
        Venue leader = node(leader());
        long before = leaderStatus().position();
        operate(new Request().takeSnapshot());
        await(() -> StoredLog.of(leader).snapshots().higherKey(before) != null);
    }

    private void operate(Request command) {
        leader();
        try (Connection connection = connect()) {
            connection
                    .logOn(
                            new Logon(
                                    Roles.account(Role.OPERATOR),
                                    Role.OPERATOR,
                                    cluster.secrets().ofStaff(Role.OPERATOR),
                                    0),
                            new EventListener() {})
                    .call(command);
        }
    }

    private void trade(int orders) {
        submit(orders, TimeInForce.IOC);
    }

    private void submit(int orders, TimeInForce timeInForce) {
        leader();
        try (Connection connection = connect()) {
            Session session = connection.logOn(
                    Logon.member("ALPHA", cluster.secrets().ofMember("ALPHA")), new EventListener() {});
            OrderTicket ticket = new OrderTicket()
                    .buy(1, session.directory().instrumentId("ABC"))
                    .limit(Prices.DOLLAR)
                    .timeInForce(timeInForce);
            for (int i = 0; i < orders; i++) {
                session.submit(ticket);
                connection.poll();
            }
            session.awaitAnswer(session.lastRequestId());
        }
    }

    private void assertJournalsAreEqual() {
        awaitLevel();
        long lastUnit = JournalEnd.read(node(leader()).journal()).appended();
        assertThat(running.keySet().stream()
                        .map(node -> checksumAt(node, lastUnit))
                        .distinct())
                .hasSize(1);
    }

    /** It reads from the first unit, so the whole chain is checked. */
    private int checksumAt(int node, long unit) {
        try (UnitReader reader = new UnitReader(node(node).journal())) {
            while (reader.units() < unit) {
                requireNonNull(reader.next());
            }
            return reader.lastChecksum();
        }
    }

    private long refills() {
        return told.stream().filter(line -> line.contains(": refilled from")).count();
    }

    private void start(int node) {
        AtomicBoolean stop = new AtomicBoolean();
        Runnable serve = () -> {
            try (Node started = new Node(node(node), units -> {}, line -> told.add(node + ": " + line))) {
                started.serve(stop::get);
            }
        };
        running.put(node, new Running(stop, CompletableFuture.runAsync(serve, work -> new Thread(work).start())));
    }

    private void stop(int node) {
        Running stopping = running.remove(node);
        stopping.stop.set(true);
        stopping.serving.orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS).join();
    }

    private int leader() {
        return leaderStatus().node();
    }

    private NodeStatus leaderStatus() {
        MutableReference<NodeStatus> leader = new MutableReference<>();
        await(() -> statuses().values().stream().anyMatch(status -> {
            leader.set(status);
            return status.state() == NodeStatus.State.LEADER;
        }));
        return leader.get();
    }

    private void awaitLevel() {
        await(() -> {
            Collection<NodeStatus> all = statuses().values();
            return all.size() == running.size()
                    && all.stream().allMatch(status -> status.state().isLevel())
                    && all.stream().map(NodeStatus::unit).distinct().count() == 1;
        });
    }

    private void await(BooleanSupplier condition) {
        long deadlineNs = System.nanoTime() + TIMEOUT.toNanos();
        while (!condition.getAsBoolean()) {
            running.values().forEach(node -> node.serving.getNow(null));
            assertThat(System.nanoTime() - deadlineNs)
                    .as(() -> String.join("\n", told))
                    .isNegative();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    private Map<Integer, NodeStatus> statuses() {
        return StatusProbe.take(cluster.cluster(), Duration.ofMillis(50));
    }

    private Connection connect() {
        return Connection.udp(running.keySet().stream()
                .map(node -> cluster.cluster().nodes().get(node).resolve(ClusterConfig.Port.CLIENTS))
                .toList());
    }

    private Venue node(int node) {
        return Venue.open(ClusterFolders.nodeFolder(folder, node));
    }
}
