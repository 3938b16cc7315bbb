package curb.matcher.internal.book;

/** The price levels of every ladder. */
public final class Levels extends Slab {
    private static final int INTS = 4;
    private static final int LEAF = 0;
    private static final int RANK = 1;
    private static final int FIRST = 2;
    private static final int FIRST_RESERVE = 3;

    private static final int LONGS = 3;
    private static final int PRICE = 0;
    private static final int RANKED_SIZE = 1;
    private static final int SHOWN_SIZE = 2;

    /** The inner nodes of the same ladders. */
    final Rungs rungs;

    public Levels(int capacity) {
        super(INTS, LONGS, capacity);
        rungs = new Rungs(capacity / 4 + 1);
    }

    /** Only empty levels are released, so the queues and sizes of a reused one are already zero. */
    int create(int leaf, int rank, long price) {
        int level = allocate();
        ints[level * INTS + LEAF] = leaf;
        ints[level * INTS + RANK] = rank;
        longs[level * LONGS + PRICE] = price;
        return level;
    }

    int leaf(int level) {
        return ints[level * INTS + LEAF];
    }

    int rank(int level) {
        return ints[level * INTS + RANK];
    }

    long price(int level) {
        return longs[level * LONGS + PRICE];
    }

    int first(int level) {
        return ints[level * INTS + FIRST];
    }

    void first(int level, int order) {
        ints[level * INTS + FIRST] = order;
    }

    int firstReserve(int level) {
        return ints[level * INTS + FIRST_RESERVE];
    }

    void firstReserve(int level, int order) {
        ints[level * INTS + FIRST_RESERVE] = order;
    }

    /** All that may trade at this price. */
    long rankedSize(int level) {
        return longs[level * LONGS + RANKED_SIZE];
    }

    void addRanked(int level, int quantity) {
        longs[level * LONGS + RANKED_SIZE] += quantity;
    }

    /** What the public sees at this price, which includes slid orders that are ranked a tick better. */
    long shownSize(int level) {
        return longs[level * LONGS + SHOWN_SIZE];
    }

    /** Ranked and shown alike. Returns whether the level is then empty. */
    boolean addDisplayed(int level, int quantity) {
        long ranked = longs[level * LONGS + RANKED_SIZE] + quantity;
        long shown = longs[level * LONGS + SHOWN_SIZE] + quantity;
        longs[level * LONGS + RANKED_SIZE] = ranked;
        longs[level * LONGS + SHOWN_SIZE] = shown;
        return (ranked | shown) == 0;
    }

    void addShown(int level, int quantity) {
        longs[level * LONGS + SHOWN_SIZE] += quantity;
    }
}
