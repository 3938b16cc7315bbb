package curb.matcher.internal.commands;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.accounts.Accounts;
import curb.matcher.internal.auctions.AuctionTimes;
import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.TradingHours;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.memory.NameTable;
import curb.matcher.internal.routing.Routes;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelForDecoder;
import curb.sbe.Flag;
import curb.sbe.OrderSide;
import curb.sbe.Reason;
import curb.sbe.Sides;
import java.util.function.IntPredicate;

/**
 * B3, B5 and B9: orders are cancelled one or many at a time. One that is routed away is cancelled on its return (R5).
 */
final class Cancels {
    /** Orders are cancelled this many at a time, so that {@link Books#prefetch} has misses to overlap. */
    private static final int BATCH = 32;

    private final OrderStore orders;
    private final Books books;
    private final Accounts accounts;
    private final OpenOrders openOrders;
    private final Routes routes;
    private final TradingHours hours;
    private final AuctionTimes auctionTimes;
    private final Reports reports;
    private final OrdersInBook inBook;
    private final Selection selection = new Selection();
    private final IntPredicate unfrozen = this::isUnfrozen;
    private final IntPredicate isQuote = this::isQuote;
    private final int[] batch = new int[BATCH];

    Cancels(State state, Basics basics, AuctionTimes auctionTimes) {
        orders = state.orders();
        books = state.books();
        accounts = state.accounts();
        routes = state.routes();
        hours = state.hours();
        inBook = new OrdersInBook(state);
        openOrders = basics.openOrders();
        reports = basics.reports();
        this.auctionTimes = auctionTimes;
    }

    void cancelOne(Account member, long orderId) {
        int order = openOrders.find(member, orderId);
        if (order == NONE) {
            reports.refused(orderId, Reason.UNKNOWN_ORDER);
        } else if (!Terms.isPlain(orders.terms(order)) && (isQuote(order) || isFrozen(order))) {
            reports.refused(orderId, isQuote(order) ? Reason.NOT_ALLOWED : Reason.AUCTION);
        } else {
            cancel(member, order, Reason.USER);
        }
    }

    void cancelAll(Account member, CancelAllDecoder command) {
        selection.instrumentId = command.instrumentId();
        selection.withOptions = command.withOptions() == Flag.ON;
        selection.sides = command.sides();
        boolean everywhere = selection.instrumentId == Request.EVERY_INSTRUMENT && !selection.withOptions;
        if (everywhere) {
            cancelEach(member, selection, Reason.USER);
        } else if (!books.isListed(selection.instrumentId)) {
            reports.refused(Reason.UNKNOWN_SYMBOL);
        } else if (selection.withOptions && !books.get(selection.instrumentId).isStock()) {
            reports.refused(Reason.NOT_ALLOWED);
        } else if (!selection.withOptions && inBook.search(member, books.get(selection.instrumentId))) {
            for (int order = inBook.next(); order != NONE; order = inBook.next()) {
                if (selection.test(order)) {
                    cancel(member, order, Reason.USER);
                }
            }
        } else {
            cancelEach(member, selection, Reason.USER);
        }
    }

    /** The operator's cancel, which a freeze does not stop. */
    void cancelFor(CancelForDecoder command) {
        int accountId =
                accounts.names().find(command.buffer(), command.offset() + CancelForDecoder.memberEncodingOffset());
        Account member = accounts.get(accountId);
        int order = openOrders.find(member, command.orderId());
        if (accountId == NameTable.ABSENT) {
            reports.refused(Reason.NOT_ALLOWED);
        } else if (command.orderId() == Request.EVERY_ORDER) {
            cancelEverything(member, Reason.OPERATOR);
        } else if (order == NONE) {
            reports.refused(Reason.UNKNOWN_ORDER);
        } else {
            cancel(member, order, Reason.OPERATOR);
        }
    }

    void cancelEverything(Account member, Reason reason) {
        cancelEach(member, order -> true, reason);
    }

    /** The member has lost its session. Its quotes go (M1), and its orders too if it asked for that. */
    void disconnect(Account member) {
        if (member.cancelsOnDisconnect() || member.quoteSides() > 0) {
            cancelEach(member, member.cancelsOnDisconnect() ? unfrozen : isQuote, Reason.DISCONNECTED);
        }
    }

    void expire() {
        cancelEverywhere(
                order -> hours.hasExpired(Terms.timeInForce(orders.terms(order)))
                        || hours.hasPassed(books.of(order).expiryNs()),
                Reason.EXPIRED);
    }

    /** P5: the timer of an open order has fired. */
    void expire(Account member, long orderId) {
        int order = openOrders.find(member, orderId);
        openOrders.forgetExpiry(order);
        cancel(member, order, Reason.EXPIRED);
    }

    /** D2 and D3: every order in the stock, recorded ones too, its series and their strategies. */
    void cancelAllOn(Book stock) {
        IntPredicate onStock = order -> books.of(order).underlying() == stock;
        cancelEach(accounts.get(Roles.VENUE_ACCOUNT_ID), onStock, Reason.CORPORATE_ACTION);
        cancelEverywhere(onStock, Reason.CORPORATE_ACTION);
    }

    /** Account by account. */
    private void cancelEverywhere(IntPredicate chosen, Reason reason) {
        for (int accountId = 1; accountId <= accounts.count(); accountId++) {
            cancelEach(accounts.get(accountId), chosen, reason);
        }
    }

    /** Oldest first. Cancelling one order must not change whether another is chosen. */
    private void cancelEach(Account member, IntPredicate chosen, Reason reason) {
        int order = member.firstOrder();
        while (order != NONE) {
            int count = 0;
            for (; order != NONE && count < batch.length; order = member.nextOrder(orders, order)) {
                if (chosen.test(order)) {
                    batch[count++] = order;
                }
            }
            books.prefetch(batch, count);
            for (int i = 0; i < count; i++) {
                cancel(member, batch[i], reason);
            }
        }
    }

    private void cancel(Account member, int order, Reason reason) {
        if (orders.place(order) == Place.ROUTED) {
            routes.cancelOnReturn(order, reason);
        } else {
            openOrders.cancel(member, order, reason);
        }
    }

    private boolean isQuote(int order) {
        return Terms.has(orders.terms(order), Terms.QUOTE);
    }

    private boolean isUnfrozen(int order) {
        return !isFrozen(order);
    }

    private boolean isFrozen(int order) {
        return auctionTimes.isFrozen(orders.terms(order));
    }

    /** The orders that a {@code cancel-all} is about. */
    private final class Selection implements IntPredicate {
        private int instrumentId;
        private boolean withOptions;
        private Sides sides = Sides.BOTH;

        @Override
        public boolean test(int order) {
            int itsId = withOptions ? books.of(order).underlying().id() : orders.instrument(order);
            boolean buys = Terms.givenSide(orders.terms(order)) == OrderSide.BUY;
            return (instrumentId == Request.EVERY_INSTRUMENT || itsId == instrumentId)
                    && sides != (buys ? Sides.SELL : Sides.BUY)
                    && !isFrozen(order);
        }
    }
}
