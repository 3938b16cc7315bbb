package curb.matcher.internal.instructions;

import curb.matcher.internal.book.OrderEntry;
import curb.matcher.internal.book.PriceQueues;
import curb.matcher.internal.book.Side;
import curb.protocol.codec.OrderField;

/** What sets one kind of conditional order apart. {@link ConditionalOrders} does the rest. */
public interface TriggerRule {
    /** The one that holds its trigger price. */
    OrderField field();

    /** As {@link InstructionRule#fits}. */
    boolean fits(OrderEntry order);

    /** Of the orders that wait on one side, a level whose orders a sale at that price triggers; or {@code NONE}. */
    int triggeredLevel(PriceQueues waiting, Side side, long salePrice);
}
