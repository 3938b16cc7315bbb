package curb.matcher.internal.book;

import static curb.matcher.internal.memory.Slab.NONE;

/** Resting orders by ranked price, so that those which a quote moves are found at one end without a search. */
public final class Watchlist {
    private static final int LEVEL = 2 * Integer.BYTES;

    private final OrderStore orders;
    private final Levels levels;
    private final Ladder ladder;
    private final int lane;

    Watchlist(Side side, OrderStore orders, Levels levels, int lane) {
        this.orders = orders;
        this.levels = levels;
        this.ladder = new Ladder(side, false, levels);
        this.lane = lane;
    }

    /** An order with the most aggressive ranked price, or {@code NONE}. */
    public int best() {
        return levels.first(ladder.best());
    }

    /** An order with the least aggressive ranked price, or {@code NONE}. */
    public int worst() {
        return levels.first(ladder.worst());
    }

    /** The order behind this one, or {@code NONE}. */
    public int next(int order) {
        int level = orders.field(order, lane + LEVEL);
        int next = OrderQueues.next(orders, lane, levels.first(level), order);
        return next != NONE ? next : levels.first(ladder.next(level));
    }

    public void add(int order) {
        int level = ladder.level(orders.ranked(order));
        levels.first(level, OrderQueues.append(orders, lane, levels.first(level), order));
        orders.field(order, lane + LEVEL, level);
    }

    /** The order is on this list, or on none of its lane. */
    public void remove(int order) {
        int level = orders.field(order, lane + LEVEL);
        if (level == NONE) {
            return;
        }
        orders.field(order, lane + LEVEL, NONE);
        levels.first(level, OrderQueues.remove(orders, lane, levels.first(level), order));
        if (levels.first(level) == NONE) {
            ladder.remove(level);
        }
    }

    /** Lists that share a lane must ask this before they remove. */
    boolean holds(int order) {
        int level = orders.field(order, lane + LEVEL);
        return level != NONE && ladder.holds(level);
    }
}
