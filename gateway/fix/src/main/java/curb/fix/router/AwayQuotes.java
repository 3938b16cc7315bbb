package curb.fix.router;

import curb.client.Session;
import curb.protocol.Prices;
import curb.protocol.Request;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Gives our venue the quotes of others, as its market feed. While it is behind, only the latest of each is kept. */
final class AwayQuotes {
    record Quote(long bid, int bidSize, long ask, int askSize) {
        static final Quote NONE = new Quote(Prices.NONE, 0, Prices.NONE, 0);
    }

    private record Book(String venue, String symbol) {}

    private final Session feed;
    private final Request request = new Request();
    private final Map<Book, Quote> unsent = new LinkedHashMap<>();
    private final Set<Book> quoted = new HashSet<>();
    private long lastSent;

    AwayQuotes(Session feed) {
        this.feed = feed;
    }

    void set(String venue, String symbol, Quote quote) {
        Book book = new Book(venue, symbol);
        unsent.put(book, quote);
        quoted.add(book);
    }

    /** A quote that we can no longer see must not hold orders back, or draw them away. */
    void withdraw(String venue) {
        quoted.stream().filter(book -> book.venue.equals(venue)).forEach(book -> unsent.put(book, Quote.NONE));
        quoted.removeIf(book -> book.venue.equals(venue));
    }

    void send() {
        feed.requireOpen();
        for (Iterator<Map.Entry<Book, Quote>> waiting = unsent.entrySet().iterator(); waiting.hasNext(); ) {
            Map.Entry<Book, Quote> next = waiting.next();
            if (!offer(next.getKey(), next.getValue())) {
                return;
            }
            waiting.remove();
        }
    }

    /** Whether our venue has had them all. */
    boolean isSettled() {
        return unsent.isEmpty() && feed.lastAnsweredId() >= lastSent;
    }

    private boolean offer(Book book, Quote quote) {
        int instrumentId = feed.directory().instrumentId(book.symbol);
        if (instrumentId == Request.UNLISTED) {
            return true;
        }
        if (!feed.trySend(
                request.awayQuote(book.venue, instrumentId, quote.bid, quote.bidSize, quote.ask, quote.askSize))) {
            return false;
        }
        lastSent = feed.lastRequestId();
        return true;
    }
}
