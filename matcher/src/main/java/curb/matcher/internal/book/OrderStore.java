package curb.matcher.internal.book;

import curb.protocol.Prices;

/** Every open order. An order is its slot's number, which is good until the order ends. */
public final class OrderStore extends Slab {
    public static final int MAX_ORDERS = 4_000_000;

    // A lane is the pair of links, previous and next, that holds an order in one queue.
    static final int BOOK_LANE = 10;
    public static final int ACCOUNT_LANE = 12;
    static final int RESERVE_LANE = 14;
    // These two have a third field: the level of the watchlist that the order is on.
    static final int SLIDING_LANE = 16;
    static final int SHORT_SALE_LANE = 19;

    private static final int INTS = 22;
    private static final int TERMS = 0;
    private static final int INSTRUMENT = 1;
    private static final int ACCOUNT = 2;
    private static final int OPEN = 3;
    private static final int TOTAL = 4;
    private static final int DISPLAYED = 5;
    private static final int SHOW = 6;
    private static final int LEVEL = 7;
    private static final int NEXT_IN_INDEX = 8;
    private static final int PLACE = 9;

    private static final int LONGS = 5;
    private static final int ID = 0;
    private static final int LIMIT = 1;
    private static final int RANKED = 2;
    private static final int REFERENCE = 3;
    private static final int RECEIPT = 4;

    private long lastReceipt;

    public OrderStore(int capacity) {
        super(INTS, LONGS, capacity);
    }

    /** A new order, which is nowhere yet. */
    public int create(int account, long id, int instrument, int terms, int quantity, int show) {
        int order = allocate();
        int at = order * INTS;
        ints[at + TERMS] = terms;
        ints[at + INSTRUMENT] = instrument;
        ints[at + ACCOUNT] = account;
        ints[at + OPEN] = quantity;
        ints[at + TOTAL] = quantity;
        ints[at + SHOW] = show;
        longs[order * LONGS + ID] = id;
        return order;
    }

    void rest(int order, long price, int level, int displayed) {
        int at = order * INTS;
        ints[at + DISPLAYED] = displayed;
        ints[at + LEVEL] = level;
        ints[at + PLACE] = Place.ON_BOOK;
        longs[order * LONGS + RANKED] = price;
    }

    /** The order must be nowhere, and on no queue. */
    public void destroy(int order) {
        open(order, 0);
        release(order);
    }

    /** Holds for an ended order too, until the next one is created. */
    public boolean isOpen(int order) {
        return open(order) > 0;
    }

    public Side side(int order) {
        return Terms.side(terms(order));
    }

    /** The price that a resting order is shown at, or {@link Prices#NONE}. */
    public long shown(int order) {
        if (Terms.isHidden(terms(order))) {
            return Prices.NONE;
        }
        return place(order) == Place.SLID ? side(order).tickBack(ranked(order)) : ranked(order);
    }

    /** See {@link Terms}. */
    public int terms(int order) {
        return ints[order * INTS + TERMS];
    }

    /** Whether an order is hidden must not change while it is on a book. */
    public void terms(int order, int value) {
        ints[order * INTS + TERMS] = value;
    }

    public int instrument(int order) {
        return ints[order * INTS + INSTRUMENT];
    }

    public int account(int order) {
        return ints[order * INTS + ACCOUNT];
    }

    public long id(int order) {
        return longs[order * LONGS + ID];
    }

    /** The most that may be displayed at a time. */
    public int show(int order) {
        return ints[order * INTS + SHOW];
    }

    /** What is unfilled: displayed, reserve and routed shares alike. */
    public int open(int order) {
        return ints[order * INTS + OPEN];
    }

    public void open(int order, int value) {
        ints[order * INTS + OPEN] = value;
    }

    /** Fills included. */
    public int total(int order) {
        return ints[order * INTS + TOTAL];
    }

    public void total(int order, int value) {
        ints[order * INTS + TOTAL] = value;
    }

    public int displayed(int order) {
        return ints[order * INTS + DISPLAYED];
    }

    public void displayed(int order, int value) {
        ints[order * INTS + DISPLAYED] = value;
    }

    /** See {@link Place}. */
    public int place(int order) {
        return ints[order * INTS + PLACE];
    }

    public void place(int order, int value) {
        ints[order * INTS + PLACE] = value;
    }

    /** For a market order, its collar. */
    public long limit(int order) {
        return longs[order * LONGS + LIMIT];
    }

    public void limit(int order, long value) {
        longs[order * LONGS + LIMIT] = value;
    }

    public long ranked(int order) {
        return longs[order * LONGS + RANKED];
    }

    public void ranked(int order, long value) {
        longs[order * LONGS + RANKED] = value;
    }

    /** What the public feed calls the displayed part. */
    public long reference(int order) {
        return longs[order * LONGS + REFERENCE];
    }

    public void reference(int order, long value) {
        longs[order * LONGS + REFERENCE] = value;
    }

    /** Rises with each order received, and each replace that loses priority. */
    public long receipt(int order) {
        return longs[order * LONGS + RECEIPT];
    }

    public void receipt(int order, long value) {
        longs[order * LONGS + RECEIPT] = value;
    }

    public long lastReceipt() {
        return lastReceipt;
    }

    public long nextReceipt() {
        return ++lastReceipt;
    }

    public void resumeAfter(long receipt) {
        lastReceipt = receipt;
    }

    int level(int order) {
        return ints[order * INTS + LEVEL];
    }

    void level(int order, int value) {
        ints[order * INTS + LEVEL] = value;
    }

    int nextInIndex(int order) {
        return ints[order * INTS + NEXT_IN_INDEX];
    }

    void nextInIndex(int order, int value) {
        ints[order * INTS + NEXT_IN_INDEX] = value;
    }

    int link(int order, int field) {
        return ints[order * INTS + field];
    }

    void link(int order, int field, int value) {
        ints[order * INTS + field] = value;
    }
}
