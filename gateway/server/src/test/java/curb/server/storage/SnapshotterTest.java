package curb.server.storage;

import static org.assertj.core.api.Assertions.assertThat;

import curb.journal.recovery.JournaledMatcher;
import curb.journal.store.DayFiles;
import curb.journal.store.Snapshot;
import curb.journal.store.Snapshots;
import curb.notation.Times;
import curb.protocol.MessageBuffer;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.protocol.VenueSettings;
import curb.sbe.Hours;
import curb.sbe.OrderSide;
import curb.sbe.Role;
import curb.venue.Venue;
import curb.venue.VenueDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.CachedNanoClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotterTest {
    private static final int MEMBER = 1;
    private static final int LARGE = 2 * Snapshotter.SMALL_STATE;

    private final List<String> notices = new ArrayList<>();
    private final CachedNanoClock clock = new CachedNanoClock();
    private final SplittableRandom random = new SplittableRandom(1);
    private Venue venue;
    private Storage storage;
    private JournaledMatcher matcher;
    private Snapshots snapshots;
    private Snapshotter snapshotter;
    private boolean heapHasRoom = true;
    private int shadowsMade;
    private long nowNs = Times.instant("2026-01-05 10:00:00");
    private long requests;

    @BeforeEach
    void open(@TempDir Path folder) {
        venue = Venue.create(folder.resolve("venue"), new VenueDraft().modest());
        snapshots = Snapshots.beside(venue.journal());
        start();
        give(Roles.VENUE_ACCOUNT_ID, new Request().changeSettings(new VenueSettings().hours(Hours.ALWAYS)));
        give(Roles.VENUE_ACCOUNT_ID, new Request().listStock("ABC"));
        give(Roles.VENUE_ACCOUNT_ID, new Request().logOn("A", Role.MEMBER));
    }

    @AfterEach
    void close() {
        snapshotter.writer().onClose();
        matcher.abandon();
    }

    @Test
    void aSmallStateNeedsNoSecondMatcher() {
        trade(100);
        takeWhileTrading();
        assertThat(shadowsMade).isZero();
    }

    @Test
    void oneSecondMatcherGivesEachLargeSnapshotTheBytesThatTheLiveOneHad() {
        trade(100);
        takeWhileTrading();
        trade(LARGE);
        takeWhileTrading();
        takeWhileTrading();
        give(MEMBER, new Request().cancelAll(Request.EVERY_INSTRUMENT));
        takeWhileTrading();
        assertThat(shadowsMade).isOne();
        assertThat(notices).isEmpty();
    }

    @Test
    void theSecondMatcherFollowsAcrossDaysThatAreArchived() {
        trade(LARGE);
        takeWhileTrading();
        nextDay();
        nextDay();
        Path archive = venue.folder().resolveSibling("archive");
        assertThat(Storage.archiver(venue.journal(), archive, step -> {})
                        .moveAllBut(0)
                        .moved())
                .hasSize(2);
        takeWhileTrading();
        assertThat(notices).isEmpty();
    }

    @Test
    void aVenueThatIsKilledStartsFromTheSecondMatchersSnapshotAndMakesTheNextFromIt() {
        trade(LARGE);
        takeWhileTrading();
        long after = matcher.lastUnit() - snapshotter.unit();
        close();
        start();
        assertThat(storage.replayedUnits()).isEqualTo(after);
        takeWhileTrading();
        assertThat(shadowsMade).isEqualTo(2);
        assertThat(notices).isEmpty();
    }

    @Test
    void aCleanStopDoesNotWaitForTheSecondMatcher() {
        trade(LARGE);
        ask();
        snapshotter.writer().doWork();
        trade(10);
        byte[] expected = liveBytes();
        snapshotter.takeLast();
        assertThat(snapshots.units()).containsExactly(matcher.lastUnit());
        assertThat(snapshots.file(matcher.lastUnit())).hasBinaryContent(expected);
    }

    @Test
    void theLiveMatcherSavesTheBooksWhenTheJournalCannotBeReplayed() throws IOException {
        trade(10);
        nextDay();
        trade(LARGE);
        Path first =
                DayFiles.file(venue.journal(), DayFiles.days(venue.journal()).get(0));
        Files.delete(first);
        Files.createFile(first);
        ask();
        assertFallsBackBecause("damaged");
    }

    @Test
    void theLiveMatcherTakesOverWhenTheHeapHasNoRoomForASecond() {
        heapHasRoom = false;
        trade(LARGE);
        ask();
        assertFallsBackBecause("raise -Xmx");
    }

    @Test
    void theLiveMatcherTakesOverWhenTheReplayIsTooLong() {
        trade(LARGE);
        ask();
        snapshotter.writer().doWork();
        clock.advance(TimeUnit.SECONDS.toNanos(61));
        assertFallsBackBecause("over a minute");
    }

    @Test
    void aLargeDaysSnapshotComesFromTheSecondMatcherBetweenTheVenuesOwn() {
        List<byte[]> days = new ArrayList<>();
        matcher.onNewDay(() -> snapshotter.captureDay(day -> days.add(Arrays.copyOf(day.array(), day.length()))));
        trade(LARGE);
        ask();
        trade(10);
        MessageBuffer expected = new MessageBuffer();
        matcher.capture("", expected);

        nextDay();
        assertThat(days).isEmpty();
        finishWriting();
        assertThat(days).singleElement().isEqualTo(Arrays.copyOf(expected.array(), expected.length()));
        takeWhileTrading();
        assertThat(notices).isEmpty();
    }

    @Test
    void aClustersSmallBooksAreNotLeftToTheSecondMatcher() {
        trade(100);

        assertThat(snapshotter.tryLeaveBooksToShadow(() -> {})).isFalse();
    }

    @Test
    void aClustersLargeBooksAreWrittenInTurnThoughTheLeaderAsksAgainMeanwhile() {
        Map<Long, byte[]> expected = new LinkedHashMap<>();
        List<Long> written = new ArrayList<>();
        for (int orders : new int[] {LARGE, 10}) {
            trade(orders);
            long unit = matcher.lastUnit();
            expected.put(unit, liveBytes());
            assertThat(snapshotter.tryLeaveBooksToShadow(() -> written.add(unit)))
                    .isTrue();
        }
        trade(10);
        assertThat(written).isEmpty();

        finishWriting();
        assertThat(written).containsExactlyElementsOf(expected.keySet());
        expected.forEach((unit, bytes) -> {
            assertThat(Snapshotter.clusterBooks(venue).file(unit)).hasBinaryContent(bytes);
            assertThat(snapshots.file(unit)).hasBinaryContent(bytes);
        });
    }

    @Test
    void aClustersBooksThatFailAreNeverCalledWrittenAndAnotherSnapshotIsWanted() {
        heapHasRoom = false;
        trade(LARGE);
        snapshotter.tryLeaveBooksToShadow(() -> notices.add("written"));

        finishWriting();
        assertThat(notices).singleElement().asString().contains("the matcher pauses");
        assertThat(snapshotter.isDue()).isTrue();
        assertThat(snapshotter.tryLeaveBooksToShadow(() -> {})).isFalse();
    }

    private void assertFallsBackBecause(String reason) {
        finishWriting();
        assertThat(notices).singleElement().asString().contains("the matcher pauses", reason);
        trade(10);
        byte[] expected = liveBytes();
        snapshotter.captureIfDue();
        finishWriting();
        assertThat(snapshots.file(matcher.lastUnit())).hasBinaryContent(expected);
        assertThat(snapshotter.isDue()).isFalse();
        trade(10);
        takeWhileTrading();
        assertThat(notices).hasSize(1);
    }

    private void start() {
        storage = Storage.recover(venue, venue.config(), unit -> {}, notices::add);
        matcher = storage.matcher();
        ShadowMatcher shadow = new ShadowMatcher(venue.journal(), clock, () -> {
            shadowsMade++;
            return heapHasRoom;
        });
        snapshotter = new Snapshotter(
                matcher, shadow, venue, 0, venue.config().storage(), this::notes, storage.disk(), notices::add);
    }

    /** They differ at each unit, so a snapshot must have those of its own. */
    private String notes() {
        storage.seeds().restore("");
        storage.seeds().update(new Seed.Minis("U" + matcher.lastUnit() % 10_000, true));
        return storage.seeds().notes();
    }

    private void takeWhileTrading() {
        long unit = matcher.lastUnit();
        byte[] expected = liveBytes();
        ask();
        do {
            trade(50);
        } while (snapshotter.writer().doWork() > 0);
        assertThat(snapshotter.unit()).isEqualTo(unit);
        assertThat(snapshotter.failures()).isZero();
        assertThat(snapshots.file(unit)).hasBinaryContent(expected);
    }

    private void ask() {
        snapshotter.ask();
        snapshotter.captureIfDue();
    }

    private void finishWriting() {
        for (int turns = 0; snapshotter.writer().doWork() > 0; turns++) {
            assertThat(turns).isLessThan(100);
        }
    }

    private byte[] liveBytes() {
        MessageBuffer image = new MessageBuffer();
        matcher.capture(notes(), image);
        Snapshot.seal(image);
        return Arrays.copyOf(image.array(), image.length());
    }

    private void nextDay() {
        nowNs += TimeUnit.DAYS.toNanos(1);
        trade(10);
    }

    /** Most orders rest, and those at the middle price trade. */
    private void trade(int orders) {
        for (int i = 0; i < orders; i++) {
            boolean buys = random.nextBoolean();
            long price = 10 * Prices.DOLLAR + random.nextInt(20) * (buys ? -Prices.CENT : Prices.CENT);
            OrderTicket ticket = new OrderTicket().open(buys ? OrderSide.BUY : OrderSide.SELL, 100, 1);
            give(MEMBER, new Request().newOrder(ticket.limit(price)));
        }
    }

    private void give(int senderId, Request command) {
        matcher.apply(nowNs, senderId, command.id(++requests).buffer(), 0);
        matcher.commit().clear();
    }
}
