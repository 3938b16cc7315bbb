package curb.matcher.internal.desks;

import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.stocks.Caps;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** Accepts or rejects a new order, and sends it on its way. */
final class NewOrders {
    private final Books books;
    private final OrderChecks checks;
    private final OpenOrders openOrders;
    private final Arrivals arrivals;
    private final Reports reports;

    NewOrders(Books books, OrderChecks checks, OpenOrders openOrders, Arrivals arrivals, Reports reports) {
        this.books = books;
        this.checks = checks;
        this.openOrders = openOrders;
        this.arrivals = arrivals;
        this.reports = reports;
    }

    void enter(Account member, long orderId, OrderTermsDecoder given) {
        if (!books.isListed(given.instrumentId())) {
            reports.rejected(orderId, given, Reason.UNKNOWN_SYMBOL);
            return;
        }
        Book book = books.get(given.instrumentId());
        int terms = Terms.of(given);
        long limit = Terms.has(terms, Terms.MARKET)
                ? Caps.collar(book, Terms.side(terms))
                : Terms.directed(terms, given.price());
        Reason reason = check(member, book, terms, given, limit);
        if (reason != null) {
            reports.rejected(orderId, given, reason);
            return;
        }
        reports.accepted(orderId, given);
        int show = Terms.has(terms, Terms.RESERVE) ? given.show() : Integer.MAX_VALUE;
        int order = openOrders.open(member, orderId, book, terms, given.quantity(), show);
        openOrders.receive(order, limit);
        arrivals.arrive(book, order);
    }

    private @Nullable Reason check(Account member, Book book, int terms, OrderTermsDecoder given, long limit) {
        if (!InstructionFit.holds(member, book, terms, given)) {
            return Reason.NOT_ALLOWED;
        }
        // B9: a collar that is missing or negative is valued at zero.
        long valuedAt = Terms.has(terms, Terms.MARKET) ? Math.max(0, limit) : limit;
        Reason reason = checks.check(member, book, terms, given.quantity(), valuedAt);
        return reason != null ? reason : openOrders.refusalOf(member, 1);
    }
}
