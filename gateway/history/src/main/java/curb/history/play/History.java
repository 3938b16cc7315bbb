package curb.history.play;

import curb.history.source.RecordedBooks;
import curb.history.source.Sources;
import java.util.ArrayList;
import java.util.List;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** Plays the sources' messages, and counts those of the chosen part. The earlier ones only build the book. */
public final class History implements Actor, AutoCloseable {
    private final Sources sources;
    private final Part part;
    private final Exchange exchange;
    private final RecordedBooks books;
    private @Nullable ReadAhead ahead;
    private long nextNs;
    private long messages;

    public History(Sources sources, Part part, Exchange exchange) {
        this.sources = sources;
        this.part = part;
        this.exchange = exchange;
        books = new RecordedBooks(exchange);
        nextNs = sources.timeNs();
        listWhatIsInSight();
    }

    /** From now on the sources are another thread's. The exchange is the one that it has been playing into. */
    public void readAhead(DirectExchange direct) {
        if (nextNs <= part.toNs()) {
            ahead = new ReadAhead(direct, sources, books, part.toNs());
        }
    }

    @Override
    public long nextNs() {
        return nextNs;
    }

    @Override
    public void act() {
        boolean counts = nextNs >= part.fromNs();
        nextNs = ahead == null ? sources.playInto(books) : ahead.playOne();
        if (counts) {
            messages++;
            exchange.endMessage();
        }
    }

    @Override
    public void close() {
        CloseHelper.close(ahead);
    }

    /** Whether the next message comes before anyone could want to trade. */
    boolean isBeforeStart() {
        return nextNs <= part.toNs()
                && (part.hasStart()
                        ? nextNs < part.fromNs()
                        : !sources.current().isTrading());
    }

    /** So that a member finds a stock listed before its first message. */
    void listWhatIsInSight() {
        sources.symbolsInSight().forEach(books::of);
    }

    long messages() {
        return messages;
    }

    /** From 0 to 1, roughly. */
    double progress() {
        return sources.progress();
    }

    /** For the end, since it stops the reading. */
    List<String> remarks() {
        close();
        List<String> remarks = new ArrayList<>(sources.remarks());
        if (books.aboutUnknownOrders() > 0) {
            remarks.add("messages about orders that the files had not added: " + books.aboutUnknownOrders());
        }
        return remarks;
    }
}
