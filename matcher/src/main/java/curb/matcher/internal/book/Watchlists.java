package curb.matcher.internal.book;

/** The orders of half a book that a quote may re-price. An order is on at most one of the first three. */
public final class Watchlists {
    private final Watchlist slid;
    private final Watchlist heldBack;
    private final Watchlist heldBackShorts;
    private final Watchlist exposedShorts;

    Watchlists(Side side, OrderStore orders, Levels levels) {
        slid = new Watchlist(side, orders, levels, OrderStore.SLIDING_LANE);
        heldBack = new Watchlist(side, orders, levels, OrderStore.SLIDING_LANE);
        heldBackShorts = new Watchlist(side, orders, levels, OrderStore.SLIDING_LANE);
        exposedShorts = new Watchlist(side, orders, levels, OrderStore.SHORT_SALE_LANE);
    }

    /** Shown a tick behind their ranked price. */
    public Watchlist slid() {
        return slid;
    }

    /** Multiple-sliding orders that are ranked and shown at one price, short of their limit. */
    public Watchlist heldBack() {
        return heldBack;
    }

    /** The same, for short sales, which follow the NBB while the price test is on. */
    public Watchlist heldBackShorts() {
        return heldBackShorts;
    }

    /** Short sales with shares that are not displayed at their ranked price. */
    public Watchlist exposedShorts() {
        return exposedShorts;
    }

    public void forget(int order) {
        if (slid.holds(order)) {
            slid.remove(order);
        } else if (heldBack.holds(order)) {
            heldBack.remove(order);
        } else {
            heldBackShorts.remove(order);
        }
        exposedShorts.remove(order);
    }
}
