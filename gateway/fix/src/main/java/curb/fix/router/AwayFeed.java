package curb.fix.router;

import curb.client.Connection;
import curb.client.Session;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.Request;
import curb.protocol.Series;
import curb.sbe.BookSnapshotDecoder;
import curb.sbe.Flag;
import curb.sbe.Phase;
import curb.sbe.PhaseChangedDecoder;
import curb.sbe.QueryEndDecoder;
import curb.sbe.Question;
import curb.sbe.QuoteDecoder;
import curb.sbe.StatusDecoder;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;

/** Reads another Curb venue's public feed, on a thread of its own, and passes on that venue's own best prices. */
final class AwayFeed implements EventListener {
    private static final Duration REDIAL = Duration.ofSeconds(1);
    private static final Duration GLANCE = Duration.ofMillis(100);

    private final String name;
    private final AwayVenue.Feed feed;
    private final Mailbox mailbox;
    private final AwayQuotes quotes;
    private final Consumer<String> notices;
    /** The symbols to ask for afresh. */
    private final Set<String> stale = ConcurrentHashMap.newKeySet();

    private final Map<Integer, AwayQuotes.Quote> passedOn = new Int2ObjectHashMap<>();
    private final IntHashSet halted = new IntHashSet();
    private @Nullable Directory directory;
    private boolean closed;
    private boolean inSnapshot;
    /** Only the router's thread touches it. */
    private String state = "";

    AwayFeed(String name, AwayVenue.Feed feed, Mailbox mailbox, AwayQuotes quotes, Consumer<String> notices) {
        this.name = name;
        this.feed = feed;
        this.mailbox = mailbox;
        this.quotes = quotes;
        this.notices = notices;
    }

    Thread start() {
        return mailbox.keepTrying("feed-" + name, REDIAL, this::read);
    }

    /** Whether the first try to read it is over, and what it gave has reached {@link AwayQuotes}. */
    boolean hasTried() {
        return !state.isEmpty();
    }

    /**
     * Our venue takes what it routes off its copy of the quote. If a reserve refills there, the feed shows no change,
     * so the copy is put right from a snapshot.
     */
    void refresh(String symbol) {
        stale.add(symbol);
    }

    @Override
    public void onBookSnapshot(BookSnapshotDecoder event) {
        inSnapshot = true;
        passedOn.remove(event.instrumentId());
    }

    @Override
    public void onQueryEnd(QueryEndDecoder event) {
        inSnapshot = false;
    }

    @Override
    public void onPhaseChanged(PhaseChangedDecoder event) {
        closed = event.phase() == Phase.CLOSED;
        if (!inSnapshot) {
            refreshAll();
        }
    }

    /** Halting a stock halts its series, which have no event of their own. */
    @Override
    public void onStatus(StatusDecoder event) {
        boolean changed =
                event.halted() == Flag.ON ? halted.add(event.instrumentId()) : halted.remove(event.instrumentId());
        if (changed) {
            refreshAll();
        }
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        int id = event.instrumentId();
        if (directory == null || !directory.legs(id).isEmpty()) {
            return;
        }
        Series series = directory.series(id);
        String symbol = series != null ? series.symbol() : directory.symbol(id);
        AwayQuotes.Quote quote =
                closed || halted.contains(id) || (series != null && halted.contains(series.underlyingId()))
                        ? AwayQuotes.Quote.NONE
                        : new AwayQuotes.Quote(event.bid(), size(event.bidSize()), event.ask(), size(event.askSize()));
        // It also comes when only the NBBO there has changed, which may be our own quote coming back.
        if (!quote.equals(passedOn.put(id, quote))) {
            mailbox.post(() -> quotes.set(name, symbol, quote));
        }
    }

    private void read() {
        directory = null;
        try (Connection connection = Connection.udp(feed.address())) {
            Session session = connection.logOn(feed.logon().reconnectingFor(Duration.ZERO), this);
            directory = session.directory();
            refreshAll();
            askForStale(session);
            announce("its quotes are coming");
            while (mailbox.isOpen()) {
                connection.await(() -> !stale.isEmpty(), GLANCE);
                session.requireOpen();
                askForStale(session);
            }
        } catch (CurbException e) {
            mailbox.post(() -> quotes.withdraw(name));
            announce("no quotes, because " + e.getMessage());
        }
    }

    private void refreshAll() {
        if (directory != null) {
            stale.addAll(directory.symbols());
        }
    }

    private void askForStale(Session session) {
        for (Iterator<String> symbols = stale.iterator(); symbols.hasNext() && mailbox.isOpen(); ) {
            int id = session.directory().instrumentId(symbols.next());
            symbols.remove();
            if (id != Request.UNLISTED && session.directory().legs(id).isEmpty()) {
                session.ask(Question.BOOK, id);
            }
        }
    }

    private void announce(String news) {
        mailbox.post(() -> {
            if (!news.equals(state)) {
                state = news;
                notices.accept(name + ": " + news);
            }
        });
    }

    private static int size(long shown) {
        return (int) Math.min(shown, Integer.MAX_VALUE);
    }
}
