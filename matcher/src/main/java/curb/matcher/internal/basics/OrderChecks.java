package curb.matcher.internal.basics;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Refusal;
import curb.sbe.Phase;
import org.jspecify.annotations.Nullable;

/** B1, B2, B8 and B9: what a new order and a replace must both pass. */
public final class OrderChecks {

    private static final long NEVER_WAITS =
            Terms.ISO | Terms.POST_ONLY | Terms.PARTIAL_POST_ONLY | Terms.PEG | Terms.ROUTE_PEG | Terms.CONDITIONAL;

    private final TradingHours hours;
    private final Suspension suspension;

    public OrderChecks(TradingHours hours, Suspension suspension) {
        this.hours = hours;
        this.suspension = suspension;
    }

    /** A2 and A6: whether such an order would wait off the book for an auction. */
    public static boolean waitsForAuction(Book book, long terms) {
        return Terms.isAuctionOnly(terms)
                || (book.isQuoting() && !Terms.isImmediate(terms) && !Terms.has(terms, NEVER_WAITS));
    }

    /** Null if it passes. For a market order the limit is the price that it is valued at. */
    public @Nullable Refusal check(Account member, Book book, long terms, int quantity, long limit) {
        boolean market = Terms.has(terms, Terms.MARKET);
        if (member.isBlocked()) {
            return Refusal.BLOCKED;
        }
        if (suspension.refusal() != null) {
            return suspension.refusal();
        }
        if (quantity < 1 || quantity > OrderStore.MAX_QUANTITY) {
            return Refusal.BAD_QUANTITY;
        }
        if (!market && !book.isValidLimit(limit)) {
            return Refusal.BAD_PRICE;
        }
        if (hours.hasPassed(book.expiryNs())) {
            return Refusal.CLOSED;
        }
        if (hours.phase() != Phase.REGULAR) {
            if (!book.takesOrdersIn(hours.phase())
                    || hours.hasExpired(Terms.timeInForce(terms))
                    || Terms.has(terms, Terms.PEG)) {
                return Refusal.CLOSED;
            }
            if (market && !Terms.has(terms, Terms.CONDITIONAL) && !Terms.isAuctionOnly(terms)) {
                return Refusal.REGULAR_HOURS;
            }
        }
        if (book.isHalted() && !waitsForAuction(book, terms)) {
            return Refusal.HALTED;
        }
        if (quantity > member.maxQuantity()) {
            return Refusal.MAX_QUANTITY;
        }
        // At most 1e7 shares at about 1e11 fit a long; times a multiplier, they may not.
        long value = quantity * Math.abs(limit);
        boolean overflows = book.multiplier() > 1 && value > Long.MAX_VALUE / book.multiplier();
        return (overflows ? Long.MAX_VALUE : value * book.multiplier()) > member.maxValue() ? Refusal.MAX_VALUE : null;
    }
}
