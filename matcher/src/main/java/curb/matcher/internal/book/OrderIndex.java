package curb.matcher.internal.book;

import static curb.matcher.internal.book.Slab.NONE;

import org.agrona.BitUtil;

/** Finds an order by its account and identifier: a hash table chained through the orders. */
public final class OrderIndex {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int RUN_BITS = 6;

    private final OrderStore orders;
    private int[] buckets;
    private int size;

    public OrderIndex(OrderStore orders, int capacity) {
        this.orders = orders;
        buckets = new int[BitUtil.findNextPositivePowerOfTwo(2 * capacity)];
    }

    public int size() {
        return size;
    }

    public int find(int account, long id) {
        int order = buckets[bucket(account, id)];
        while (order != NONE && (orders.id(order) != id || orders.account(order) != account)) {
            order = orders.nextInIndex(order);
        }
        return order;
    }

    public void add(int order) {
        if (++size > buckets.length / 2) {
            grow();
        }
        link(order);
    }

    public void remove(int order) {
        size--;
        int bucket = bucket(orders.account(order), orders.id(order));
        int ahead = buckets[bucket];
        if (ahead == order) {
            buckets[bucket] = orders.nextInIndex(order);
            return;
        }
        while (orders.nextInIndex(ahead) != order) {
            ahead = orders.nextInIndex(ahead);
        }
        orders.nextInIndex(ahead, orders.nextInIndex(order));
    }

    private void link(int order) {
        int bucket = bucket(orders.account(order), orders.id(order));
        orders.nextInIndex(order, buckets[bucket]);
        buckets[bucket] = order;
    }

    /** Scatters runs of identifiers but keeps each run together, so that a member's latest orders share cache lines. */
    private int bucket(int account, long id) {
        long run = ((id >>> RUN_BITS) + ((long) account << 32)) * GOLDEN_RATIO;
        int mask = buckets.length - 1;
        return (int) ((run >>> Long.numberOfLeadingZeros(mask)) + id) & mask;
    }

    private void grow() {
        int[] old = buckets;
        buckets = new int[old.length * 2];
        for (int first : old) {
            int order = first;
            while (order != NONE) {
                int next = orders.nextInIndex(order);
                link(order);
                order = next;
            }
        }
    }
}
