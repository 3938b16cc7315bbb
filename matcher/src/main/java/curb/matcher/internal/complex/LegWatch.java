package curb.matcher.internal.complex;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.StrategyBook;
import java.util.ArrayList;
import java.util.List;

/** Knows which strategies each instrument is a leg of, and whether anything that they depend on has changed in it. */
final class LegWatch {
    private static final int FIELDS = 8;

    private final List<StrategyBook> strategies = new ArrayList<>();
    private final long[] seen = new long[FIELDS];

    List<StrategyBook> strategies() {
        return strategies;
    }

    /** Since the last call. A stock leg depends on the NBBO and the day's range, and an option leg on our quote too. */
    boolean hasMoved(Book leg) {
        long difference = note(0, leg.bids().national()) | note(1, leg.offers().national());
        if (leg.isStock()) {
            return (difference | note(2, leg.dayLow()) | note(3, leg.dayHigh())) != 0;
        }
        return (difference | note(4, leg.bids()) | note(6, leg.offers())) != 0;
    }

    private long note(int at, HalfBook half) {
        int level = half.bestShownLevel();
        return note(at, half.price(level)) | note(at + 1, half.shownSize(level));
    }

    private long note(int at, long value) {
        long difference = seen[at] ^ value;
        seen[at] = value;
        return difference;
    }
}
