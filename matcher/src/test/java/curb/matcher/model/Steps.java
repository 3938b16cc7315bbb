package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.matcher.model.Terms.Instruction;
import curb.sbe.BookSide;
import curb.sbe.Liquidity;
import curb.sbe.Move;
import curb.sbe.Reason;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The small steps of "What an order goes through" in {@code docs/events.md}. */
record Steps(Exchange exchange) {
    /** A null move sends no {@code Repriced}. */
    void rest(Order order, long ranked, long shown, int displayed, Move move) {
        order.ranked = ranked;
        order.shown = order.is(Instruction.HIDDEN) ? NONE : shown;
        order.pricedTime = exchange.stamp();
        order.instrument.book.add(order);
        exchange.reachedIf(order.instrument.book.size() >= 100, Corner.B4_BOOK_OF_A_HUNDRED_ORDERS);
        if (move != null) {
            exchange.out.tell(order.member, "Repriced", order.id, order.ranked, order.shown, move);
        }
        if (displayed > 0) {
            display(order, displayed);
        }
    }

    void display(Order order, int quantity) {
        order.displayed = quantity;
        order.displayedTime = exchange.stamp();
        order.reference = exchange.out.nextFeedSequence();
        BookSide side = order.side == Side.BUY ? BookSide.BID : BookSide.ASK;
        exchange.out.publish("OrderShown", order.instrument.id, order.reference, order.shown, quantity, side);
    }

    void leaveBook(Order order) {
        displayAtMost(order, 0);
        order.instrument.book.remove(order);
        order.instrument.routePegs.remove(order);
    }

    /** B6: a reduction comes out of the reserve first. */
    void reduce(Order order, int quantity) {
        order.total -= quantity;
        order.open -= quantity;
        displayAtMost(order, order.open);
    }

    void cancel(Order order, Reason reason) {
        cancel(order, Set.of(reason));
    }

    void cancel(Order order, Set<Reason> reasons) {
        exchange.out.tell(order.member, "Cancelled", order.id, order.open, reasons);
        take(order, order.open);
    }

    /** R5. */
    void cancelNowOrOnReturn(Order order, Reason reason) {
        if (order.isAway()) {
            order.cancelOnReturn.add(reason);
        } else {
            cancel(order, reason);
        }
    }

    void cancelAll(Account member, Predicate<Order> which, Reason reason) {
        member.openOrders.stream().filter(which).toList().forEach(order -> cancelNowOrOnReturn(order, reason));
    }

    /** Takes open shares off the order, and closes it if they were the last. */
    void take(Order order, int quantity) {
        order.open -= quantity;
        if (order.open == 0) {
            leaveBook(order);
            order.member.openOrders.remove(order);
        }
    }

    void trade(Order resting, boolean displayedPart, Order incoming, int quantity, long price) {
        long tradeId = ++exchange.lastTradeId;
        if (displayedPart) {
            resting.displayed -= quantity;
        }
        take(resting, quantity);
        take(incoming, quantity);
        resting.instrument.noteSale(price);
        tellFilled(resting, tradeId, price, quantity, Liquidity.ADDED);
        tellFilled(incoming, tradeId, price, quantity, Liquidity.REMOVED);
        exchange.out.publish(
                "Trade", resting.instrument.id, tradeId, price, displayedPart ? resting.reference : 0, quantity);
    }

    /** For an order whose displayed part the {@code Trade} will reduce. Returns its reference, or 0. */
    long takeFromResting(Order order, int quantity) {
        long reference = order.displayed > 0 ? order.reference : 0;
        order.displayed = Math.max(0, order.displayed - quantity);
        take(order, quantity);
        return reference;
    }

    /** A complex order may be shown while it takes (C7, C8). */
    void takeFromIncoming(Order order, int quantity) {
        displayAtMost(order, order.open - quantity);
        take(order, quantity);
    }

    void tellFilled(Order order, long tradeId, long bookPrice, int quantity, Liquidity liquidity) {
        long price = order.terms.turned(bookPrice);
        BigInteger value = order.instrument.value(quantity, price);
        exchange.out.tell(order.member, "Filled", order.id, tradeId, price, quantity, order.open, liquidity, value);
    }

    void publishQuotes() {
        for (Instrument instrument : exchange.instruments) {
            List<Long> quote = instrument.quote();
            if (!quote.equals(instrument.lastQuote)) {
                instrument.lastQuote = quote;
                exchange.out.publish(
                        "Quote",
                        Stream.concat(Stream.of(instrument.id), quote.stream()).toArray());
            }
        }
    }

    private void displayAtMost(Order order, int quantity) {
        if (order.displayed > quantity) {
            order.displayed = quantity;
            exchange.out.publish("OrderReduced", order.instrument.id, order.reference, quantity);
        }
    }
}
