package curb.matcher.internal.basics;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.Quotes;
import curb.matcher.internal.events.Reports;
import curb.sbe.Move;
import org.jspecify.annotations.Nullable;

/** Changes what rests on a book, and keeps the public feed's depth in step with it. */
public final class Resting {
    private final OrderStore orders;
    private final Books books;
    private final Reports reports;
    private final Feed feed;
    private final Quotes quotes;

    public Resting(OrderStore orders, Books books, Reports reports, Feed feed, Quotes quotes) {
        this.orders = orders;
        this.books = books;
        this.reports = reports;
        this.feed = feed;
        this.quotes = quotes;
    }

    /** How much of an order is displayed when it is posted or refilled. */
    public int fullDisplay(int order) {
        return Terms.isHidden(orders.terms(order)) ? 0 : Math.min(orders.open(order), orders.show(order));
    }

    /** With a {@code move}, the member is told the order's prices. */
    public void post(int order, long ranked, int place, int displayed, @Nullable Move move) {
        touch(order, ranked).add(order, ranked, place, displayed);
        if (move != null) {
            reports.repriced(order, move);
        }
        if (displayed > 0) {
            show(order);
        }
    }

    /** The short way, for an order that is displayed in full at its limit, as its member already assumes. */
    public void postPlain(Book book, int order, Side side, long limit) {
        int quantity = orders.open(order);
        long reference = feed.sequence() + 1;
        quotes.touch(book, side, limit);
        book.half(side).addDisplayed(order, limit, quantity);
        orders.reference(order, reference);
        feed.orderShown(book.id(), reference, side, quantity, limit);
    }

    public void takeOff(int order) {
        boolean wasShown = orders.displayed(order) > 0;
        touch(order).remove(order);
        if (wasShown) {
            feed.orderReduced(order);
        }
    }

    /** Takes shares off an arriving or resting order: reserve first (B6), and off the book if none are left. */
    public void reduce(int order, int quantity) {
        if (orders.place(order) == Place.NOWHERE) {
            orders.open(order, orders.open(order) - quantity);
            return;
        }
        int undisplayed = Math.min(quantity, orders.open(order) - orders.displayed(order));
        touch(order).reduce(order, quantity - undisplayed, undisplayed);
        if (quantity > undisplayed) {
            feed.orderReduced(order);
        }
    }

    /** Takes traded shares from the displayed part, if there is one. The trade's own event tells the feed. */
    public void execute(int order, int quantity) {
        int displayed = orders.displayed(order) > 0 ? quantity : 0;
        touch(order).reduce(order, displayed, quantity - displayed);
    }

    void refill(int order) {
        touch(order).refill(order, fullDisplay(order));
        show(order);
    }

    /** The reference is the event's own sequence number, so a refill cannot be told from a new order by it. */
    private void show(int order) {
        orders.reference(order, feed.sequence() + 1);
        feed.orderShown(order);
    }

    private HalfBook touch(int order) {
        return touch(order, orders.ranked(order));
    }

    private HalfBook touch(int order, long ranked) {
        Book book = books.of(order);
        Side side = orders.side(order);
        quotes.touch(book, side, ranked);
        return book.half(side);
    }
}
