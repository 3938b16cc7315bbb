package curb.matcher.internal.book;

import static curb.matcher.internal.memory.Slab.NONE;

/**
 * First-in, first-out queues, as rings threaded through the orders themselves. A queue is known by its first order,
 * which its owner keeps; each change returns the new one.
 */
public final class OrderQueues {
    private static final int PREVIOUS = 0;
    private static final int NEXT = Integer.BYTES;

    private OrderQueues() {}

    public static int append(OrderStore orders, int lane, int first, int order) {
        if (first == NONE) {
            join(orders, lane, order, order);
            return order;
        }
        join(orders, lane, orders.field(first, lane + PREVIOUS), order);
        join(orders, lane, order, first);
        return first;
    }

    public static int remove(OrderStore orders, int lane, int first, int order) {
        int next = orders.field(order, lane + NEXT);
        if (next == order) {
            return NONE;
        }
        join(orders, lane, orders.field(order, lane + PREVIOUS), next);
        return order == first ? next : first;
    }

    /** The order behind this one, or {@code NONE}. */
    public static int next(OrderStore orders, int lane, int first, int order) {
        int next = orders.field(order, lane + NEXT);
        return next == first ? NONE : next;
    }

    public static int behindAtItsPrice(OrderStore orders, Levels levels, int order) {
        return next(orders, OrderStore.BOOK_LANE, levels.first(orders.level(order)), order);
    }

    /** Brings the orders just ahead of and behind this one into the cache. The result means nothing. */
    static int readNeighbours(OrderStore orders, int order) {
        int lane = OrderStore.BOOK_LANE;
        return orders.field(orders.field(order, lane + PREVIOUS), lane + NEXT)
                + orders.field(orders.field(order, lane + NEXT), lane + PREVIOUS);
    }

    static int last(OrderStore orders, int lane, int first) {
        return orders.field(first, lane + PREVIOUS);
    }

    private static void join(OrderStore orders, int lane, int ahead, int behind) {
        orders.field(ahead, lane + NEXT, behind);
        orders.field(behind, lane + PREVIOUS, ahead);
    }
}
