package curb.matcher.internal.commands;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.basics.Timers;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.RulesInForce;
import curb.matcher.internal.book.SeriesBook;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.memory.LongHeap;
import curb.matcher.internal.routing.Route;
import java.util.List;

/**
 * Finds a member's orders in one instrument by looking through the instrument, which is the short way for a maker who
 * quotes thousands of series. It gives up once it has done as much as looking through the member's orders would take.
 */
final class OrdersInBook {
    private static final BookWalk.Tier[] TIERS = {BookWalk.Tier.DISPLAYED, BookWalk.Tier.HIDDEN};

    private final State state;
    private final OrderStore orders;
    private final BookWalk walk;

    /** Identifiers rise in order of acceptance. The sell of a cross has its buy's, negated, and comes just after it. */
    private final LongHeap found = new LongHeap();

    private int accountId;
    private int instrumentId;
    private long lastFound;
    private int budget;

    OrdersInBook(State state) {
        this.state = state;
        orders = state.orders();
        walk = new BookWalk(orders, state.levels());
    }

    /** Returns false if it gave up. */
    boolean search(Account member, Book book) {
        accountId = member.id();
        instrumentId = book.id();
        lastFound = 0;
        found.clear();
        budget = member.openOrders()
                - (book.isStock() ? state.routes().count() : state.timers().count());
        // It does not look among the orders that are queued apart from the book.
        if (book.isUnder(RulesInForce.OWN_LISTING | RulesInForce.PEGS | RulesInForce.TRIGGERS)
                || hasQuote(member, book)) {
            return false;
        }
        search(book.bids());
        search(book.offers());
        if (budget > 0) {
            searchOffTheBook(book);
        }
        return budget > 0;
    }

    /** In order of acceptance, and then {@code NONE}. Each may be cancelled before the next is asked for. */
    int next() {
        while (!found.isEmpty()) {
            long id = found.removeLowest();
            // An order with several routes is found once for each, and the two sides of a cross look alike.
            int order = id == lastFound ? NONE : state.index().find(accountId, id);
            lastFound = id;
            order = order == NONE ? state.index().find(accountId, -id) : order;
            if (order != NONE) {
                return order;
            }
        }
        return NONE;
    }

    private void search(HalfBook half) {
        for (int peg = half.firstRoutePeg();
                peg != NONE && budget > 0;
                peg = half.routePegs().next(peg)) {
            consider(peg);
        }
        walk.over(half);
        while (budget > 0 && walk.nextPrice()) {
            for (BookWalk.Tier tier : TIERS) {
                for (int order = walk.first(tier); order != NONE && budget > 0; order = walk.next(tier, order)) {
                    consider(order);
                }
            }
        }
    }

    private void searchOffTheBook(Book book) {
        if (book.isStock()) {
            List<Route> routes = state.routes().unanswered();
            for (int i = 0; i < routes.size(); i++) {
                note(routes.get(i).order());
            }
        } else if (book instanceof SeriesBook) {
            List<Timers.Timer> timers = state.timers().inOrder();
            for (int i = 0; i < timers.size(); i++) {
                note(state.index().find(timers.get(i).accountId(), timers.get(i).orderId()));
                note(state.index()
                        .find(timers.get(i).accountId(), -timers.get(i).orderId()));
            }
        }
    }

    /** A quote's identifier does not say when it was accepted. */
    private static boolean hasQuote(Account member, Book book) {
        return member.quoteSides() > 0
                && (member.maker().side(book.id(), Side.BUY) != NONE
                        || member.maker().side(book.id(), Side.SELL) != NONE);
    }

    private void consider(int order) {
        budget--;
        note(order);
    }

    private void note(int order) {
        if (orders.account(order) == accountId && orders.instrument(order) == instrumentId) {
            found.add(Math.abs(orders.id(order)));
        }
    }
}
