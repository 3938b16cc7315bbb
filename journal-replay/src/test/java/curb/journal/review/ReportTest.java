package curb.journal.review;

import static org.assertj.core.api.Assertions.assertThat;

import curb.journal.ledger.Bookkeeper;
import curb.journal.records.MemberViews;
import curb.protocol.Prices;
import curb.testing.Browser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.agrona.CloseHelper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Tag("drill")
class ReportTest {
    private static final String MARKUP = "</script><b>&amp;\"";
    private static final String INCIDENT = """
            stock ABC
            stock XYZ
            away NYSE ABC 10.00x100 10.12x100
            tape ABC 100 10.05
            A: buy early 300 ABC 9.00 hidden
            time 10:01
            A: buy %s 100 ABC 10.15
            B: sell other 1 XYZ 50
            time 10:02
            B: sell s1 100 ABC 10.12
            away ARCA ABC 10.20x100 10.30x100
            time 10:03
            stale ARCA
            B: sell fat 100 ABC 9.00 iso
            time 10:04
            halt ABC
            bust 2
            time 10:05
            resume ABC
            time 10:06
            """.formatted(MARKUP);

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        CloseHelper.close(browser);
    }

    @AfterEach
    void thePageHadNoErrorAndAskedForNothing() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void haltsCrossedMarketsAndErroneousTradesAreCountedAndDrawn() throws IOException {
        open(Recorder.record(journal(), INCIDENT), "10:01");

        assertThat(browser.text("#totals")).endsWith("2 trades 1 crossed 1 halts 1 busted 1 erroneous");
        assertThat(browser.text("#notes")).contains("reference 10.05 (the last sale before the window); threshold 10%");
        assertThat(browser.pixels(0xd9, 0x2d, 0x20)).as("erroneous").isPositive();
        assertThat(browser.pixels(230, 219, 253)).as("halt").isGreaterThan(10_000);
        assertThat(browser.pixels(252, 221, 170)).as("crossed").isGreaterThan(10_000);
        assertThat(browser.pixels(0x0f, 0x7b, 0x5f))
                .as("our bid, until it goes")
                .isGreaterThan(100);
        assertThat(browser.pixels(0xdd, 0xe3, 0xec)).as("NBBO").isGreaterThan(1000);
        assertThat(browser.text("#rows .alarm")).contains("trade=2");
    }

    @Test
    void aMembersPageMarksItsTradesAndHoldsNothingOfOthersOrders() throws IOException {
        Review review = Recorder.record(journal(), INCIDENT);
        Report report =
                new Report(review, Window.ALL, new ErroneousTrades.Question(List.of("ABC"), Map.of(), Map.of()));
        report.showOnlyTo(MemberViews.of(new Bookkeeper(journal()), "B", report.instrumentId(), Window.ALL));
        open(report);

        assertThat(browser.text("#totals")).contains("100 volume 0 bought 100 sold 2 own trades");
        assertThat(browser.text("#notes")).contains("B ended with -100 at 10.12");
        assertThat(browser.pixels(0xea, 0x58, 0x0c)).as("sold").isGreaterThan(50);
        assertThat(browser.pixels(0xa9, 0xb4, 0xc6)).as("volume").isGreaterThan(100);
        assertThat(browser.text("#ladder")).as("A's hidden bid").isEmpty();
        assertThat(browser.evaluate("report.lines.block(0).then(lines => lines.join())")
                        .toString())
                .contains("B: sell fat")
                .doesNotContain("A:");
    }

    @Test
    void theBookFollowsTheCursorWithItsHiddenAndSlidOrders() throws IOException {
        open(Recorder.record(journal(), INCIDENT), "10:01");

        browser.find("#find").sendKeys("10.15", Keys.ENTER);
        browser.await("#moment", "10:01:00");

        assertThat(browser.text("#quote")).isEqualTo("Ours 10.11 by none · NBBO 10.11 by 10.12");
        assertThat(browser.text("#ladder")).isEqualTo("100 0 10.12 0 100 10.11 300 0 9.00");
        browser.await("#rows", "A: buy " + MARKUP + " 100 ABC 10.15");
        assertThat(browser.text("#rows")).doesNotContain("XYZ");
        assertThat(browser.evaluate("document.querySelectorAll('#rows b').length"))
                .isEqualTo(0L);

        browser.actions().click(browser.find("h1")).sendKeys(Keys.ARROW_RIGHT).perform();
        browser.await("#moment", "10:02:00");
        assertThat(browser.text("#ladder")).isEqualTo("300 0 9.00");
    }

    @Test
    void bandsAPauseAndAuctionsAreDrawnAtTheirOwnTimesThoughOneCommandHoldsThem() throws IOException {
        open(Recorder.record(journal(), """
                time 2026-01-06 09:20
                stock ABC close=10.00 auctions tier=1
                A: buy b 300 ABC 10.00 onopen
                B: sell s1 100 ABC 10.00 onopen
                B: sell s2 200 ABC 10.00 onopen
                time 09:31
                B: sell low 100 ABC 9.50
                time 09:40
                """), null);
        browser.evaluate("report.chart.across('time') ?? 'done'");

        assertThat(browser.text("#totals")).contains("2 trades 0 crossed 1 limit states 2 auctions 1 halts");
        assertThat(browser.evaluate("report.chart.auctions"
                        + ".map(step => report.chart.clock.format(report.steps.time[step], 0)).join()"))
                .isEqualTo("09:30:00,09:36:15");
        assertThat(browser.pixels(0xc1, 0x15, 0x74)).as("bands").isGreaterThan(100);
        assertThat(browser.pixels(0x0e, 0x9b, 0xb5)).as("auctions").isGreaterThan(100);
        assertThat(browser.pixels(230, 219, 253)).as("pause").isGreaterThan(10_000);
        assertThat(browser.text("#quote")).contains("bands 9.03 to 9.98");
    }

    @Test
    void aStubQuoteDoesNotFlattenTheChart() throws IOException {
        open(Recorder.record(journal(), """
                stock ABC
                A: buy stub 1 ABC 0.01
                A: sell far 1 ABC 9999.00
                A: buy b 1 ABC 49.90
                B: sell s 1 ABC 49.90
                """), null);

        assertThat(browser.evaluate("report.chart.prices.map(price => Math.round(price / 1e4)).join()"))
                .isEqualTo("50,50");
    }

    @Test
    void aMillionEventsAreZoomedSearchedAndListedAFewAtATime() throws IOException {
        try (Recorder recorder = new Recorder(journal())) {
            recorder.play("stock ABC");
            for (int i = 0; i < 112_000; i++) {
                String price = " 100 ABC " + Prices.format((1000 + i % 97) * Prices.CENT);
                recorder.play((i % 10 == 0 ? "wait 100ms\n" : "") + "A: buy b" + i + price + "\nB: sell s" + i + price);
            }
            open(recorder.review(), null);
        }
        assertThat(browser.text("#totals")).startsWith("1,008,002 events 11,200,000 volume 112,000 trades");
        browser.await("#rows", "B: sell s111999");
        assertThat((Long) browser.evaluate("document.querySelectorAll('*').length"))
                .isLessThan(600);
        assertThat((Long) browser.evaluate("report.chart.plot.data[0].length")).isLessThan(5000);

        String width = "Math.round((report.chart.plot.scales.x.max - report.chart.plot.scales.x.min) / 1e9)";
        long wholeSeconds = (Long) browser.evaluate(width);
        browser.actions().dragAndDropBy(browser.find(".u-over"), 100, 0).perform();
        assertThat((Long) browser.evaluate(width)).isBetween(wholeSeconds / 20, wholeSeconds / 8);

        browser.find("#find").sendKeys("buy b54321 ", Keys.ENTER);
        browser.await("#rows", "A: buy b54321 100 ABC 10.01");
        assertThat(browser.text("#ladder")).isEqualTo("100 100 10.01");
    }

    private Path journal() {
        return folder.resolve("journal");
    }

    private void open(Review review, String from) throws IOException {
        open(new Report(
                review,
                Window.between(review, from, null),
                new ErroneousTrades.Question(List.of("ABC"), Map.of(), Map.of())));
    }

    private void open(Report report) throws IOException {
        Path page = folder.resolve("report.html");
        try (Writer out = Files.newBufferedWriter(page)) {
            report.write(out);
        }
        browser.open(page.toUri());
        browser.await("#rows", "#");
    }
}
