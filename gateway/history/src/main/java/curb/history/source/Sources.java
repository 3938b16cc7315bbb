package curb.history.source;

import static java.util.Objects.requireNonNull;

import curb.protocol.CurbException;
import curb.tools.User;
import curb.tools.data.TaqOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages of several files about the chosen stocks, merged by time. It stands on the next to be played. */
public final class Sources implements AutoCloseable {
    /** The time of the next message, when there is none. */
    public static final long NEVER = Long.MAX_VALUE;

    private record Numbered(int number, Source source) {}

    private final RecordedBooks books = new RecordedBooks();
    private final SourceFiles files;
    private final List<Source> all;
    private final Set<String> symbols;
    private final Set<String> unmet;
    private final PriorityQueue<Numbered> waiting = new PriorityQueue<>(
            Comparator.<Numbered>comparingLong(next -> next.source.timeNs()).thenComparingInt(Numbered::number));
    private List<String> expected = List.of();
    private @Nullable Numbered current;
    private long timeNs;
    private long late;

    /** @param symbols empty for every stock */
    public Sources(List<Path> paths, Set<String> symbols, TaqOptions options, User user) {
        this.symbols = symbols;
        unmet = new LinkedHashSet<>(symbols);
        files = new SourceFiles(options, user);
        try {
            all = files.open(paths);
            for (int number = 0; number < all.size(); number++) {
                if (all.get(number).next()) {
                    waiting.add(new Numbered(number, all.get(number)));
                }
            }
            advance();
            if (current == null) {
                throw new CurbException("the files have no messages"
                        + (symbols.isEmpty() ? "" : " about " + String.join(" or ", symbols)));
            }
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    /** Of the next message. It never goes back, even where a file does. */
    public long timeNs() {
        return timeNs;
    }

    /** The source of the next message; there must be one. */
    public Source current() {
        return requireNonNull(current).source;
    }

    /** From now on, its messages are played into this feed. */
    public void playInto(MarketFeed feed) {
        books.sendTo(feed);
    }

    /** So that a member finds a stock listed before its first message. */
    public void listWhatIsInSight() {
        symbolsInSight().forEach(books::of);
    }

    /** Plays the current message and moves on. Returns the time of the next. */
    public long play() {
        Source source = current();
        String symbol = source.symbol();
        if (!symbol.isEmpty()) {
            source.play(books.of(symbol));
        }
        advance();
        return timeNs();
    }

    public void advance() {
        do {
            if (current == null || !current.source.next()) {
                current = waiting.poll();
            } else if (!waiting.isEmpty()) {
                waiting.add(current);
                current = waiting.remove();
            }
        } while (current != null && !isChosen(current.source));
        if (current != null && !unmet.isEmpty()) {
            unmet.remove(current.source.symbol());
        }
        long recordedNs = current == null ? NEVER : current.source.timeNs();
        late += recordedNs < timeNs ? 1 : 0;
        timeNs = Math.max(timeNs, recordedNs);
    }

    /** Notes stocks that later messages are known to be about. */
    public void expect(List<String> stocks) {
        expected = stocks;
    }

    /** The stocks that were chosen; or else those that the files' next messages are about, and those expected. */
    private List<String> symbolsInSight() {
        List<Numbered> heads = new ArrayList<>(waiting);
        if (current != null) {
            heads.add(current);
        }
        Stream<String> next = heads.stream()
                .sorted(Comparator.comparingInt(Numbered::number))
                .map(head -> head.source.symbol())
                .filter(symbol -> !symbol.isEmpty());
        return symbols.isEmpty() ? Stream.concat(next, expected.stream()).toList() : List.copyOf(symbols);
    }

    /** From 0 to 1. */
    public double progress() {
        return all.stream().mapToDouble(Source::progress).average().orElse(1);
    }

    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        all.forEach(source -> remarks.addAll(source.remarks()));
        unmet.forEach(symbol -> remarks.add("no message was about " + symbol));
        if (late > 0) {
            remarks.add("messages that are earlier than one before them, and were played at its time: " + late);
        }
        if (books.aboutUnknownOrders > 0) {
            remarks.add("messages about orders that the files had not added: " + books.aboutUnknownOrders);
        }
        return remarks;
    }

    @Override
    public void close() {
        files.close();
    }

    private boolean isChosen(Source source) {
        return symbols.isEmpty() || source.symbol().isEmpty() || symbols.contains(source.symbol());
    }
}
