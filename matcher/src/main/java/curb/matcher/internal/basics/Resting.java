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
import curb.protocol.codec.OrderField;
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
    public int fullDisplay(int order, long terms) {
        if (Terms.isHidden(terms)) {
            return 0;
        }
        int open = orders.open(order);
        return Terms.has(terms, Terms.RESERVE)
                ? (int) Math.min(open, orders.values().get(order, OrderField.SHOW))
                : open;
    }

    /** Every order that rests comes this way. With a {@code move}, its member is told its prices. */
    public void post(Book book, int order, Side side, long ranked, int place, int displayed, @Nullable Move move) {
        HalfBook half = book.half(side);
        quotes.touch(book, half, ranked);
        half.add(order, ranked, place, displayed);
        if (move != null) {
            reports.repriced(order, move);
        }
        if (displayed > 0) {
            show(book.id(), order, side, place == Place.SLID ? orders.shown(order) : ranked, displayed);
        }
    }

    /** Has an order wait off the book, for an auction or a trigger, and tells its member. */
    public void hold(Book book, int order, int place) {
        orders.reference(order, feed.sequence());
        post(book, order, orders.side(order), orders.limit(order), place, 0, null);
        reports.waiting(order);
    }

    public void takeOff(int order) {
        takeOff(books.of(order), order);
    }

    public void takeOff(Book book, int order) {
        HalfBook half = book.half(orders.side(order));
        if (orders.displayed(order) > 0) {
            feed.orderReduced(book.id(), orders.reference(order), 0);
        }
        quotes.touch(book, half, half.priceOf(order));
        half.remove(order);
    }

    /** Takes shares off an arriving or resting order: reserve first (B6), and off the book if none are left. */
    public void reduce(int order, int quantity) {
        if (orders.place(order) == Place.NOWHERE) {
            orders.open(order, orders.open(order) - quantity);
            return;
        }
        int undisplayed = Math.min(quantity, orders.open(order) - orders.displayed(order));
        touch(books.of(order), order).reduce(order, quantity - undisplayed, undisplayed);
        if (quantity > undisplayed) {
            feed.orderReduced(order);
        }
    }

    /** Takes traded shares from the displayed part, if there is one. The trade's own event tells the feed. */
    public void execute(Book book, int order, int quantity) {
        int displayed = orders.displayed(order) > 0 ? quantity : 0;
        touch(book, order).reduce(order, displayed, quantity - displayed);
    }

    void refill(int order) {
        touch(books.of(order), order).refill(order, fullDisplay(order, orders.terms(order)));
        show(orders.instrument(order), order, orders.side(order), orders.shown(order), orders.displayed(order));
    }

    /** The reference is the event's own sequence number, so a refill cannot be told from a new order by it. */
    private void show(int instrumentId, int order, Side side, long price, int quantity) {
        long reference = feed.sequence() + 1;
        orders.reference(order, reference);
        feed.orderShown(instrumentId, reference, price, quantity, side.onWire());
    }

    private HalfBook touch(Book book, int order) {
        HalfBook half = book.half(orders.side(order));
        quotes.touch(book, half, half.priceOf(order));
        return half;
    }
}
