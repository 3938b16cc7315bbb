package curb.tools.flow;

import curb.protocol.OrderTicket;
import curb.protocol.Request;
import curb.sbe.OrderSide;
import curb.sbe.TimeInForce;

/**
 * One command of a {@link Flow}. Steps count from 1, and an order is known by the number of the step that entered it.
 */
public final class Step {
    public enum Kind {
        /** A day limit order from the maker. */
        POST,
        /** An immediate-or-cancel limit order from the taker. */
        TAKE,
        REPLACE,
        CANCEL
    }

    private final OrderTicket ticket = new OrderTicket();
    private Kind kind = Kind.CANCEL;
    private long number;
    private long timeNs;
    private long order;
    private boolean buy;
    private int quantity;
    private long price;

    /** For a new order, {@code order} is the step's own number. For a replace, {@code quantity} is the new total. */
    public void set(long number, long timeNs, Kind kind, long order, boolean buy, int quantity, long price) {
        this.number = number;
        this.timeNs = timeNs;
        this.kind = kind;
        this.order = order;
        this.buy = buy;
        this.quantity = quantity;
        this.price = price;
    }

    /** The request's identifier is the step's number plus {@code idBase}. */
    public Request encode(Request request, int instrumentId, long idBase) {
        switch (kind) {
            case POST, TAKE ->
                request.newOrder(ticket.open(buy ? OrderSide.BUY : OrderSide.SELL, quantity, instrumentId)
                        .limit(price)
                        .timeInForce(kind == Kind.POST ? TimeInForce.DAY : TimeInForce.IOC));
            case REPLACE -> request.replace(idBase + order, quantity, price);
            case CANCEL -> request.cancel(idBase + order);
        }
        return request.id(idBase + number).at(timeNs);
    }

    public Kind kind() {
        return kind;
    }

    /** By the flow's own clock, or 0. */
    public long timeNs() {
        return timeNs;
    }

    public long order() {
        return order;
    }

    public boolean isBuy() {
        return buy;
    }

    public int quantity() {
        return quantity;
    }

    public long price() {
        return price;
    }
}
