package curb.journal.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Ledger;
import curb.journal.review.Recorder;
import curb.journal.review.Review;
import curb.journal.review.Window;
import curb.protocol.records.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.collections.MutableLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PositionsTest {
    private static final String SPREAD = """
            stock XYZ
            option XYZ270115C00020000 of=XYZ as=C20
            option XYZ270115C00025000 of=XYZ as=C25
            set customer-fee=0.10 firm-fee=0.50 maker-fee=-0.25
            """;

    private Path journal;

    @BeforeEach
    void placeJournal(@TempDir Path venue) {
        journal = venue.resolve("journal");
    }

    @Test
    void profitIsRealisedAtAverageCostAndTheRestIsMarkedAtTheLastSale() {
        assertThat(after("""
                stock ABC
                B: sell s1 100 ABC 10.00
                B: sell s2 200 ABC 11.50
                A: buy b1 300 ABC 11.50
                C: buy b2 150 ABC 12.00
                A: sell s3 150 ABC 12.00
                tape ABC 100 11.00
                """))
                .containsExactly(
                        "A ABC 150 11.00 11.00 -1500.00 150.00 0.00 1.35",
                        "B ABC -300 11.00 11.00 3300.00 0.00 0.00 -0.60",
                        "C ABC 150 12.00 11.00 -1800.00 0.00 -150.00 -0.30");
    }

    @Test
    void aFillThroughZeroClosesOnePositionAndOpensTheOther() {
        assertThat(after("""
                stock ABC
                B: sell s1 100 ABC 10.00
                A: buy b1 100 ABC 10.00
                B: buy b2 300 ABC 9.00
                A: short s2 300 ABC 9.00
                """))
                .containsExactly(
                        "A ABC -200 9.00 9.00 1700.00 -100.00 0.00 1.20",
                        "B ABC 200 9.00 9.00 -1700.00 100.00 0.00 -0.80");
    }

    @Test
    void sumsAreExactBeyondWhatAPriceCanHold() {
        assertThat(after(SPREAD + """
                B: sell s 9999999 C20 9999999.90
                A: buy b 9999999 C20 9999999.90
                """))
                .startsWith(
                        "A XYZ270115C00020000 9999999 9999999.90 9999999.90 -9999998900000010.00 0.00 0.00 4999999.50");
    }

    @Test
    void aFeeAppliesFromItsSettingOnAndARefusedSettingNever() {
        assertThat(after("""
                stock ABC
                B: sell s 300 ABC 10.00
                A: buy b1 100 ABC 10.00
                set take-fee=0.01 make-rebate=0
                set take-fee=1 auction=6s
                A: buy b2 100 ABC 10.00
                """))
                .containsExactly(
                        "A ABC 200 10.00 10.00 -2000.00 0.00 0.00 1.30",
                        "B ABC -200 10.00 10.00 2000.00 0.00 0.00 -0.20");
    }

    @Test
    void auctionAndRoutedSharesHaveTheirOwnFees() {
        assertThat(after("""
                stock ABC close=10.00 auctions
                set auction-fee=0.001 routed-fee=0.004
                away NYSE ABC 9.90x100 10.10x100
                A: buy r 100 ABC 10.10 route
                routed r NYSE filled 100 at=10.05
                A: buy b 200 ABC 10.00 onclose
                B: sell s 200 ABC 10.00 onclose
                time 16:30
                """))
                .containsExactly(
                        "A ABC 300 10.0167 10.00 -3005.00 0.00 -5.00 0.60",
                        "B ABC -200 10.00 10.00 2000.00 0.00 0.00 0.20");
    }

    @Test
    void contractsCountByTheirMultiplierAndPayByCapacity() {
        assertThat(after(SPREAD + """
                stock SPY
                option SPY7270115C00500000 of=SPY as=MINI mini
                M: quotes C20 1.00x10 1.20x10
                C: buy c 3 C20 1.20 customer
                M: sell m 5 MINI 3.20 maker
                F: buy f 5 MINI 3.20
                """))
                .containsExactly(
                        "C XYZ270115C00020000 3 1.20 1.20 -360.00 0.00 0.00 0.30",
                        "F SPY7270115C00500000 5 3.20 3.20 -160.00 0.00 0.00 2.50",
                        "M SPY7270115C00500000 -5 3.20 3.20 160.00 0.00 0.00 -1.25",
                        "M XYZ270115C00020000 -3 1.20 1.20 360.00 0.00 0.00 -0.75");
    }

    @Test
    void aSpreadIsHeldAsItsLegs() {
        assertThat(after(SPREAD + """
                M: sell a1 10 C20 1.20 maker
                M: buy a2 7 C25 0.45 maker
                strategy RATIO +1 C20 -2 C25
                N: buy x 3 RATIO 0.30 customer dna
                """))
                .endsWith(
                        "N XYZ270115C00020000 3 1.20 1.20 -360.00 0.00 0.00 0.30",
                        "N XYZ270115C00025000 -6 0.45 0.45 270.00 0.00 0.00 0.60");
    }

    @Test
    void aStockLegIsHeldLikeAnySharesAndABustTakesBackEveryLeg() {
        try (Recorder recorder = new Recorder(journal)) {
            recorder.play(SPREAD + """
                    member N stockoption
                    member B stockoption
                    away NYSE XYZ 10.00x100 10.20x100
                    tape XYZ 100 10.00
                    M: buy mc 10 C20 2.00 maker
                    M: sell sc 10 C20 2.20 maker
                    strategy WRITE -1 C20 +100 XYZ
                    N: sell y1 5 WRITE 7.90 maker stock=long
                    B: buy y2 1 WRITE 7.90 dna
                    """);
            assertThat(rows(new Bookkeeper(journal).advanceToEnd()))
                    .startsWith(
                            "B XYZ 100 10.00 10.00 -1000.00 0.00 0.00 0.00",
                            "B XYZ270115C00020000 -1 2.10 2.10 210.00 0.00 0.00 0.50");
            recorder.play("bust 1");
            assertThat(rows(new Bookkeeper(journal).advanceToEnd())).isEmpty();
        }
    }

    @Test
    void aSplitKeepsTheCostAndPaysForAFractionAtTheMark() {
        List<String> rows = after("""
                stock ABC
                B: sell s 101 ABC 9.00
                A: buy b 101 ABC 9.00
                tape ABC 100 12.00
                time 16:30
                split ABC 3:2
                rename ABC NEW
                """);

        // Half a new share cost 3.00, and is paid for with 4.00.
        assertThat(rows)
                .containsExactly(
                        "A NEW 151 6.00 8.00 -909.00 1.00 302.00 0.303",
                        "B NEW -151 6.00 8.00 909.00 -1.00 -302.00 -0.202");
    }

    @Test
    void aBustedTradeNeverHappenedEvenIfItWasCountedDaysAndASplitAgo() {
        try (Recorder recorder = new Recorder(journal)) {
            Bookkeeper live = new Bookkeeper(journal);
            catchUp(live, recorder.play("""
                    stock ABC
                    B: sell s1 100 ABC 10.00
                    A: buy b1 100 ABC 10.00
                    time 2026-01-06 10:00
                    B: sell s2 100 ABC 20.00
                    A: buy b2 100 ABC 20.00
                    time 16:30
                    split ABC 2:1
                    time 2026-01-07 10:00
                    """));
            assertThat(rows(live.ledger())).startsWith("A ABC 400 7.50 10.00 -3000.00 0.00 1000.00 0.60");

            catchUp(live, recorder.play("bust 2 reason=late"));
            assertThat(rows(live.ledger())).startsWith("A ABC 200 5.00 5.00 -1000.00 0.00 0.00 0.30");

            catchUp(live, recorder.play("time 2026-01-08 10:00\nbust 1 reason=late"));
            assertThat(rows(live.ledger())).isEmpty();
            assertThat(live.ledger().isComplete()).isTrue();
        }
    }

    @Test
    void aSnapshotSparesTheSearchForBustsOnlyIfItHasNone() {
        try (Recorder recorder = new Recorder(journal)) {
            recorder.play("stock ABC\nB: sell s 5 ABC 10\nA: buy b 2 ABC 10\nA: buy c 3 ABC 10\n"
                    + "wait 1s\n".repeat(10_000));
            recorder.snapshot();
            MutableLong read = new MutableLong();
            new Bookkeeper(journal, new Review(journal, read::set)).advanceToEnd();
            assertThat(read.get()).isEqualTo(recorder.lastUnit());

            recorder.play("bust 1 reason=late");
            assertThat(rows(new Bookkeeper(journal).advanceToEnd()).get(0)).startsWith("A ABC 3 ");
            recorder.snapshot();
            assertThat(rows(new Bookkeeper(journal).advanceToEnd()).get(0)).startsWith("A ABC 3 ");
        }
    }

    @Test
    void aRecordedOrderIsNobodysAndItsDayStillReconciles(@TempDir Path books) {
        Recorder.record(journal, """
                stock ABC
                recorded add 7 ask 100 ABC 10.00
                recorded execute 7 ask 10 ABC 10.00 left=90
                A: buy b 40 ABC 10.00
                """);

        assertThat(rows(new Bookkeeper(journal).advanceToEnd()))
                .containsExactly("A ABC 40 10.00 10.00 -400.00 0.00 0.00 0.12");
        DayClose.Outcome close = DayClose.write(new Bookkeeper(journal), LocalDate.of(2026, 1, 5), books);
        assertThat(close.breaks()).isEmpty();
        assertThat(close.trades()).isEqualTo(1);
    }

    @Test
    void aLedgerAloneSaysThatItCannotTakeABustBack() {
        Ledger ledger = new Ledger();

        Recorder.record(journal, "stock ABC\nB: sell s 1 ABC 10\nA: buy b 1 ABC 10\nbust 1")
                .forEach(Window.ALL, ledger::apply);

        assertThat(ledger.isComplete()).isFalse();
    }

    @Test
    void checkpointsSpareTheEarlierDaysAndADamagedOneIsPassedOver() throws IOException {
        long lastUnit;
        try (Recorder recorder = new Recorder(journal)) {
            recorder.play(SPREAD + "M: sell m 100 C20 1.00 gtc customer");
            for (int day = 6; day <= 9; day++) {
                recorder.play("time 2026-01-0" + day + " 10:00\nA: buy b" + day + " " + day + " C20 1.00");
            }
            lastUnit = recorder.lastUnit();
            catchUp(new Bookkeeper(journal), recorder);
        }
        List<String> expected = List.of(
                "A XYZ270115C00020000 30 1.00 1.00 -3000.00 0.00 0.00 15.00",
                "M XYZ270115C00020000 -30 1.00 1.00 3000.00 0.00 0.00 3.00");
        MutableLong read = new MutableLong();

        assertThat(rows(new Bookkeeper(journal, new Review(journal, read::set)).advanceToEnd()))
                .isEqualTo(expected);
        assertThat(read.get())
                .as("the last day's two units, searched and then entered")
                .isEqualTo(4);

        Bookkeeper.checkpoint(journal, lastUnit - 1);
        Path file;
        try (Stream<Path> files = Files.list(journal.resolve("positions"))) {
            file = files.reduce((one, another) -> fail("the earlier ones should be gone"))
                    .orElseThrow();
        }
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at += 7) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            Files.write(file, at % 2 == 0 ? damaged : Arrays.copyOf(whole, at));
            assertThat(rows(new Bookkeeper(journal).advanceToEnd()))
                    .as("byte %d", at)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aCheckpointOfAnotherJournalIsPassedOver(@TempDir Path other) throws IOException {
        Recorder.record(other, "stock ABC\nB: sell s 5 ABC 10\nA: buy b 5 ABC 10");
        Bookkeeper.checkpoint(other, Long.MAX_VALUE);
        Recorder.record(journal, "stock ABC\nB: sell s 7 ABC 10\nA: buy b 7 ABC 10");
        Files.move(other.resolve("positions"), journal.resolve("positions"));

        assertThat(new Bookkeeper(journal).advanceToEnd().positions("A"))
                .extracting(Position::quantity)
                .containsExactly(7L);
    }

    private static void catchUp(Bookkeeper books, Recorder recorder) {
        while (books.step(recorder.lastUnit(), warning -> fail(warning))) {
            assertThat(books.ledger().unit()).isLessThanOrEqualTo(recorder.lastUnit());
        }
    }

    private List<String> after(String lines) {
        Recorder.record(journal, lines);
        return rows(new Bookkeeper(journal).advanceToEnd());
    }

    /** Member, symbol, quantity, average, mark, cash, realised, unrealised and fees. */
    private static List<String> rows(Ledger ledger) {
        return Sheet.of(ledger.positions()).rows().stream()
                .map(cells -> String.join(" ", cells))
                .toList();
    }
}
