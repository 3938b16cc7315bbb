package curb.history.play;

import curb.history.source.Sources;
import java.util.List;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** Plays the sources' messages, and counts those of the chosen part. The earlier ones only build the book. */
public final class History implements Actor, AutoCloseable {
    private final Sources sources;
    private final Part part;
    private final Exchange exchange;
    /** A copy, since the part may share a cache line with what the reading thread writes. */
    private final long fromNs;

    private @Nullable ReadAhead ahead;
    private long nextNs;
    private long messages;

    public History(Sources sources, Part part, Exchange exchange) {
        this.sources = sources;
        this.part = part;
        this.exchange = exchange;
        fromNs = part.fromNs();
        sources.playInto(exchange);
        nextNs = sources.timeNs();
    }

    /** From now on the sources are another thread's. The exchange is the one that it has been playing into. */
    public void readAhead(DirectExchange direct) {
        if (nextNs <= part.toNs()) {
            ahead = new ReadAhead(direct, sources, part.toNs());
        }
    }

    @Override
    public long nextNs() {
        return nextNs;
    }

    @Override
    public void act() {
        boolean counts = nextNs >= fromNs;
        nextNs = ahead == null ? sources.play() : ahead.playOne();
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

    void listWhatIsInSight() {
        sources.listWhatIsInSight();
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
        return sources.remarks();
    }
}
