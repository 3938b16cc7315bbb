package curb.journal.records;

import static org.assertj.core.api.Assertions.assertThat;

import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Fill;
import curb.journal.review.Recorder;
import curb.protocol.Prices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A true day reconciles, and one in which any account of it has been changed does not. */
class ReconciliationTest {
    private final List<Fill> fills = new ArrayList<>();
    private final Map<Integer, DayPrices> feed = new HashMap<>();
    private Statements statements;

    @BeforeEach
    void trade(@TempDir Path journal) {
        Recorder.record(journal, "stock ABC\nA: buy b 100 ABC 10\nB: sell s 100 ABC 10");
        Bookkeeper books = new Bookkeeper(journal);
        statements = Statements.read(books, Period.ALL, fills::add);
        feed.put(1, new DayPrices(books.ledger().instrument(1)));
        feed.get(1).add(100, 10 * Prices.DOLLAR);
    }

    @Test
    void aTrueDayHasNoBreaks() {
        assertThat(breaks()).isEmpty();
    }

    @Test
    void aMissingFillLeavesATradeWithOneSideAndAPositionUnexplained() {
        fills.remove(1);

        assertThat(breaks())
                .containsExactly(
                        "trade 1 has only one side",
                        "B's fills in ABC come to 0 bought and 0 sold for 0.00,"
                                + " but its position moved by 0 bought and 100 sold for 1000.00");
    }

    @Test
    void aPrintWithNoFillsIsABreak() {
        feed.get(1).add(1, Prices.DOLLAR);

        assertThat(breaks()).containsExactly("ABC has 100 for 1000.00 to clear, but the feed printed 101 for 1001.00");
    }

    @Test
    void aBillThatIsNotWhatWasChargedIsABreakAsAreLostUnits() {
        statements = new Statements(
                Period.ALL, List.of(new Statement("B", statements.of("B").lines(), List.of())), false);

        assertThat(breaks())
                .containsExactly(
                        "the journal has lost units, so fills may be missing",
                        "B's bill is 0.00, but its positions were charged 0.30");
    }

    private List<String> breaks() {
        Reconciliation reconciliation = new Reconciliation(0);
        Clearing clearing = new Clearing(reconciliation::add);
        for (Fill fill : fills) {
            reconciliation.add(fill);
            clearing.add(fill);
        }
        clearing.flush();
        return reconciliation.finish(statements, feed);
    }
}
