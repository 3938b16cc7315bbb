package curb.fix.router;

import curb.client.Session;
import curb.protocol.NewYork;
import curb.protocol.Prices;
import curb.protocol.Request;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Gives our venue the quotes of others, as its market feed. While it is behind, only the latest of each is kept. */
final class AwayQuotes {
    record Quote(long bid, int bidSize, long ask, int askSize) {
        static final Quote NONE = new Quote(Prices.NONE, 0, Prices.NONE, 0);
    }

    private record Book(String venue, String symbol) {}

    /** So that the venue's midnight has surely come first. */
    private static final long LATE_NS = TimeUnit.SECONDS.toNanos(1);

    private final Session feed;
    private final Request request = new Request();
    private final Map<Book, Quote> unsent = new LinkedHashMap<>();
    private final Map<Book, Quote> quoted = new LinkedHashMap<>();
    private final long clockOffsetNs;
    private long midnightNs;
    private long lastSent;

    AwayQuotes(Session feed) {
        this.feed = feed;
        clockOffsetNs = feed.venueTimeNs() - System.nanoTime();
        midnightNs = NewYork.midnightAfter(feed.venueTimeNs());
    }

    void set(String venue, String symbol, Quote quote) {
        Book book = new Book(venue, symbol);
        unsent.put(book, quote);
        quoted.put(book, quote);
    }

    /** A quote that we can no longer see must not hold orders back, or draw them away. */
    void withdraw(String venue) {
        quoted.keySet().stream().filter(book -> book.venue.equals(venue)).forEach(book -> unsent.put(book, Quote.NONE));
        quoted.keySet().removeIf(book -> book.venue.equals(venue));
    }

    void send() {
        feed.requireOpen();
        long venueNs = System.nanoTime() + clockOffsetNs;
        // B2: our venue forgets them at midnight, and a quote that stands still would not come again by itself.
        if (venueNs - LATE_NS >= midnightNs) {
            midnightNs = NewYork.midnightAfter(venueNs);
            unsent.putAll(quoted);
        }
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
