package curb.matcher.internal.book;

import curb.matcher.internal.memory.NameTable;
import curb.protocol.Leg;
import curb.protocol.Prices;
import curb.protocol.Series;
import java.util.Arrays;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongHashSet;
import org.jspecify.annotations.Nullable;

/** The listed instruments, numbered from 1 in order of listing. */
public final class Books {
    public static final int MAX_INSTRUMENTS = 2_000_000;
    public static final long MAX_LEVERAGE = 100 * Prices.DOLLAR;

    private final OrderStore orders;
    private final Levels levels;
    private final NameTable symbols = new NameTable();
    private final IntArrayList national = new IntArrayList();
    private final LongHashSet expiries = new LongHashSet();
    private Book[] books = new Book[16];

    /** Only so that the compiler keeps the loads. */
    @SuppressWarnings("UnusedVariable")
    private long prefetched;

    public Books(OrderStore orders, Levels levels) {
        this.orders = orders;
        this.levels = levels;
    }

    public int count() {
        return symbols.count();
    }

    public NameTable symbols() {
        return symbols;
    }

    public boolean isListed(int instrumentId) {
        return find(instrumentId) != null;
    }

    /** Null unless it is listed. */
    public @Nullable Book find(int instrumentId) {
        Book book = instrumentId >= 0 && instrumentId < books.length ? books[instrumentId] : null;
        return book == null || book.isDelisted() ? null : book;
    }

    /** Whether it is listed, or has been. */
    public boolean wasListed(int instrumentId) {
        return instrumentId > 0 && instrumentId <= count();
    }

    /** D3: it keeps its identifier, and its symbol is free. */
    public void delist(Book book) {
        book.under(RulesInForce.DELISTED, true);
        symbols.free(book.id());
    }

    public Book get(int instrumentId) {
        return books[instrumentId];
    }

    public Book of(int order) {
        return books[orders.instrument(order)];
    }

    /**
     * Reads the levels and neighbours of orders that are about to leave their books. In a large book those are cache
     * misses, which overlap here, and would otherwise be waited for one by one.
     */
    public void prefetch(int[] leaving, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            int order = leaving[i];
            if (orders.place(order) == Place.ON_BOOK) {
                sum += levels.price(orders.level(order)) + OrderQueues.readNeighbours(orders, order);
            }
        }
        prefetched = sum;
    }

    public boolean isFull() {
        return count() >= MAX_INSTRUMENTS;
    }

    public boolean anyExpiresAt(long timeNs) {
        return expiries.contains(timeNs);
    }

    public Book list(DirectBuffer buffer, int symbolOffset, long leverage) {
        return put(new Book(symbols.add(buffer, symbolOffset), leverage, false, orders, levels));
    }

    public SeriesBook list(Series series) {
        long expiryNs = series.expiryNs().orElseThrow();
        expiries.add(expiryNs);
        return put(new SeriesBook(
                symbols.add(NameTable.field(series.symbol()), 0),
                series,
                get(series.underlyingId()),
                expiryNs,
                orders,
                levels));
    }

    /** Its symbol is one that nothing else can have. */
    public StrategyBook list(String name, int authorId, List<Leg> legs) {
        int id = symbols.add(NameTable.field("&" + (count() + 1)), 0);
        return put(new StrategyBook(
                id,
                name,
                authorId,
                legs.stream().map(leg -> get(leg.instrumentId())).toArray(Book[]::new),
                legs.stream().mapToInt(Leg::ratio).toArray(),
                orders,
                levels));
    }

    private <B extends Book> B put(B book) {
        if (book.id() == books.length) {
            books = Arrays.copyOf(books, 2 * book.id());
        }
        books[book.id()] = book;
        return book;
    }

    public void joinNationalMarket(Book book) {
        if (!book.isNational()) {
            book.joinNationalMarket();
            national.addInt(book.id());
        }
    }

    /** For a rule that looks at the book after a command. */
    public void bringUnder(Book book, int rules) {
        joinNationalMarket(book);
        book.under(rules, true);
    }

    /** How many books are {@link Book#isNational() national}. */
    public int nationalCount() {
        return national.size();
    }

    public Book national(int index) {
        return books[national.getInt(index)];
    }
}
