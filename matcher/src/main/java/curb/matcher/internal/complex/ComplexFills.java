package curb.matcher.internal.complex;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.basics.Executions;
import curb.matcher.internal.basics.Fills;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.Resting;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.events.ComplexReports;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.OptionFeed;
import curb.sbe.Liquidity;
import java.util.function.Supplier;

/** Carries out and reports a complex order's trades. The order may be arriving, or keeping its place on the book. */
public final class ComplexFills {
    private final OrderStore orders;
    private final OpenOrders openOrders;
    private final Resting resting;
    private final Executions executions;
    private final Fills fills;
    private final ComplexReports complexReports;
    private final Feed feed;
    private final OptionFeed optionFeed;
    private final Supplier<Account> broker;

    public ComplexFills(
            OrderStore orders,
            OpenOrders openOrders,
            Resting resting,
            Executions executions,
            Fills fills,
            ComplexReports complexReports,
            Feed feed,
            Supplier<Account> broker) {
        this.orders = orders;
        this.openOrders = openOrders;
        this.resting = resting;
        this.executions = executions;
        this.fills = fills;
        this.complexReports = complexReports;
        this.feed = feed;
        this.optionFeed = new OptionFeed(feed);
        this.broker = broker;
    }

    /** With another complex order, at the prices found. No leg's book is touched. */
    void withOrder(StrategyBook strategy, int order, int maker, int units, LegPricer prices) {
        long tradeId = executions.nextTradeId();
        long reference = orders.displayed(maker) > 0 ? orders.reference(maker) : 0;
        resting.execute(strategy, maker, units);
        resting.reduce(order, units);
        report(strategy, maker, tradeId, units, prices, Liquidity.ADDED);
        report(strategy, order, tradeId, units, prices, Liquidity.REMOVED);
        feed.trade(strategy, tradeId, units, prices.net(), reference);
        int stock = strategy.stockLeg();
        for (int leg = 0; leg < strategy.legCount(); leg++) {
            if (leg != stock) {
                optionFeed.legTrade(
                        strategy.leg(leg), tradeId, units * Math.abs(strategy.ratio(leg)), prices.price(leg));
            }
        }
        if (stock != StrategyBook.NO_STOCK) {
            boolean sells = strategy.sellsStock(orders.side(order));
            complexReports.stockLeg(
                    broker.get(),
                    tradeId,
                    strategy.leg(stock),
                    quantity(strategy, stock, units),
                    prices.price(stock),
                    sells ? maker : order,
                    sells ? order : maker);
        }
        openOrders.closeIfFilled(maker);
        openOrders.closeIfFilled(order);
    }

    /** One trade in a leg's book, as part of legging. */
    void inLeg(Book leg, int order, int maker, int quantity, long price) {
        long tradeId = executions.nextTradeId();
        resting.execute(leg, maker, quantity);
        fills.report(maker, leg, tradeId, quantity, price, Liquidity.ADDED);
        complexReports.legFilled(order, tradeId, leg, orders.side(maker).opposite(), quantity, price);
        feed.trade(leg, tradeId, quantity, price, orders.reference(maker));
        openOrders.closeIfFilled(maker);
    }

    /** After every leg has traded. */
    void legged(StrategyBook strategy, int order, int units, long net) {
        resting.reduce(order, units);
        fills.report(order, strategy, 0, units, net, Liquidity.REMOVED);
        openOrders.closeIfFilled(order);
    }

    private void report(
            StrategyBook strategy, int order, long tradeId, int units, LegPricer prices, Liquidity liquidity) {
        for (int leg = 0; leg < strategy.legCount(); leg++) {
            complexReports.legFilled(
                    order,
                    tradeId,
                    strategy.leg(leg),
                    strategy.sideIn(leg, orders.side(order)),
                    quantity(strategy, leg, units),
                    prices.price(leg));
        }
        fills.report(order, strategy, tradeId, units, prices.net(), liquidity);
    }

    private static long quantity(StrategyBook strategy, int leg, int units) {
        return (long) units * Math.abs(strategy.ratio(leg));
    }
}
