package curb.matcher.internal.commands;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.auctions.AuctionTimes;
import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.basics.Resting;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.complex.ComplexInstructions;
import curb.matcher.internal.events.Refusal;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.instructions.InstructionRules;
import curb.matcher.internal.memory.Slab;
import curb.matcher.internal.protections.RiskChecks;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** B5: a new limit and a new total for an open order. */
final class Replaces {
    private final OrderStore orders;
    private final Books books;
    private final OrderChecks checks;
    private final InstructionRules instructions;
    private final RiskChecks risk;
    private final AuctionTimes auctionTimes;
    private final OpenOrders openOrders;
    private final Resting resting;
    private final Arrivals arrivals;
    private final Reports reports;

    Replaces(
            Basics basics,
            InstructionRules instructions,
            RiskChecks risk,
            AuctionTimes auctionTimes,
            Arrivals arrivals) {
        orders = basics.orders();
        books = basics.books();
        checks = basics.checks();
        openOrders = basics.openOrders();
        resting = basics.resting();
        reports = basics.reports();
        this.instructions = instructions;
        this.risk = risk;
        this.auctionTimes = auctionTimes;
        this.arrivals = arrivals;
    }

    void replace(Account member, long orderId, int total, long givenLimit) {
        int order = openOrders.find(member, orderId);
        if (order == Slab.NONE) {
            reports.refused(orderId, Refusal.UNKNOWN_ORDER);
            return;
        }
        Book book = books.of(order);
        long terms = orders.terms(order);
        long limit = Terms.directed(terms, givenLimit);
        int change = total - orders.total(order);
        int open = orders.open(order) + change;

        boolean usual = Terms.isPlain(terms) && book.isStock() && !book.isQuoting();
        Refusal refusal = usual ? null : checkOrder(member, book, order, total);
        if (refusal == null) {
            refusal = checks.check(member, book, terms, total, limit);
        }
        if (refusal == null && member.hasRiskLimits()) {
            refusal = risk.checkReplace(member, book, order, Math.max(0, open), limit);
        }
        if (refusal != null) {
            reports.refused(orderId, refusal);
            return;
        }
        if (open <= 0 || (limit == orders.limit(order) && change <= 0)) {
            shrink(member, order, givenLimit, total, change);
            return;
        }
        orders.total(order, total);
        resting.takeOff(book, order);
        openOrders.expose(member, book, order, change - open);
        orders.open(order, open);
        openOrders.receive(order, limit);
        openOrders.expose(member, book, order, open);
        reports.replaced(member, orderId, givenLimit, total, open, false);
        arrivals.arrive(book, order, terms, open, limit);
    }

    /** The order keeps its priority, or ends if nothing would be left of it. */
    private void shrink(Account member, int order, long givenLimit, int total, int change) {
        int open = orders.open(order) + change;
        if (open <= 0) {
            openOrders.cancel(member, order, Reason.USER);
            return;
        }
        orders.total(order, total);
        openOrders.expose(member, order, change);
        resting.reduce(order, -change);
        reports.replaced(member, orders.id(order), givenLimit, total, open, true);
    }

    /** Whether this order may be replaced at all, as it now stands. */
    private @Nullable Refusal checkOrder(Account member, Book book, int order, int total) {
        long terms = orders.terms(order);
        if (orders.place(order) == Place.ROUTED) {
            return Refusal.ROUTING;
        }
        if (book instanceof StrategyBook strategy) {
            if (Terms.isHidden(terms)) {
                return Refusal.AUCTION;
            }
            // The member's rights may have changed since.
            return ComplexInstructions.fit(member, strategy, terms) ? null : Refusal.INSTRUMENT_TERMS;
        }
        if (auctionTimes.isFrozen(terms)) {
            return Refusal.AUCTION;
        }
        if (Terms.has(terms, Terms.CROSS | Terms.QUOTE | Terms.MARKET)
                || !instructions.fitReplace(orders, order, total)) {
            return Refusal.NOT_ALLOWED;
        }
        return book.isQuoting() && orders.place(order) != Place.WAITING ? Refusal.HALTED : null;
    }
}
