package curb.matcher.internal.commands;

import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Ticks;
import curb.matcher.internal.events.Refusal;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.listings.OwnListing;
import curb.matcher.internal.memory.NameTable;
import curb.protocol.ListingTerms;
import curb.protocol.Prices;
import curb.sbe.ListStockDecoder;
import curb.sbe.Reason;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists stocks, and finds the instrument that a command names. */
final class Listings {
    private final Basics basics;
    private final Books books;
    private final Reports reports;
    private final TradingDay day;

    Listings(Basics basics, TradingDay day) {
        this.basics = basics;
        books = basics.books();
        reports = basics.reports();
        this.day = day;
    }

    void list(ListStockDecoder command) {
        int symbol = command.offset() + ListStockDecoder.symbolEncodingOffset();
        boolean listed = books.symbols().find(command.buffer(), symbol) != NameTable.ABSENT;
        ListingTerms terms = ListingTerms.of(command);
        boolean closed = terms.previousClose() != Prices.NONE;
        boolean fit = (closed || !terms.auctions()) && terms.tier() <= (terms.auctions() ? 2 : 0);
        if (listed || command.leverage() <= 0 || command.leverage() > Books.MAX_LEVERAGE) {
            reports.refused(Reason.NOT_ALLOWED);
        } else if (!fit) {
            reports.refused(0, Refusal.LISTING_TERMS);
        } else if (closed && !Ticks.isValid(terms.previousClose())) {
            reports.refused(Reason.BAD_PRICE);
        } else if (books.isFull()) {
            reports.refused(Reason.CAPACITY);
        } else {
            announce(books.list(command.buffer(), symbol, command.leverage()), terms);
        }
    }

    /** The listing market's state. */
    void primary(Book stock, boolean open) {
        stock.primaryOpen(open);
        basics.halts().announce(stock);
    }

    /** Null, with the request refused, unless it is a stock or a series: a strategy has only its legs' market. */
    @Nullable
    Book find(int instrumentId) {
        Book book = books.find(instrumentId);
        if (book != null && !(book instanceof StrategyBook)) {
            return book;
        }
        reports.refused(book != null ? Reason.NOT_ALLOWED : Reason.UNKNOWN_SYMBOL);
        return null;
    }

    /** The same for a stock. */
    @Nullable
    Book findStock(int instrumentId) {
        Book book = find(instrumentId);
        if (book == null || book.isStock()) {
            return book;
        }
        reports.refused(Reason.NOT_ALLOWED);
        return null;
    }

    /** For a rare command, which can afford to allocate its action. */
    void withStock(int instrumentId, Consumer<Book> action) {
        Book stock = findStock(instrumentId);
        if (stock != null) {
            action.accept(stock);
        }
    }

    private void announce(Book stock, ListingTerms terms) {
        basics.quotes().add(stock);
        if (terms.previousClose() != Prices.NONE) {
            stock.changeStatus().previousClose = terms.previousClose();
            stock.changeStatus().tier = terms.tier();
        }
        OwnListing own = terms.auctions() ? day.listings.add(books, stock) : null;
        basics.feed().listed(stock, books.symbols());
        if (own != null) {
            day.start(own);
        }
    }
}
