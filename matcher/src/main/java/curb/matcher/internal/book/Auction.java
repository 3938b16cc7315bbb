package curb.matcher.internal.book;

/** A strategy's auction, as it was announced. Its order may have been cancelled since, so it is kept by identifier. */
public final class Auction {
    private boolean running;
    private int accountId;
    private long orderId;
    private Side side = Side.BUY;
    private int quantity;
    private long price;
    private long endNs;

    public void start(OrderStore orders, int order, long untilNs) {
        running = true;
        accountId = orders.account(order);
        orderId = orders.id(order);
        side = orders.side(order);
        quantity = orders.open(order);
        price = orders.limit(order);
        endNs = untilNs;
    }

    public void end() {
        running = false;
    }

    public boolean isRunning() {
        return running;
    }

    public int accountId() {
        return accountId;
    }

    public long orderId() {
        return orderId;
    }

    public Side side() {
        return side;
    }

    public int quantity() {
        return quantity;
    }

    public long price() {
        return price;
    }

    public long endNs() {
        return endNs;
    }
}
