package curb.matcher.internal.accounts;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;

/** M4: what a member's open orders and today's fills are worth, and its limits on that. */
public final class Exposure {
    public static final long NO_LIMIT = -1;

    private final Position total = new Position();
    private final Position filled = new Position();
    private final Position trial = new Position();
    private long grossLimit = NO_LIMIT;
    private long netLimit = NO_LIMIT;
    private long lowerLimit = Long.MAX_VALUE;

    Exposure() {}

    /** What an order on that side pays at that price. A complex order's seller pays when the net is negative. */
    public static long paid(Side side, long price) {
        return side.improve(0, price);
    }

    /** The same for an open order, at the value that B9 gave it. */
    public static long paid(OrderStore orders, int order) {
        long terms = orders.terms(order);
        long price = orders.limit(order);
        if (Terms.has(terms, Terms.MARKET)) {
            price = Terms.has(terms, Terms.CONDITIONAL)
                    ? orders.values().triggerPrice(order, terms)
                    : Math.max(0, price);
        }
        return paid(Terms.side(terms), price);
    }

    public long grossLimit() {
        return grossLimit;
    }

    public long netLimit() {
        return netLimit;
    }

    public void limit(long gross, long net) {
        grossLimit = gross;
        netLimit = net;
        lowerLimit = Math.min(gross == NO_LIMIT ? Long.MAX_VALUE : gross, net == NO_LIMIT ? Long.MAX_VALUE : net);
    }

    /** Counts that much more of an open order, or less if it is negative. A quote counts only as it fills. */
    public void count(OrderStore orders, Book book, int order, int quantity) {
        if (!Terms.has(orders.terms(order), Terms.QUOTE)) {
            total.add((long) quantity * book.multiplier(), paid(orders, order));
        }
    }

    public void fill(OrderStore orders, Book book, int order, int quantity, long price) {
        count(orders, book, order, -quantity);
        total.add((long) quantity * book.multiplier(), paid(orders.side(order), price));
        filled.add((long) quantity * book.multiplier(), paid(orders.side(order), price));
    }

    /** Today's fills. After a change to them, as from a snapshot, call {@link #countFills}. */
    public Position filled() {
        return filled;
    }

    public void countFills() {
        total.gross().add(filled.gross());
        total.net().add(filled.net());
    }

    public void forgetFills() {
        total.gross().subtract(filled.gross());
        total.net().subtract(filled.net());
        filled.gross().set(0, 0);
        filled.net().set(0, 0);
    }

    /** Whether a change of that many shares, at up to that price, is sure to pass. Most are, and need no trial. */
    public boolean hasRoom(long shares, long price) {
        long value = shares * price;
        if (Math.multiplyHigh(shares, price) != 0 || value < 0) {
            return false;
        }
        // The net is never further from zero than the gross, so one comparison usually serves for both.
        return total.gross().hasRoom(value, lowerLimit)
                || ((grossLimit == NO_LIMIT || total.gross().hasRoom(value, grossLimit))
                        && (netLimit == NO_LIMIT || total.net().hasRoom(value, netLimit)));
    }

    /** A copy of the exposure, to which a request's changes are added before {@link #breaksGross} is asked. */
    public Position startTrial() {
        trial.gross().set(total.gross());
        trial.net().set(total.net());
        return trial;
    }

    public boolean breaksGross() {
        return grossLimit != NO_LIMIT
                && trial.gross().exceeds(grossLimit)
                && trial.gross().exceeds(total.gross());
    }

    public boolean breaksNet() {
        return netLimit != NO_LIMIT
                && trial.net().exceeds(netLimit)
                && trial.net().exceeds(total.net());
    }
}
