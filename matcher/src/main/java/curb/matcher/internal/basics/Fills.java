package curb.matcher.internal.basics;

import static java.util.Objects.requireNonNull;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.accounts.Accounts;
import curb.matcher.internal.accounts.FillWindow;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.events.VenueClock;
import curb.matcher.internal.memory.LongHeap;
import curb.sbe.Liquidity;

/** Tells a member of each fill, and counts it towards the member's credit (M4) and quote protection (M2). */
public final class Fills {
    private final OrderStore orders;
    private final Accounts accounts;
    private final Reports reports;
    private final VenueClock clock;
    private final LongHeap breaches = new LongHeap();

    public Fills(OrderStore orders, Accounts accounts, Reports reports, VenueClock clock) {
        this.orders = orders;
        this.accounts = accounts;
        this.reports = reports;
        this.clock = clock;
    }

    /** The order's open quantity has been reduced, but it has not been closed. */
    public void report(int order, Book book, long tradeId, int quantity, long price, Liquidity liquidity) {
        Account member = accounts.get(orders.account(order));
        reports.filled(member, order, book, tradeId, quantity, price, liquidity);
        count(member, order, book, quantity, price);
    }

    /** For a fill that is reported in another way. */
    public void count(int order, Book book, int quantity, long price) {
        count(accounts.get(orders.account(order)), order, book, quantity, price);
    }

    private void count(Account member, int order, Book book, int quantity, long price) {
        if (member.hasExposure()) {
            requireNonNull(member.exposure()).fill(orders, book, order, quantity, price);
        }
        if (Terms.has(orders.terms(order), Terms.QUOTE)) {
            FillWindow window = member.maker().window(book.underlying().id());
            if (window != null && window.fill(clock.nowNs(), quantity, orders.quotedSize(order))) {
                breaches.add(
                        (long) member.id() << Integer.SIZE | book.underlying().id());
            }
        }
    }

    /** The protections that fills have reached, each as an account above an underlying. One may be here twice. */
    public LongHeap breaches() {
        return breaches;
    }
}
