package curb.matcher.internal.book;

import static curb.protocol.codec.RawMemory.getInt;
import static curb.protocol.codec.RawMemory.getLong;
import static curb.protocol.codec.RawMemory.putInt;
import static curb.protocol.codec.RawMemory.putLong;

import curb.matcher.internal.memory.Slab;

/**
 * The price levels of every ladder. They come in leaves, each with a level for every tick in its span, so a level is
 * found by arithmetic and is never made or freed by itself.
 */
public final class Levels extends Slab {
    static final int LEAF_BITS = 3;
    private static final int LEAF_SPAN = 1 << LEAF_BITS;

    // A leaf starts with these, in the room of one level.
    private static final int PARENT = 0;
    private static final int IN_USE = 4;
    /** Its ladder's number, above the rank of its first level. */
    private static final int KEY = 8;

    private static final int FIRST = 0;
    private static final int FIRST_RESERVE = 4;
    private static final int PRICE_AND_DIGIT = 8;
    private static final int RANKED_SIZE = 16;
    private static final int SHOWN_SIZE = 24;
    private static final int BYTES = 32;
    private static final int WORDS = BYTES / Long.BYTES;

    private static final int RECENT_LEAVES = 1 << 12;
    /** Keeps the neighbouring leaves of one ladder clear of the next ladder's. */
    private static final int LADDER_STRIDE = 197;

    /** The inner nodes of the same ladders. */
    final Rungs rungs;

    /** Orders crowd round a few prices, so most find their leaf here, with no descent from the top of a ladder. */
    private final int[] recent = new int[RECENT_LEAVES];

    private int ladders;

    public Levels(int capacity) {
        super((1 + LEAF_SPAN) * BYTES, capacity / LEAF_SPAN + 1);
        rungs = new Rungs(capacity / LEAF_SPAN + 1);
    }

    @Override
    public long bytes() {
        return super.bytes() + rungs.bytes();
    }

    /** Returns the number that a new ladder is known by here. */
    int admitLadder() {
        return ++ladders;
    }

    /** The leaf that spans this rank, or {@code NONE} if there is none or it has been forgotten. */
    int recentLeaf(int ladder, int rank) {
        int leaf = recent[slot(ladder, rank)];
        return getLong(address(leaf) + KEY) == key(ladder, rank) ? leaf : NONE;
    }

    void noteRecent(int ladder, int rank, int leaf) {
        recent[slot(ladder, rank)] = leaf;
    }

    /** Only empty leaves are released, so the queues and sizes of a reused one are already zero. */
    int createLeaf(int parent, int ladder, int rank) {
        int leaf = allocate();
        parent(leaf, parent);
        putLong(address(leaf) + KEY, key(ladder, rank));
        return leaf;
    }

    void releaseLeaf(int leaf) {
        putLong(address(leaf) + KEY, 0);
        release(leaf);
    }

    int parent(int leaf) {
        return getInt(address(leaf) + PARENT);
    }

    void parent(int leaf, int rung) {
        putInt(address(leaf) + PARENT, rung);
    }

    int ladder(int leaf) {
        return (int) (getLong(address(leaf) + KEY) >>> Integer.SIZE);
    }

    int firstRank(int leaf) {
        return (int) getLong(address(leaf) + KEY);
    }

    int digitsInUse(int leaf) {
        return getInt(address(leaf) + IN_USE);
    }

    /** Puts the level of that rank in use, whether or not it was, and returns it. */
    int occupy(int leaf, int rank, long price) {
        int digit = rank & (LEAF_SPAN - 1);
        int level = level(leaf, digit);
        putInt(address(leaf) + IN_USE, digitsInUse(leaf) | 1 << digit);
        putLong(addressWithin(level) + PRICE_AND_DIGIT, price << Byte.SIZE | digit);
        return level;
    }

    /** Returns the digits that are still in use. */
    int vacate(int leaf, int digit) {
        int inUse = digitsInUse(leaf) & ~(1 << digit);
        putInt(address(leaf) + IN_USE, inUse);
        return inUse;
    }

    static int level(int leaf, int digit) {
        return leaf + (1 + digit) * WORDS;
    }

    static int leaf(int level, int digit) {
        return level - (1 + digit) * WORDS;
    }

    /** The level's place in its leaf. */
    int digit(int level) {
        return (int) getLong(addressWithin(level) + PRICE_AND_DIGIT) & (LEAF_SPAN - 1);
    }

    long price(int level) {
        return getLong(addressWithin(level) + PRICE_AND_DIGIT) >> Byte.SIZE;
    }

    int first(int level) {
        return getInt(addressWithin(level) + FIRST);
    }

    void first(int level, int order) {
        putInt(addressWithin(level) + FIRST, order);
    }

    int firstReserve(int level) {
        return getInt(addressWithin(level) + FIRST_RESERVE);
    }

    void firstReserve(int level, int order) {
        putInt(addressWithin(level) + FIRST_RESERVE, order);
    }

    /** All that may trade at this price. */
    long rankedSize(int level) {
        return getLong(addressWithin(level) + RANKED_SIZE);
    }

    void addRanked(int level, int quantity) {
        putLong(addressWithin(level) + RANKED_SIZE, getLong(addressWithin(level) + RANKED_SIZE) + quantity);
    }

    /** What the public sees at this price, which includes slid orders that are ranked a tick better. */
    long shownSize(int level) {
        return getLong(addressWithin(level) + SHOWN_SIZE);
    }

    /** Returns whether the level is then empty. */
    boolean add(int level, int rankedQuantity, int shownQuantity) {
        long at = addressWithin(level);
        long ranked = getLong(at + RANKED_SIZE) + rankedQuantity;
        long shown = getLong(at + SHOWN_SIZE) + shownQuantity;
        putLong(at + RANKED_SIZE, ranked);
        putLong(at + SHOWN_SIZE, shown);
        return (ranked | shown) == 0;
    }

    void addShown(int level, int quantity) {
        putLong(addressWithin(level) + SHOWN_SIZE, getLong(addressWithin(level) + SHOWN_SIZE) + quantity);
    }

    private static int slot(int ladder, int rank) {
        return (ladder * LADDER_STRIDE + (rank >>> LEAF_BITS)) & (RECENT_LEAVES - 1);
    }

    private static long key(int ladder, int rank) {
        return (long) ladder << Integer.SIZE | (rank & -LEAF_SPAN);
    }
}
