package curb.matcher.internal.book;

import static curb.protocol.codec.RawMemory.getInt;
import static curb.protocol.codec.RawMemory.getLong;
import static curb.protocol.codec.RawMemory.putInt;
import static curb.protocol.codec.RawMemory.putLong;

import curb.matcher.internal.memory.Slab;

/** The price levels of every ladder. */
public final class Levels extends Slab {
    private static final int LEAF = 0;
    private static final int RANK = 4;
    private static final int FIRST = 8;
    private static final int FIRST_RESERVE = 12;
    private static final int PRICE = 16;
    private static final int RANKED_SIZE = 24;
    private static final int SHOWN_SIZE = 32;
    private static final int BYTES = 40;

    /** The inner nodes of the same ladders. */
    final Rungs rungs;

    final RecentLeaves recentLeaves = new RecentLeaves();

    public Levels(int capacity) {
        super(BYTES, capacity);
        rungs = new Rungs(capacity / 4 + 1);
    }

    @Override
    public long bytes() {
        return super.bytes() + rungs.bytes();
    }

    /** Only empty levels are released, so the queues and sizes of a reused one are already zero. */
    int create(int leaf, int rank, long price) {
        int level = allocate();
        long at = address(level);
        putInt(at + LEAF, leaf);
        putInt(at + RANK, rank);
        putLong(at + PRICE, price);
        return level;
    }

    int leaf(int level) {
        return getInt(address(level) + LEAF);
    }

    int rank(int level) {
        return getInt(address(level) + RANK);
    }

    long price(int level) {
        return getLong(address(level) + PRICE);
    }

    int first(int level) {
        return getInt(address(level) + FIRST);
    }

    void first(int level, int order) {
        putInt(address(level) + FIRST, order);
    }

    int firstReserve(int level) {
        return getInt(address(level) + FIRST_RESERVE);
    }

    void firstReserve(int level, int order) {
        putInt(address(level) + FIRST_RESERVE, order);
    }

    /** All that may trade at this price. */
    long rankedSize(int level) {
        return getLong(address(level) + RANKED_SIZE);
    }

    void addRanked(int level, int quantity) {
        putLong(address(level) + RANKED_SIZE, getLong(address(level) + RANKED_SIZE) + quantity);
    }

    /** What the public sees at this price, which includes slid orders that are ranked a tick better. */
    long shownSize(int level) {
        return getLong(address(level) + SHOWN_SIZE);
    }

    /** Returns whether the level is then empty. */
    boolean add(int level, int rankedQuantity, int shownQuantity) {
        long at = address(level);
        long ranked = getLong(at + RANKED_SIZE) + rankedQuantity;
        long shown = getLong(at + SHOWN_SIZE) + shownQuantity;
        putLong(at + RANKED_SIZE, ranked);
        putLong(at + SHOWN_SIZE, shown);
        return (ranked | shown) == 0;
    }

    void addShown(int level, int quantity) {
        putLong(address(level) + SHOWN_SIZE, getLong(address(level) + SHOWN_SIZE) + quantity);
    }
}
