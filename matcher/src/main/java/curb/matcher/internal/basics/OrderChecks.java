package curb.matcher.internal.basics;

import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Terms;
import curb.sbe.Phase;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** B1, B2, B8 and B9: what a new order and a replace must both pass. */
public final class OrderChecks {
    public static final int MAX_QUANTITY = 10_000_000;

    private final TradingHours hours;
    private final Disk disk;

    public OrderChecks(TradingHours hours, Disk disk) {
        this.hours = hours;
        this.disk = disk;
    }

    /** Null if it passes. For a market order the limit is the price that it is valued at. */
    public @Nullable Reason check(Account member, Book book, int terms, int quantity, long limit) {
        boolean market = Terms.has(terms, Terms.MARKET);
        if (member.isBlocked()) {
            return Reason.BLOCKED;
        }
        if (disk.isLow()) {
            return Reason.DISK_FULL;
        }
        if (quantity < 1 || quantity > MAX_QUANTITY) {
            return Reason.BAD_QUANTITY;
        }
        if (!market && !book.isValidLimit(limit)) {
            return Reason.BAD_PRICE;
        }
        if (hours.hasPassed(book.expiryNs())) {
            return Reason.CLOSED;
        }
        if (hours.phase() != Phase.REGULAR) {
            if (!book.takesOrdersIn(hours.phase()) || hours.hasExpired(Terms.timeInForce(terms))) {
                return Reason.CLOSED;
            }
            if (market) {
                return Reason.NOT_ALLOWED;
            }
        }
        if (book.isHalted()) {
            return Reason.HALTED;
        }
        // At most 1e7 shares at about 1e11 fit a long; times a multiplier, they may not.
        long value = quantity * Math.abs(limit);
        boolean overflows = book.multiplier() > 1 && value > Long.MAX_VALUE / book.multiplier();
        return member.allows(quantity, overflows ? Long.MAX_VALUE : value * book.multiplier())
                ? null
                : Reason.RISK_LIMIT;
    }
}
