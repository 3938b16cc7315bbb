package curb.matcher.internal.events;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.LongHeap;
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
        note(book);
    }

    public void touch(Book book) {
        int mark = book.id() * FIELDS + TOUCHED;
        if (published[mark] == 0) {
            published[mark] = 1;
            touched[touchedCount++] = book.id();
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
            for (int i = 0; i < touchedCount; i++) {
                inOrder.add(touched[i]);
            }
            while (!inOrder.isEmpty()) {
                publish(books.get((int) inOrder.removeLowest()));
            }
        }
        touchedCount = 0;
    }

    private void publish(Book book) {
        published[book.id() * FIELDS + TOUCHED] = 0;
        if (note(book)) {
            feed.quote(book);
        }
    }

    /** Returns whether anything differs from the last time. */
    private boolean note(Book book) {
        int at = book.id() * FIELDS;
        return (note(book.bids(), at) | note(book.offers(), at + HALF)) != 0;
    }

    private long note(HalfBook half, int at) {
        return note(at + PRICE, half.bestShown())
                | note(at + SIZE, half.bestShownSize())
                | note(at + NATIONAL, half.national());
    }

    private long note(int at, long value) {
        long difference = published[at] ^ value;
        published[at] = value;
        return difference;
    }
}
