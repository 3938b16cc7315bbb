package curb.matcher.internal.book;

import static curb.protocol.codec.RawMemory.getInt;
import static curb.protocol.codec.RawMemory.getLong;
import static curb.protocol.codec.RawMemory.putInt;
import static curb.protocol.codec.RawMemory.putLong;

import curb.matcher.internal.memory.Slab;
import curb.protocol.Prices;
import curb.protocol.Roles;

/** Every open order. An order is its record's number, which is good until the order ends. */
public final class OrderStore extends Slab {
    public static final int MAX_ORDERS = 4_000_000;
    public static final int MAX_QUANTITY = 10_000_000;

    /** Three half lines of cache. Finding an order, or linking its neighbour, touches only the first. */
    private static final int BYTES = 96;
    /** From one order's number to the next. */
    static final int WORDS = BYTES / Long.BYTES;

    private static final int NEXT_IN_INDEX = 0;
    private static final int ACCOUNT = 4;
    private static final int ID = 8;
    // A lane is the pair of links, previous and next, that holds an order in one queue.
    static final int BOOK_LANE = 16;
    public static final int ACCOUNT_LANE = 24;
    private static final int TERMS = 32;
    private static final int REFERENCE = 40;
    private static final int OPEN = 48;
    private static final int INSTRUMENT = 52;
    private static final int LEVEL = 56;
    private static final int DISPLAYED_AND_PLACE = 60;
    private static final int RANKED = 64;
    private static final int RECEIPT = 72;
    private static final int LIMIT = 80;
    private static final int TOTAL = 88;
    private static final int EXTENSION = 92;

    // Few orders need the fields from here on. They are in an extension, which stays with the record once it is made.
    // Only a stock order has the first, and only a quote the second.
    private static final int CAP = BYTES;
    private static final int QUOTED_SIZE = BYTES;
    static final int RESERVE_LANE = BYTES + 8;
    // These two have a third field: the level of the watchlist that the order is on.
    static final int SLIDING_LANE = BYTES + 16;
    static final int SHORT_SALE_LANE = BYTES + 28;
    private static final int EXTENSION_BYTES = 40;
    private static final int FIRST_EXTENSIONS = 64;

    // A quantity takes 24 bits, which leaves the low byte for the place.
    private static final int PLACE_BITS = Byte.SIZE;
    private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;

    private final OrderValues values = new OrderValues();

    private final Slab extensions = new Slab(EXTENSION_BYTES, FIRST_EXTENSIONS) {};
    private long lastReceipt;

    public OrderStore(int capacity) {
        super(BYTES, capacity);
    }

    @Override
    public long bytes() {
        return super.bytes() + values.bytes() + extensions.bytes();
    }

    public OrderValues values() {
        return values;
    }

    /** A new order, which is nowhere yet. */
    public int create(int account, long id, int instrument, long terms, int quantity) {
        int order = allocate();
        long at = address(order);
        putLong(at + TERMS, terms);
        putInt(at + INSTRUMENT, instrument);
        putInt(at + ACCOUNT, account);
        putInt(at + OPEN, quantity);
        putInt(at + TOTAL, quantity);

        putLong(at + ID, id);
        return order;
    }

    void rest(int order, long price, int place, int level, int displayed) {
        long at = address(order);

        putInt(at + LEVEL, level);
        putInt(at + DISPLAYED_AND_PLACE, displayed << PLACE_BITS | place);
        putLong(at + RANKED, price);
    }

    /** Undoes {@link #rest}, and returns the level. */
    int lift(int order) {
        long at = address(order);
        putInt(at + DISPLAYED_AND_PLACE, Place.NOWHERE);
        return getInt(at + LEVEL);
    }

