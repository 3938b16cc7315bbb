package curb.matcher.internal.events;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.LongHeap;
import curb.matcher.internal.book.Side;
import java.util.Arrays;

/** Remembers which books a command has touched, and then publishes each quote that has changed, once. */
public final class Quotes {
    private final Books books;
    private final Feed feed;
    private final LongHeap inOrder = new LongHeap();
    private int[] touched = new int[16];
    private int touchedCount;

    public Quotes(Books books, Feed feed) {
        this.books = books;
        this.feed = feed;
    }

    /** The quote that a book starts with needs no event. */
    public void add(Book book) {
        book.bids().requote();
        book.offers().requote();
    }

    public void touch(Book book) {
        if (!book.isTouched()) {
            book.touched(true);
            if (touchedCount == touched.length) {
                touched = Arrays.copyOf(touched, 2 * touchedCount);
            }
            touched[touchedCount++] = book.id();
        }
    }

    /**
     * For a change to an order ranked at that price. Behind the published quote of a stock that nothing re-prices, it
     * is no change.
     */
    public void touch(Book book, Side side, long ranked) {
        if (book.isNational() || !side.isBetter(book.half(side).quotedPrice(), ranked)) {
            touch(book);
        }
    }

    public int touchedCount() {
        return touchedCount;
    }

    public Book touched(int index) {
        return books.get(touched[index]);
    }

    /** In order of instrument. */
    public void publish() {
        if (touchedCount == 1) {
            publish(touched(0));
        } else {
            publishInOrder();
        }
        touchedCount = 0;
    }

    /** For a command that has changed one half of one book, at no better than that price, and touched nothing. */
    public void publish(Book book, HalfBook half, long price) {
        if (!half.side().isBetter(half.quotedPrice(), price) && half.requote()) {
            feed.quote(book);
        }
    }

    private void publishInOrder() {
        for (int i = 0; i < touchedCount; i++) {
            inOrder.add(touched[i]);
        }
        while (!inOrder.isEmpty()) {
            publish(books.get((int) inOrder.removeLowest()));
        }
    }

    private void publish(Book book) {
        book.touched(false);
        boolean bidChanged = book.bids().requote();
        if (book.offers().requote() || bidChanged) {
            feed.quote(book);
        }
    }
}
