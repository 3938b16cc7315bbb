package curb.matcher.internal.basics;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.Reports;
import curb.sbe.Liquidity;

/** B4: an incoming order meets one resting order. */
public final class Executions {
    private final OrderStore orders;
    private final OpenOrders openOrders;
    private final Resting resting;
    private final Reserves reserves;
    private final SelfTradePrevention selfTrades;
    private final Reports reports;
    private final Feed feed;
    private long lastTradeId;

    public Executions(
            OrderStore orders, OpenOrders openOrders, Resting resting, Reserves reserves, Reports reports, Feed feed) {
        this.orders = orders;
        this.openOrders = openOrders;
        this.resting = resting;
        this.reserves = reserves;
        this.selfTrades = new SelfTradePrevention(orders, openOrders, resting, reports);
        this.reports = reports;
        this.feed = feed;
    }

    /**
     * Trades all that it can of the resting order's displayed part, or of the rest if none is displayed. Either order
     * may have ended afterwards. Returns false if self-trade prevention stood in the way.
     */
    public boolean meet(Book book, int incoming, int maker, long price) {
        if (selfTrades.prevent(incoming, maker)) {
            return false;
        }
        boolean displayed = orders.displayed(maker) > 0;
        int quantity = Math.min(orders.open(incoming), displayed ? orders.displayed(maker) : orders.open(maker));
        resting.execute(maker, quantity);
        orders.open(incoming, orders.open(incoming) - quantity);

        long tradeId = ++lastTradeId;
        reports.filled(maker, tradeId, quantity, price, Liquidity.ADDED);
        reports.filled(incoming, tradeId, quantity, price, Liquidity.REMOVED);
        feed.trade(book, tradeId, quantity, price, displayed ? orders.reference(maker) : 0);

        if (displayed) {
            reserves.traded(maker);
        }
        openOrders.closeIfFilled(maker);
        openOrders.closeIfFilled(incoming);
        return true;
    }
}
