package curb.history.results;

import static curb.history.results.Results.HORIZONS;

import curb.history.results.Results.Fill;
import curb.protocol.Prices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The members' fills, each with the midpoint at a few times after it. */
final class Markouts {
    private final Quotes quotes;
    private final List<Fill> fills = new ArrayList<>();
    /** For each horizon, the first fill that has yet to reach it. */
    private final int[] next = new int[HORIZONS.size()];

    Markouts(Quotes quotes) {
        this.quotes = quotes;
    }

    void add(curb.journal.ledger.Fill trade, String order, long ahead) {
        fills.add(new Fill(trade, order, ahead, new ArrayList<>(Collections.nCopies(HORIZONS.size(), Prices.NONE))));
    }

    /** The quotes must be as they were just before that time. */
    void noteThoseBefore(long timeNs) {
        for (int horizon = 0; horizon < next.length; horizon++) {
            long beforeNs = timeNs - TimeUnit.SECONDS.toNanos(HORIZONS.get(horizon));
            while (next[horizon] < fills.size()
                    && fills.get(next[horizon]).trade().timeNs() < beforeNs) {
                Fill fill = fills.get(next[horizon]++);
                fill.later().set(horizon, quotes.midpoint(fill.trade().instrumentId()));
            }
        }
    }

    boolean isEmpty() {
        return fills.isEmpty();
    }

    List<Fill> of(String member) {
        return fills.stream()
                .filter(fill -> fill.trade().member().equals(member))
                .toList();
    }
}
