package curb.matcher.internal.commands;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.complex.Retries;
import curb.matcher.internal.events.Quotes;
import curb.matcher.internal.protections.QuoteProtections;
import curb.matcher.internal.stocks.Caps;

/**
 * P6: what follows every command, timer and boundary. Stocks re-price (S10, P2), the orders that are due arrive, limit
 * states are looked at (V4), strategies try again (C8), quote protection acts (M2), and quotes go out.
 */
final class Settling {
    private final OrderStore orders;
    private final Basics basics;
    private final Quotes quotes;
    private final StockRules stocks;
    private final TradingDay day;
    private final Retries retries;
    private final QuoteProtections protections;

    Settling(Basics basics, StockRules stocks, TradingDay day, Retries retries, QuoteProtections protections) {
        orders = basics.orders();
        this.basics = basics;
        quotes = basics.quotes();
        this.stocks = stocks;
        this.day = day;
        this.retries = retries;
        this.protections = protections;
    }

    void settle() {
        if (quotes.hasMarketMoved()) {
            settleStocks();
        }
        if (retries.hasStrategies() || protections.isDue()) {
            settleOptions();
        }
        quotes.publish();
    }

    private void settleOptions() {
        do {
            retries.run();
        } while (protections.enforce());
    }

    private void settleStocks() {
        endStep();
        for (int order = basics.due().next();
                order != NONE;
                order = basics.due().next()) {
            retries.reviewTouched();
            quotes.publish();
            arrive(basics.books().of(order), order);
            endStep();
        }
        day.limitStates.look();
    }

    private void endStep() {
        stocks.repricing.run();
        stocks.conditional.endStep();
        for (int i = 0; i < quotes.touchedCount(); i++) {
            day.noteChange(quotes.touched(i));
        }
    }

    /** A triggered order is received anew, and takes its collar now. One that waited for a re-opening is not. */
    private void arrive(Book book, int order) {
        long terms = orders.terms(order);
        if (Terms.has(terms, Terms.CONDITIONAL)) {
            boolean market = Terms.has(terms, Terms.MARKET);
            basics.openOrders().receive(order, market ? Caps.collar(book, Terms.side(terms)) : orders.limit(order));
        }
        stocks.arrival.arriveAgain(book, order);
    }
}