    /** The order must be nowhere, and on no queue. */
    public void destroy(int order) {
        if (Terms.has(terms(order), OrderValues.INSTRUCTIONS)) {
            values.removeAll(order);
        }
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
    public long terms(int order) {
        return getLong(address(order) + TERMS);
    }

    /** Whether an order is hidden must not change while it is on a book. */
    public void terms(int order, long value) {
        putLong(address(order) + TERMS, value);
    }

    /** Sets or clears some bits of its terms. */
    public void mark(int order, long bits, boolean on) {
        terms(order, on ? terms(order) | bits : terms(order) & ~bits);
    }

    public int instrument(int order) {
        return getInt(address(order) + INSTRUMENT);
    }

    public int account(int order) {
        return getInt(address(order) + ACCOUNT);
    }

    /** H1: whether it is history's, and no member's. */
    public boolean isRecorded(int order) {
        return account(order) == Roles.VENUE_ACCOUNT_ID;
    }

    public long id(int order) {
        return getLong(address(order) + ID);
    }

    /** What is unfilled: displayed, reserve and routed shares alike. */
    public int open(int order) {
        return getInt(address(order) + OPEN);
    }

    public void open(int order, int value) {
        putInt(address(order) + OPEN, value);
    }

    /** Fills included. */
    public int total(int order) {
        return getInt(address(order) + TOTAL);
    }

    public void total(int order, int value) {
        putInt(address(order) + TOTAL, value);
    }

    public int displayed(int order) {
        return getInt(address(order) + DISPLAYED_AND_PLACE) >>> PLACE_BITS;
    }

    public void displayed(int order, int value) {
        putInt(address(order) + DISPLAYED_AND_PLACE, value << PLACE_BITS | place(order));
    }

    /** See {@link Place}. */
    public int place(int order) {
        return getInt(address(order) + DISPLAYED_AND_PLACE) & PLACE_MASK;
    }

    public void place(int order, int value) {
        putInt(address(order) + DISPLAYED_AND_PLACE, displayed(order) << PLACE_BITS | value);
    }

    /** For a market order, its collar; or, while it waits, the price that B9 values it at. */
    public long limit(int order) {
        return getLong(address(order) + LIMIT);
    }

    public void limit(int order, long value) {
        putLong(address(order) + LIMIT, value);
    }

    /** V2: the band that an order with {@link Terms#CAPPED} is held to. */
    public long cap(int order) {
        return Ticks.price(field(order, CAP));
    }

    public void cap(int order, long band) {
        field(order, CAP, Ticks.number(band));
        mark(order, Terms.CAPPED, true);
    }

    /** M2: the size that a quote's side was last given. */
    public int quotedSize(int order) {
        return field(order, QUOTED_SIZE);
    }

    public void quotedSize(int order, int value) {
        field(order, QUOTED_SIZE, value);
    }

    public long ranked(int order) {
        return getLong(address(order) + RANKED);
    }

    public void ranked(int order, long value) {
        putLong(address(order) + RANKED, value);
    }

    /** What the public feed calls the displayed part. For an order that waits, the feed's number at its receipt. */
    public long reference(int order) {
        return getLong(address(order) + REFERENCE);
    }

    public void reference(int order, long value) {
        putLong(address(order) + REFERENCE, value);
    }

    /** Rises with each order received, and each replace that loses priority. */
    public long receipt(int order) {
        return getLong(address(order) + RECEIPT);
    }

    public void receipt(int order, long value) {
        putLong(address(order) + RECEIPT, value);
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
        return getInt(address(order) + LEVEL);
    }

    int nextInIndex(int order) {
        return getInt(address(order) + NEXT_IN_INDEX);
    }

    void nextInIndex(int order, int value) {
        putInt(address(order) + NEXT_IN_INDEX, value);
    }

    /** An order that has no extension reads zeros there. */
    int field(int order, int offset) {
        return getInt((offset < BYTES ? address(order) : extensionBase(order)) + offset);
    }

    void field(int order, int offset, int value) {
        putInt((offset < BYTES ? address(order) : extend(order)) + offset, value);
    }

    private int extension(int order) {
        return getInt(address(order) + EXTENSION);
    }

    private long extend(int order) {
        if (extension(order) == NONE) {
            putInt(address(order) + EXTENSION, extensions.allocate());
        }
        return extensionBase(order);
    }

    /** What the offsets of the extension's fields count from. */
    private long extensionBase(int order) {
        return extensions.address(extension(order)) - BYTES;
    }
}
