package curb.matcher.internal.basics;

import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Ticks;
import curb.sbe.Phase;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** B1, B2, B8 and B9: what a new order and a replace must both pass. */
public final class OrderChecks {
    public static final int MAX_QUANTITY = 10_000_000;

    private final TradingHours hours;

    public OrderChecks(TradingHours hours) {
        this.hours = hours;
    }

    /** Null if it passes. For a market order the limit is the price that it is valued at. */
    public @Nullable Reason check(Account member, Book book, int terms, int quantity, long limit) {
        boolean market = Terms.has(terms, Terms.MARKET);
        if (member.isBlocked()) {
            return Reason.BLOCKED;
        }
        if (quantity < 1 || quantity > MAX_QUANTITY) {
            return Reason.BAD_QUANTITY;
        }
        if (!market && !Ticks.isValid(limit)) {
            return Reason.BAD_PRICE;
        }
        if (hours.phase() != Phase.REGULAR) {
            if (hours.phase() == Phase.CLOSED || hours.hasExpired(Terms.timeInForce(terms))) {
                return Reason.CLOSED;
            }
            if (market) {
                return Reason.NOT_ALLOWED;
            }
        }
        if (book.isHalted()) {
            return Reason.HALTED;
        }
        // At most 1e7 shares at about 1e11, so this cannot overflow.
        return member.allows(quantity, quantity * limit) ? null : Reason.RISK_LIMIT;
    }
}
