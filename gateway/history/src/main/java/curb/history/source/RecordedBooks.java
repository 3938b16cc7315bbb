package curb.history.source;

import static java.util.Objects.requireNonNull;

import curb.protocol.Request;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The book of each stock that has been met. Orders are numbered afresh, as two files may use the same references. */
final class RecordedBooks {
    final Request request = new Request();
    long lastOrderId;
    /** How many messages were about an order that the sources had not added. */
    long aboutUnknownOrders;

    private final Map<String, RecordedBook> bySymbol = new HashMap<>();
    private @Nullable MarketFeed feed;

    /** Lists a stock that is new. */
    RecordedBook of(String symbol) {
        RecordedBook book = bySymbol.get(symbol);
        if (book == null) {
            book = new RecordedBook(this, requireNonNull(feed).list(symbol));
            bySymbol.put(symbol, book);
        }
        return book;
    }

    void sendTo(MarketFeed another) {
        feed = another;
    }

    void send(Request command) {
        requireNonNull(feed).send(command);
    }
}
