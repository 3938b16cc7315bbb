package curb.matcher.internal.snapshot;

import curb.matcher.internal.book.OrderStore;
import java.util.BitSet;

/** What {@link OrdersPart} finds out on its way, to spare {@link QueuesPart} a second visit to every order. */
final class Undisplayed {
    /** The instruments with a hidden order, a reserve or a Route Peg. */
    final BitSet instruments = new BitSet();

    /** How many orders those are. */
    int count;

    void clear() {
        instruments.clear();
        count = 0;
    }

    void note(OrderStore orders, int order) {
        if (orders.open(order) > orders.displayed(order)) {
            instruments.set(orders.instrument(order));
            count++;
        }
    }
}
