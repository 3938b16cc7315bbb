package curb.matcher.internal.events;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.LongHeap;
import curb.matcher.internal.book.Side;
import java.util.Arrays;

/** Remembers which books a command has touched, and then publishes each quote that has changed, once. */
public final class Quotes {
    // What was last published for each half of each book.
    private static final int PRICE = 0;
    private static final int SIZE = 1;
    private static final int NATIONAL = 2;
    private static final int HALF = 3;
    private static final int TOUCHED = 2 * HALF;
    private static final int FIELDS = TOUCHED + 1;

    private final Books books;
    private final Feed feed;
    private final LongHeap inOrder = new LongHeap();
    private long[] published = new long[0];
    private int[] touched = new int[0];
    private int touchedCount;

    public Quotes(Books books, Feed feed) {
        this.books = books;
        this.feed = feed;
    }

    /** A new listing has no quote, and that needs no event. */
    public void add(Book book) {
        if (book.id() >= touched.length) {
            touched = Arrays.copyOf(touched, 2 * book.id());
            published = Arrays.copyOf(published, touched.length * FIELDS);
        }
        note(book.bids(), book.id() * FIELDS);
        note(book.offers(), book.id() * FIELDS + HALF);
    }

    public void touch(Book book) {
        int mark = book.id() * FIELDS + TOUCHED;
        if (published[mark] == 0) {
            published[mark] = 1;
            touched[touchedCount++] = book.id();
        }
    }

    /**
     * For a change to an order ranked at that price. Behind the published quote of a stock that nothing re-prices, it
     * is no change.
     */
    public void touch(Book book, Side side, long ranked) {
        long best = published[book.id() * FIELDS + (side == Side.BUY ? 0 : HALF) + PRICE];
        if (book.isNational() || !side.isBetter(best, ranked)) {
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

    private void publishInOrder() {
        for (int i = 0; i < touchedCount; i++) {
            inOrder.add(touched[i]);
        }
        while (!inOrder.isEmpty()) {
            publish(books.get((int) inOrder.removeLowest()));
        }
    }

    private void publish(Book book) {
        int at = book.id() * FIELDS;
        published[at + TOUCHED] = 0;
        if ((note(book.bids(), at) | note(book.offers(), at + HALF)) != 0) {
            feed.quote(
                    book,
                    published[at + PRICE],
                    published[at + SIZE],
                    published[at + HALF + PRICE],
                    published[at + HALF + SIZE]);
        }
    }

    /** Returns 0 if nothing differs from the last time. */
    private long note(HalfBook half, int at) {
        int level = half.bestShownLevel();
        long price = half.price(level);
        long size = half.shownSize(level);
        long national = half.side().better(price, half.away());
        long difference =
                (published[at + PRICE] ^ price) | (published[at + SIZE] ^ size) | (published[at + NATIONAL] ^ national);
        published[at + PRICE] = price;
        published[at + SIZE] = size;
        published[at + NATIONAL] = national;
        return difference;
    }
}
