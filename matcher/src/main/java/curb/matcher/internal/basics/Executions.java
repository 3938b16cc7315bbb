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

    private final Feed feed;
    private final Trades trades;
    private final Fills fills;
    private final LastSales sales;

    public Executions(
            OrderStore orders,
            OpenOrders openOrders,
            Resting resting,
            Reserves reserves,
            Reports reports,
            Feed feed,
            Trades trades,
            Fills fills,
            LastSales sales) {
        this.orders = orders;
        this.openOrders = openOrders;
        this.resting = resting;
        this.reserves = reserves;
        this.selfTrades = new SelfTradePrevention(orders, openOrders, resting, reports);
        this.fills = fills;
        this.sales = sales;
        this.feed = feed;
        this.trades = trades;
    }

    /**
     * Trades all that it can of the resting order's displayed part, or of the rest if none is displayed. Either order
     * may have ended afterwards. Returns false if self-trade prevention stood in the way.
     */
    public boolean meet(Book book, int incoming, int maker, long price) {
        if (selfTrades.prevent(incoming, maker)) {
            return false;
        }
        int offered = orders.displayed(maker) > 0 ? orders.displayed(maker) : orders.open(maker);
        trade(book, incoming, maker, Math.min(orders.open(incoming), offered), price);
        return true;
    }

    public long nextTradeId() {
        return trades.nextId();
    }

    /** O5: the two sides of a customer cross, neither of them on the book, trade the balance. */
    public void cross(Book book, int buy, int sell, long price) {
        int quantity = Math.min(orders.open(buy), orders.open(sell));
        orders.open(buy, orders.open(buy) - quantity);
        orders.open(sell, orders.open(sell) - quantity);
        long tradeId = nextTradeId();
        fills.report(buy, book, tradeId, quantity, price, Liquidity.CROSSED);
        fills.report(sell, book, tradeId, quantity, price, Liquidity.CROSSED);
        feed.trade(book, tradeId, quantity, price, 0);
        openOrders.closeIfFilled(buy);
        openOrders.closeIfFilled(sell);
    }

    /** A4: one pair of a call auction. The public hears of them all as one trade. */
    public void pair(Book book, int buy, int sell, int quantity, long price) {
        executeUnprinted(book, buy, quantity);
        executeUnprinted(book, sell, quantity);
        long tradeId = nextTradeId();
        fills.report(buy, book, tradeId, quantity, price, Liquidity.AUCTION);
        fills.report(sell, book, tradeId, quantity, price, Liquidity.AUCTION);
        openOrders.closeIfFilled(buy);
        openOrders.closeIfFilled(sell);
    }

    /** Either order may have ended afterwards. */
    public void trade(Book book, int incoming, int maker, int quantity, long price) {
        boolean displayed = orders.displayed(maker) > 0;
        sales.note(book, price);
        resting.execute(book, maker, quantity);
        orders.open(incoming, orders.open(incoming) - quantity);

        long tradeId = nextTradeId();
        fills.report(maker, book, tradeId, quantity, price, Liquidity.ADDED);
        fills.report(incoming, book, tradeId, quantity, price, Liquidity.REMOVED);
        feed.trade(book, tradeId, quantity, price, displayed ? orders.reference(maker) : 0);

        if (displayed) {
            reserves.traded(maker);
        }
        openOrders.closeIfFilled(maker);
        openOrders.closeIfFilled(incoming);
    }

    private void executeUnprinted(Book book, int order, int quantity) {
        boolean displayed = orders.displayed(order) > 0;
        resting.execute(book, order, quantity);
        if (displayed) {
            feed.orderReduced(order);
            reserves.traded(order);
        }
    }
}
