package curb.matcher.internal.instructions;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.book.OrderEntry;
import curb.matcher.internal.book.PriceQueues;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.protocol.codec.OrderField;
import curb.sbe.TimeInForce;

/** P4: a buy stop is triggered by a last sale at or above its price, and a sell stop by one at or below. */
public final class StopOrders implements TriggerRule {
    @Override
    public OrderField field() {
        return OrderField.STOP_PRICE;
    }

    @Override
    public boolean fits(OrderEntry order) {
        TimeInForce timeInForce = Terms.timeInForce(order.terms());
        return Terms.hasOnly(order.terms(), field().instruction() | Terms.MARKET | Terms.ROUTE)
                && (timeInForce == TimeInForce.DAY || timeInForce == TimeInForce.GTC);
    }

    @Override
    public int triggeredLevel(PriceQueues waiting, Side side, long salePrice) {
        return side.reaches(salePrice, waiting.price(waiting.bestLevel())) ? waiting.bestLevel() : NONE;
    }
}
