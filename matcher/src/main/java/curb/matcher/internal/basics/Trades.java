package curb.matcher.internal.basics;

import java.util.SortedSet;
import java.util.TreeSet;

/** Numbers the trades, and knows which have been busted. */
public final class Trades {
    public static final int MAX_BUSTS = 1_000_000;

    private final SortedSet<Long> busted = new TreeSet<>();
    private long lastId;

    public long lastId() {
        return lastId;
    }

    public long nextId() {
        return ++lastId;
    }

    public void resumeAfter(long tradeId) {
        lastId = tradeId;
    }

    public SortedSet<Long> busted() {
        return busted;
    }
}
