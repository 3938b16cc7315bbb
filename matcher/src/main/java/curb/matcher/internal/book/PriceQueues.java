package curb.matcher.internal.book;

import static curb.matcher.internal.memory.Slab.NONE;

/** Orders that are not on the book, by some price of theirs and then in order of receipt. */
public final class PriceQueues {
    private final OrderStore orders;
    private final Levels levels;
    private final Ladder ladder;

    /** The prices that are better for that side come first. */
    PriceQueues(Side side, OrderStore orders, Levels levels) {
        this.orders = orders;
        this.levels = levels;
        ladder = new Ladder(side, false, levels);
    }

    public boolean isEmpty() {
        return ladder.best() == NONE;
    }

    /** {@code NONE} if it is empty. That level has no orders, and the price {@link Side#none()}. */
    public int bestLevel() {
        return ladder.best();
    }

    public int nextLevel(int level) {
        return ladder.next(level);
    }

    public long price(int level) {
        return level == NONE ? ladder.side().none() : levels.price(level);
    }

    public long size(int level) {
        return levels.rankedSize(level);
    }

    /** How much of that is marked {@code short}. No such level shows anything, so the count is kept in that field. */
    public long shortSize(int level) {
        return levels.shownSize(level);
    }

    public int first(int level) {
        return levels.first(level);
    }

    /** The order behind this one at its price, or {@code NONE}. */
    public int next(int order) {
        return OrderQueues.behindAtItsPrice(orders, levels, order);
    }

    public int levelOf(int order) {
        return orders.level(order);
    }

    void add(int order, long price, int place) {
        int level = ladder.level(price);
        orders.rest(order, price, place, level, 0);
        resize(order, orders.open(order));
        int first = first(level);
        if (first == NONE
                || orders.receipt(OrderQueues.last(orders, OrderStore.BOOK_LANE, first)) < orders.receipt(order)) {
            levels.first(level, OrderQueues.append(orders, OrderStore.BOOK_LANE, first, order));
            return;
        }
        // A peg that has been out trading keeps its time (P2). The end of a ring is just ahead of any order in it.
        int behind = first;
        while (orders.receipt(behind) < orders.receipt(order)) {
            behind = next(behind);
        }
        OrderQueues.append(orders, OrderStore.BOOK_LANE, behind, order);
        levels.first(level, behind == first ? order : first);
    }

    /** The order leaves if that is all that it has open. */
    void withdraw(int order, int quantity) {
        int level = levelOf(order);
        if (quantity == orders.open(order)) {
            levels.first(level, OrderQueues.remove(orders, OrderStore.BOOK_LANE, first(level), order));
        }
        if (resize(order, -quantity)) {
            ladder.remove(level);
        }
    }

    /** Returns whether the level is then empty. */
    private boolean resize(int order, int quantity) {
        return levels.add(levelOf(order), quantity, Terms.isShort(orders.terms(order)) ? quantity : 0);
    }
}
