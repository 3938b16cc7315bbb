package curb.matcher.internal.basics;

import static java.util.Objects.requireNonNull;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.accounts.Accounts;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderIndex;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Refusal;
import curb.matcher.internal.events.Reports;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** The beginning and the end of each order. */
public final class OpenOrders {
    private final OrderStore orders;
    private final OrderIndex index;
    private final Accounts accounts;
    private final Resting resting;
    private final Reports reports;
    private final Books books;
    private final Timers timers;

    public OpenOrders(
            OrderStore orders,
            OrderIndex index,
            Accounts accounts,
            Resting resting,
            Reports reports,
            Books books,
            Timers timers) {
        this.orders = orders;
        this.index = index;
        this.accounts = accounts;
        this.resting = resting;
        this.reports = reports;
        this.books = books;
        this.timers = timers;
    }

    /** Null if the member, and the venue, have room for that many more. */
    public @Nullable Refusal refusalOf(Account member, int count) {
        if (!member.allowsMoreOrders(count)) {
            return Refusal.MAX_OPEN;
        }
        return hasRoomFor(count) ? null : Refusal.CAPACITY;
    }

    public boolean hasRoomFor(int count) {
        return index.size() + count <= OrderStore.MAX_ORDERS;
    }

    /** {@code NONE} unless it is open and this member's. */
    public int find(Account member, long orderId) {
        return index.find(member.id(), orderId);
    }

    public int open(Account member, long orderId, Book book, long terms, int quantity, long limit) {
        int order = orders.create(member.id(), orderId, book.id(), terms, quantity);
        receive(order, limit);
        member.add(orders, order);
        index.add(order, member.id(), orderId);
        return order;
    }

    /** Gives the order a limit, and the latest time of receipt. */
    public void receive(int order, long limit) {
        orders.limit(order, limit);
        orders.receipt(order, orders.nextReceipt());
    }

    /** The order must not be routed away. */
    public void cancel(int order, Reason reason) {
        cancel(memberOf(order), order, reason);
    }

    public void cancel(Account member, int order, Reason reason) {
        Book book = books.of(order);
        expose(member, book, order, -orders.open(order));
        reports.cancelled(member, orders.id(order), orders.open(order), reason);
        if (orders.place(order) != Place.NOWHERE) {
            resting.takeOff(book, order);
        }
        close(member, order);
    }

    /** Its timer has fired, and may be reused before the order ends. */
    public void forgetExpiry(int order) {
        timers.withdrawExpiry(order);
    }

    public void closeIfFilled(int order) {
        if (!orders.isOpen(order)) {
            close(memberOf(order), order);
        }
    }

    /** M4: counts that much more of an order, or less if it is negative, towards its member's exposure. */
    public void expose(Account member, int order, int quantity) {
        expose(member, books.of(order), order, quantity);
    }

    public void expose(Account member, Book book, int order, int quantity) {
        if (member.hasExposure()) {
            requireNonNull(member.exposure()).count(orders, book, order, quantity);
        }
    }

    public Account memberOf(int order) {
        return accounts.get(orders.account(order));
    }

    /** The order must be off the book. */
    private void close(Account member, int order) {
        if (Terms.has(orders.terms(order), Terms.QUOTE | Terms.UNTIL)) {
            forget(member, order);
        }
        index.remove(order, member.id(), orders.id(order));
        member.remove(orders, order);
        orders.destroy(order);
    }

    private void forget(Account member, int order) {
        if (Terms.has(orders.terms(order), Terms.QUOTE)) {
            member.maker().remove(orders, order);
        } else {
            timers.withdrawExpiry(order);
        }
    }
}
