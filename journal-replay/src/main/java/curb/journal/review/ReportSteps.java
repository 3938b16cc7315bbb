package curb.journal.review;

import curb.protocol.Prices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The report's data, a step for each unit that touches the symbol, handed to the page in blocks. A step is a run of
 * numbers, which data.js reads: nanoseconds and units since the step before; its number of lines; whether trading is
 * halted; our bid and offer and the NBBO; a count and then that many changes of the book (ladder, price, size); and a
 * count and then that many trades (number, price, quantity, marks).
 */
final class ReportSteps {
    /** Of each ladder: shown bids, ranked bids, shown offers and ranked offers. */
    static final int PRICES = 10;

    static final int ERRONEOUS = 1;
    static final int BUSTED = 2;

    private static final int BLOCK = 20_000;

    record Print(long tradeId, long price, int quantity, int marks) {}

    private final ReportPage page;
    private final StringBuilder numbers = new StringBuilder();
    private final StringBuilder text = new StringBuilder();
    private List<Map<Long, Long>> ladders = Collections.nCopies(4, Map.of());
    private int stepsInBlock;
    private int linesInBlock;
    private int linesInStep;
    private long steps;
    private long lines;
    private long firstNs;
    private long lastNs;
    private long lastUnit;

    ReportSteps(ReportPage page) {
        this.page = page;
    }

    long lines() {
        return lines;
    }

    long steps() {
        return steps;
    }

    long firstNs() {
        return firstNs;
    }

    boolean hasLinesWaiting() {
        return linesInStep > 0;
    }

    void line(String line) {
        text.append(line).append('\n');
        lines++;
        linesInStep++;
        if (++linesInBlock == BLOCK) {
            flushLines();
        }
    }

    /** Ends the step that the lines since the last one belong to. */
    void step(long unit, long timeNs, boolean halted, Market market, List<Map<Long, Long>> book, List<Print> prints) {
        if (steps++ == 0) {
            firstNs = timeNs;
            lastNs = timeNs;
        }
        add(timeNs - lastNs, unit - lastUnit, linesInStep, halted ? 1 : 0);
        add(market.bid().price(), market.ask().price(), market.nationalBid(), market.nationalAsk());
        addChanges(book);
        add(prints.size());
        prints.forEach(print -> add(print.tradeId, print.price, print.quantity, print.marks));
        lastNs = timeNs;
        lastUnit = unit;
        linesInStep = 0;
        if (++stepsInBlock == BLOCK) {
            flushSteps();
        }
    }

    void finish() {
        flushLines();
        flushSteps();
    }

    private void addChanges(List<Map<Long, Long>> book) {
        List<long[]> changes = new ArrayList<>();
        for (int i = 0; i < book.size(); i++) {
            int ladder = i;
            Map<Long, Long> before = ladders.get(i);
            Map<Long, Long> now = book.get(i);
            before.forEach((price, size) -> {
                if (!now.containsKey(price)) {
                    changes.add(new long[] {ladder, price, 0});
                }
            });
            now.forEach((price, size) -> {
                if (!size.equals(before.get(price))) {
                    changes.add(new long[] {ladder, price, size});
                }
            });
        }
        ladders = book;
        add(changes.size());
        changes.forEach(this::add);
    }

    private void add(long... values) {
        for (long value : values) {
            numbers.append(numbers.isEmpty() ? '[' : ',');
            if (value == Prices.NONE) {
                numbers.append("null");
            } else {
                numbers.append(value);
            }
        }
    }

    private void flushLines() {
        if (linesInBlock > 0) {
            page.data("lines", linesInBlock, text);
        }
        text.setLength(0);
        linesInBlock = 0;
    }

    private void flushSteps() {
        if (stepsInBlock > 0) {
            page.data("steps", stepsInBlock, numbers.append(']'));
        }
        numbers.setLength(0);
        stepsInBlock = 0;
    }
}
