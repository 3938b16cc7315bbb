package curb.matcher.internal.book;

import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.agrona.collections.IntArrayList;

/** The listed stocks, numbered from 1 in order of listing. */
public final class Books {
    public static final int MAX_INSTRUMENTS = 2_000_000;

    private final OrderStore orders;
    private final Levels levels;
    private final NameTable symbols = new NameTable();
    private final IntArrayList national = new IntArrayList();
    private Book[] books = new Book[16];

    public Books(OrderStore orders, Levels levels) {
        this.orders = orders;
        this.levels = levels;
    }

    public int count() {
        return symbols.size();
    }

    public NameTable symbols() {
        return symbols;
    }

    public boolean isListed(int instrumentId) {
        return instrumentId > 0 && instrumentId <= symbols.size();
    }

    public Book get(int instrumentId) {
        return books[instrumentId];
    }

    public Book of(int order) {
        return books[orders.instrument(order)];
    }

    public Book list(DirectBuffer buffer, int symbolOffset, long leverage) {
        int id = symbols.add(buffer, symbolOffset);
        if (id == books.length) {
            books = Arrays.copyOf(books, 2 * id);
        }
        books[id] = new Book(id, leverage, orders, levels);
        return books[id];
    }

    public void joinNationalMarket(Book book) {
        if (!book.isNational()) {
            book.joinNationalMarket();
            national.addInt(book.id());
        }
    }

    /** How many books are {@link Book#isNational() national}. */
    public int nationalCount() {
        return national.size();
    }

    public Book national(int index) {
        return books[national.getInt(index)];
    }
}
