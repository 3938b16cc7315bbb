package curb.journal.review;

import static org.assertj.core.api.Assertions.assertThat;

import curb.protocol.Prices;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErroneousTradesTest {
    @TempDir
    Path folder;

    private final StringBuilder lines = new StringBuilder();
    private int orders;

    /** The four prices are at the threshold and a tick inside it, above and then below the reference. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            up to $25, regular hours            | 11:00 |  1 | 1   | 25.00 | 10  | 27.50 27.49 22.50 22.51
            up to $25, pre-opening              | 08:30 |  1 | 1   | 25.00 | 20  | 30.00 29.99 20.00 20.01
            under $1, regular hours             | 11:00 |  1 | 1   | 0.50  | 10  | 0.55 0.5499 0.45 0.4501
            just above $25, regular hours       | 11:00 |  1 | 1   | 25.01 | 5   | 26.27 26.26 23.75 23.76
            $50, regular hours                  | 11:00 |  1 | 1   | 50.00 | 5   | 52.50 52.49 47.50 47.51
            $50, after hours                    | 16:30 |  1 | 1   | 50.00 | 10  | 55.00 54.99 45.00 45.01
            just above $50, regular hours       | 11:00 |  1 | 1   | 50.01 | 3   | 51.52 51.51 48.50 48.51
            above $50, regular hours            | 11:00 |  1 | 1   | 100   | 3   | 103 102.99 97 97.01
            above $50, after hours              | 16:30 |  1 | 1   | 100   | 6   | 106 105.99 94 94.01
            leveraged, regular hours            | 11:00 |  1 | 3   | 100   | 9   | 109 108.99 91 91.01
            leveraged, not doubled after hours  | 16:30 |  1 | 3   | 100   | 9   | 109 108.99 91 91.01
            leveraged by a fraction             | 11:00 |  1 | 1.5 | 40    | 7.5 | 43 42.99 37 37.01
            four stocks are each judged alone   | 11:00 |  4 | 1   | 100   | 3   | 103 102.99 97 97.01
            5 stocks, regular hours             | 11:00 |  5 | 1   | 100   | 10  | 110 109.99 90 90.01
            19 stocks, after hours              | 16:30 | 19 | 1   | 20    | 10  | 22 21.99 18 18.01
            5 stocks, one of them leveraged     | 11:00 |  5 | 2   | 100   | 10  | 110 109.99 90 90.01
            20 stocks, regular hours            | 11:00 | 20 | 1   | 100   | 30  | 130 129.99 70 70.01
            20 stocks, pre-opening              | 08:30 | 20 | 1   | 20    | 30  | 26 25.99 14 14.01
            """)
    void aTradeIsErroneousAtItsThresholdAndNotATickInside(
            String row, LocalTime start, int stocks, String leverage, String reference, String percent, String prices) {
        List<String> symbols = list(stocks, leverage);
        add("tape S1 100 " + reference + "\ntime 2026-01-06 " + start);
        Stream.of(prices.split(" ")).forEach(this::trade);

        List<ErroneousTrades.Finding> found =
                review(start.toString(), start.plusMinutes(5).toString(), question(symbols));

        assertThat(found).extracting(ErroneousTrades.Finding::tradeId).containsExactly(1L, 3L);
        assertThat(found).allSatisfy(finding -> {
            assertThat(finding.reference()).isEqualTo(Prices.parse(reference));
            assertThat(finding.threshold()).isEqualByComparingTo(percent);
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 92.70 92.69 87.30 87.31", "20, 1, 92.70 92.69 87.30 87.31", "20, 2, 95.40 95.39 84.60 84.61"})
    void untilOurHaltAPauseIsJudgedFromItsTriggerHoweverManyStocks(int stocks, String leverage, String prices) {
        List<String> symbols = list(stocks, leverage);
        add("tape S1 100 100\ntime 11:00");
        Stream.of(prices.split(" ")).forEach(this::trade);
        add("halt S1\nresume S1");
        trade("100.00");

        List<ErroneousTrades.Finding> found = review(
                "11:00", "11:05", new ErroneousTrades.Question(symbols, Map.of(), Map.of("S1", Prices.parse("90"))));

        assertThat(found).extracting(ErroneousTrades.Finding::tradeId).containsExactly(1L, 3L);
        assertThat(found).extracting(ErroneousTrades.Finding::basis).containsOnly("trading pause");
    }

    @Test
    void stocksAreNotOneEventInAWindowOfMoreThanFiveMinutes() {
        List<String> symbols = list(5, "1");
        add("tape S1 100 100\ntime 11:00");
        trade("103");

        assertThat(review("11:00", "11:05:00.000000001", question(symbols))).hasSize(1);
    }

    @Test
    void aVenueThatIsAlwaysOpenHasRegularHoursAtNight() {
        list(1, "1");
        add("set hours=always\ntape S1 100 100\ntime 22:00");
        trade("103");

        assertThat(review("22:00", "22:05", question(List.of("S1")))).hasSize(1);
    }

    @Test
    void theReferenceIsTheLastSaleBeforeTheWindowThatStillStands() {
        list(1, "1");
        add("tape S1 100 50");
        trade("20.00");
        trade("5.00");
        add("tape S1 0 7\n" + "wait 1ms\n".repeat(5000) + "time 10:10\ntape S1 100 22");
        trade("22.00");
        add("bust 2\nbust 3\ntime 10:20");
        trade("90.00");

        assertThat(review("10:10", "10:15", question(List.of("s1"))))
                .singleElement()
                .hasToString("trade 3 at 2026-01-05 10:10:00: 100 S1 at 22.00 is 10.00% above the reference 20.00;"
                        + " threshold 10% (regular hours); already busted");
    }

    @Test
    void theOperatorsReferenceReplacesTheLastSale() {
        list(1, "1");
        add("tape S1 100 10\ntime 11:00");
        trade("10.00");
        trade("20.00");

        assertThat(review(
                        "11:00",
                        "11:05",
                        new ErroneousTrades.Question(List.of("S1"), Map.of("S1", Prices.parse("20")), Map.of())))
                .extracting(ErroneousTrades.Finding::tradeId)
                .containsExactly(1L);
    }

    private List<String> list(int stocks, String leverage) {
        List<String> symbols =
                IntStream.rangeClosed(1, stocks).mapToObj(i -> "S" + i).toList();
        symbols.forEach(symbol -> add("stock " + symbol + (symbol.equals("S1") ? " leverage=" + leverage : "")));
        return symbols;
    }

    private void trade(String price) {
        add("A: buy o" + ++orders + " 100 S1 " + price + " ext\nB: sell o" + ++orders + " 100 S1 " + price + " ext");
    }

    private void add(String more) {
        lines.append(more).append('\n');
    }

    private static ErroneousTrades.Question question(List<String> symbols) {
        return new ErroneousTrades.Question(symbols, Map.of(), Map.of());
    }

    private List<ErroneousTrades.Finding> review(String from, String to, ErroneousTrades.Question question) {
        Review review = Recorder.record(folder, lines.toString());
        Window window = Window.between(review, from, to);
        ErroneousTrades trades = new ErroneousTrades(review, window, question);
        List<ErroneousTrades.Finding> found = new ArrayList<>();
        review.forEach(window, unit -> trades.read(unit, found::add));
        return found;
    }
}
