package curb.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.journal.recovery.Verification;
import curb.journal.store.Snapshots;
import curb.protocol.EventListener;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.server.storage.Snapshotter;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** Books so large that the cluster's snapshot only names their file. */
class LargeSnapshotTest extends OneNode {
    private static final int LARGE = 10_001;

    @Test
    void aNodeStartsFromTheBooksThatItsSnapshotNamesOrPassesItOverIfTheyAreMissing() throws IOException {
        Snapshots books = Snapshotter.clusterBooks(node);
        serve(() -> {
            restMany();
            post("ALPHA", "first", new EventListener() {});
            snapshotUntil(() -> books.units().size() == 1);
            post("ALPHA", "second", new EventListener() {});
            snapshotUntil(() -> books.units().size() == 2);
            post("ALPHA", "third", new EventListener() {});
        });
        List<Long> units = books.units();

        serve(() -> assertThat(namesOfOrders()).containsExactly("first", "second", "third"));
        assertThat(told)
                .contains("starting from the cluster's snapshot at unit " + units.get(0))
                .noneMatch(line -> line.contains("passed over"));

        Files.delete(books.file(units.get(0)));
        serve(() -> assertThat(namesOfOrders()).containsExactly("first", "second", "third"));
        assertThat(told)
                .anyMatch(line -> line.contains("were never finished, or are damaged"))
                .contains("starting from the cluster's snapshot at unit " + units.get(1));
        assertThat(Verification.of(node.journal(), null, unit -> {}).passed()).isTrue();
    }

    @Test
    void anEarlierSnapshotIsKeptWhileTheBooksOfLaterOnesCannotBeWritten() throws IOException {
        Files.createDirectories(node.clusterLog());
        Files.createFile(node.clusterLog().resolve("books"));
        int kept = node.config().storage().snapshotsKept();
        serve(() -> {
            snapshotUntil(() -> listed() == 1);
            restMany();
            for (int i = 1; i <= kept; i++) {
                int failures = i;
                snapshotUntil(() -> failures() == failures && listed() > failures);
            }
            try (Connection connection = connect()) {
                assertThat(connection.await(() -> listed() <= kept, Duration.ofSeconds(1)))
                        .isFalse();
            }
        });
    }

    /** Books can be on disk before Aeron has listed their snapshot, and a node may be killed in between. */
    @Test
    void newBooksDoNotDisplaceThoseOfTheSnapshotsThatWereKeptUntilThen() {
        Snapshots books = Snapshotter.clusterBooks(node);
        Snapshots besideJournal = Snapshots.beside(node.journal());
        int kept = node.config().storage().snapshotsKept();
        serve(() -> {
            restMany();
            for (int i = 0; i < kept + 2; i++) {
                List<Long> before = besideJournal.units();
                post("ALPHA", "order" + i, new EventListener() {});
                snapshotUntil(() -> !before.containsAll(besideJournal.units()));
                assertThat(books.units()).hasSize(Math.min(i, kept) + 1);
            }
        });
    }

    private int listed() {
        return StoredLog.of(node).snapshots().size();
    }

    private long failures() {
        return told.stream()
                .filter(line -> line.contains("no snapshot was taken"))
                .count();
    }

    private void restMany() {
        try (Connection connection = connect()) {
            Session session =
                    connection.logOn(Logon.member("BRAVO", node.secrets().ofMember("BRAVO")), new EventListener() {});
            OrderTicket ticket = new OrderTicket()
                    .buy(1, session.directory().instrumentId("ABC"))
                    .limit(Prices.DOLLAR);
            for (int i = 0; i < LARGE; i++) {
                session.submit(ticket);
                connection.poll();
            }
            session.awaitAnswer(session.lastRequestId());
        }
    }

    private void snapshotUntil(BooleanSupplier done) {
        try (Connection connection = connect()) {
            connection.logOn(operator(), new EventListener() {}).call(new Request().takeSnapshot());
            assertThat(connection.await(done, TIMEOUT)).isTrue();
        }
    }
}
