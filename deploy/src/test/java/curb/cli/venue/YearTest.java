package curb.cli.venue;

import static org.assertj.core.api.Assertions.assertThat;

import curb.cli.harness.EventLog;
import curb.cli.harness.Result;
import curb.cli.harness.ShellFixture;
import curb.client.Connection;
import curb.client.Session;
import curb.files.Folders;
import curb.journal.archive.Catalog;
import curb.journal.ledger.Bookkeeper;
import curb.journal.store.DayFiles;
import curb.journal.store.Snapshots;
import curb.notation.Times;
import curb.protocol.EventListener;
import curb.protocol.NewYork;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.records.Position;
import curb.sbe.FilledDecoder;
import curb.sbe.Hours;
import curb.sbe.OrderSide;
import curb.sbe.Role;
import curb.server.Server;
import curb.tools.Access;
import curb.tools.Via;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * A real venue for 250 trading days, which archives by itself, and is restarted, split and restored on the way. It
 * runs alone, since it measures the heap. Start-up is held level by what a start reads and replays, and is not timed.
 */
@Isolated
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class YearTest extends ShellFixture {
    private static final int DAYS = 250;
    private static final int DAYS_A_RUN = 50;
    private static final int SPLIT_DAY = 80;
    private static final int RESTORE_DAY = 170;
    private static final int KEPT_DAYS = 2;
    /** Early in the second run: all is warm, and a leak within a run has yet to grow. */
    private static final int FIRST_HEAP_DAY = DAYS_A_RUN + 5;

    private static final long HEAP_SLACK = 2 << 20;
    private static final List<String> MEMBERS = List.of("ALPHA", "BRAVO", "CHARLIE");
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    private final SplittableRandom random = new SplittableRandom(250);
    private final Map<String, Session> sessions = new HashMap<>();
    private final Set<Long> tradeIds = new HashSet<>();
    private final List<Footprint> footprints = new ArrayList<>();
    private final SortedMap<Integer, Long> heaps = new TreeMap<>();
    private Map<String, Holding> holdings = new TreeMap<>();
    private LocalDate today = LocalDate.of(2026, 1, 2);
    private Venue venue;
    private Server server;
    private Connection connection;
    private Session operator;

    /** Summed from what the member itself hears. Cash is in ten-thousandths of a dollar. */
    private record Holding(long quantity, long cash) {
        Holding plus(Holding other) {
            return new Holding(quantity + other.quantity, cash + other.cash);
        }
    }

    /**
     * @param bytes in the venue's folder
     * @param state the matcher's, in bytes
     * @param heldFiles that the process has open or mapped, deleted or not
     */
    private record Footprint(long bytes, long state, long heldFiles) {}

    @AfterEach
    void stop() {
        CloseHelper.closeAll(connection, server);
    }

    @Test
    void diskMemoryAndStartUpStayLevelAndPositionsAgreeWithTheFills() throws IOException {
        venue = Venue.create(
                folder.resolve("venue"),
                draft(MEMBERS.toArray(String[]::new))
                        .hours(Hours.MARKET)
                        .clock(VenueConfig.ClockKind.SCRIPTED, Times.instant("2026-01-05 09:00:00")));
        configure(venue, "\\[storage]", "[storage]\narchive-to = \"../archive\"\narchive-after = " + KEPT_DAYS);
        start();
        for (int day = 1; day <= DAYS; day++) {
            today = today.plusDays(today.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
            if (day == SPLIT_DAY) {
                advanceTo(LocalTime.of(3, 0));
                operate("split ABC 3:1");
                holdings.replaceAll((member, held) -> new Holding(3 * held.quantity, held.cash));
            }
            advanceTo(LocalTime.of(10, 0));
            trade();
            if (day == RESTORE_DAY) {
                loseTheDiskAndRestore();
            }
            if (day == FIRST_HEAP_DAY || day % DAYS_A_RUN == 0) {
                awaitArchiving();
                heaps.put(day, liveHeap());
            }
            if (day % DAYS_A_RUN == 0) {
                measureAndRestart();
            }
        }

        Footprint first = footprints.get(0);
        assertThat(footprints).hasSize(DAYS / DAYS_A_RUN).allSatisfy(later -> {
            // The catalog gains a line a day.
            assertThat(later.bytes).isLessThan(first.bytes + DAYS * 256);
            assertThat(later.state).isLessThan(first.state + 256);
            assertThat(later.heldFiles).isLessThanOrEqualTo(KEPT_DAYS + 1);
        });
        assertThat(heaps.tailMap(FIRST_HEAP_DAY + 1).values())
                .hasSize(DAYS / DAYS_A_RUN - 1)
                .allSatisfy(heap -> assertThat(heap).isLessThan(heaps.get(FIRST_HEAP_DAY) + HEAP_SLACK));
        assertThat(Catalog.of(venue.journal()).days()).hasSize(DAYS - KEPT_DAYS - 1);
        assertThat(shell.run("journal verify --rules", venue.folder()).status()).isZero();
        assertThat(shell.run("journal order --from 2026-01-06 --to 2026-01-06 restored r0")
                        .out())
                .contains("on 2026-01-06", "in trade");
        aMemberIsToldOfArchivedEvents();
    }

    /** Each member in turn rests an order, and another takes some of it. */
    private void trade() {
        int tradesBefore = tradeIds.size();
        for (int i = 0; i < MEMBERS.size(); i++) {
            Session resting = sessions.get(MEMBERS.get(i));
            Session taking = sessions.get(MEMBERS.get((i + 1 + random.nextInt(2)) % MEMBERS.size()));
            boolean buys = random.nextBoolean();
            long price = 10 * Prices.DOLLAR + random.nextInt(100) * Prices.CENT;
            long orderId = resting.submit(ticket(buys, 500, price).name("r" + i));
            resting.awaitAnswer(orderId);
            taking.awaitAnswer(taking.submit(ticket(!buys, 1 + random.nextInt(400), price)));
            resting.awaitAnswer(resting.cancel(orderId));
        }
        assertThat(tradeIds).as("each trade has a new number").hasSize(tradesBefore + MEMBERS.size());
    }

    private void loseTheDiskAndRestore() throws IOException {
        Result backup = shell.run("backup venue venue.backup");
        assertThat(backup.err()).isEmpty();
        assertThat(backup.out()).contains("leaves out the archived days", "keep a copy of archive");
        Map<String, Holding> backedUp = new TreeMap<>(holdings);
        trade();
        stop();
        Folders.delete(venue.folder());

        assertThat(shell.run("restore venue.backup restored").out()).contains("verified");
        venue = Venue.open(folder.resolve("restored"));
        holdings = backedUp;
        start();
        assertThat(shell.pipe("buy early 1 ABC 1\n", "client restored --member ALPHA")
                        .out())
                .contains("rejected early");
        logOn("ALPHA");
        operate("open");
        trade();
    }

    /** The archive is out of reach meanwhile, so neither the start nor the positions can be reading it. */
    private void measureAndRestart() throws IOException {
        awaitArchiving();
        connection.await(() -> heldFiles() <= KEPT_DAYS + 1, Duration.ofSeconds(10));
        long heldFiles = heldFiles();
        stop();
        Snapshots snapshots = Snapshots.beside(venue.journal());
        footprints.add(new Footprint(
                bytesInFolder(), Files.size(snapshots.file(snapshots.units().get(0))), heldFiles));

        Path away = Files.move(folder.resolve("archive"), folder.resolve("away"));
        // As after a kill, which leaves no last snapshot.
        Files.delete(snapshots.file(snapshots.units().get(0)));
        start();
        long unitsADay = server.recoveredUnits() / (footprints.size() * DAYS_A_RUN);
        assertThat(server.replayedUnits()).isBetween(1L, (KEPT_DAYS + 2) * unitsADay);
        assertThat(new Bookkeeper(venue.journal())
                        .advanceToEnd().positions().stream()
                                .collect(Collectors.toMap(
                                        Position::member,
                                        position -> new Holding(
                                                position.quantity(),
                                                position.cash()
                                                        .movePointRight(4)
                                                        .longValueExact()))))
                .isEqualTo(holdings);
        Files.move(away, folder.resolve("archive"));
    }

    private void awaitArchiving() {
        assertThat(connection.await(() -> DayFiles.days(venue.journal()).size() == KEPT_DAYS + 1, TIMEOUT))
                .isTrue();
    }

    private void aMemberIsToldOfArchivedEvents() {
        EventLog log = new EventLog();
        Session history = connection.logOn(Access.member(venue, "ALPHA").from(1), log);
        history.awaitAnswer(history.cancelAll());

        assertThat(log.heard)
                .filteredOn(line -> line.contains("archived"))
                .singleElement()
                .asString()
                .contains("archived events 1 to ");
        assertThat(log.heard).filteredOn(line -> line.contains(" r0 500 ABC")).hasSize(KEPT_DAYS + 1);
    }

    private void advanceTo(LocalTime time) {
        operator.call(new Request().advanceClock(NewYork.toNanos(today, time)));
    }

    private void start() {
        server = new Server(venue, units -> {});
        connection = Access.connect(venue, Via.IPC);
        operator = connection.logOn(Access.staff(venue, Role.OPERATOR), new EventListener() {});
        MEMBERS.forEach(this::logOn);
    }

    private void logOn(String member) {
        sessions.put(member, connection.logOn(Access.member(venue, member), new EventListener() {
            @Override
            public void onFilled(FilledDecoder fill) {
                long bought = fill.side() == OrderSide.BUY ? fill.quantity() : -fill.quantity();
                holdings.merge(member, new Holding(bought, -bought * fill.price()), Holding::plus);
                tradeIds.add(fill.tradeId());
            }
        }));
    }

    private void operate(String line) throws IOException {
        Result result = shell.run("admin " + venue.folder() + " " + line);
        assertThat(result.status()).as(result.toString()).isZero();
        operator = connection.logOn(Access.staff(venue, Role.OPERATOR), new EventListener() {});
    }

    private OrderTicket ticket(boolean buys, int quantity, long price) {
        return new OrderTicket()
                .open(
                        buys ? OrderSide.BUY : OrderSide.SELL,
                        quantity,
                        operator.directory().instrumentId("ABC"))
                .limit(price);
    }

    /** As the collection left it. A moment later, each running thread has taken megabytes to allocate from. */
    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    /** A day's file is sparse, so only what it uses counts. */
    private long bytesInFolder() throws IOException {
        try (Stream<Path> files = Files.walk(venue.folder())) {
            long days = DayFiles.days(venue.journal()).stream()
                    .mapToLong(day -> DayFiles.usedLength(venue.journal(), day))
                    .sum();
            return days
                    + files.filter(file -> Files.isRegularFile(file)
                                    && !file.toString().endsWith(".cq4"))
                            .mapToLong(file -> file.toFile().length())
                            .sum();
        }
    }

    /** A file that is held takes memory, and keeps its room on the disk though it has been deleted. */
    private long heldFiles() {
        Pattern dayFile = Pattern.compile(Pattern.quote(venue.journal().toString()) + "/\\d+F\\.cq4");
        File[] descriptors = new File("/proc/self/fd").listFiles();
        if (descriptors == null) {
            return 0;
        }
        try (Stream<String> mapped = Files.lines(Path.of("/proc/self/maps"))) {
            return Stream.concat(mapped, Stream.of(descriptors).map(YearTest::target))
                    .flatMap(line -> dayFile.matcher(line).results())
                    .map(MatchResult::group)
                    .distinct()
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String target(File descriptor) {
        try {
            return Files.readSymbolicLink(descriptor.toPath()).toString();
        } catch (IOException e) {
            // Another test has just closed it.
            return "";
        }
    }
}
