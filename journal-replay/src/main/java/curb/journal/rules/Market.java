package curb.journal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** Every stock and every away venue. */
final class Market {
    private final Int2ObjectHashMap<Stock> stocks = new Int2ObjectHashMap<>();
    private final Map<String, Venue> venues = new HashMap<>();
    private final List<AwayQuotes> awayQuotes = new ArrayList<>();

    void list(int instrumentId, String symbol) {
        Stock stock = new Stock(symbol);
        stocks.put(instrumentId, stock);
        awayQuotes.add(stock.away(Side.BUY));
        awayQuotes.add(stock.away(Side.SELL));
    }

    /** Null for an instrument that is no stock. */
    @Nullable
    Stock stock(int instrumentId) {
        return stocks.get(instrumentId);
    }

    Venue venue(String name) {
        return venues.computeIfAbsent(name, unused -> new Venue());
    }

    void selfHelp(Venue venue, boolean declared) {
        venue.selfHelp = declared;
        awayQuotes.forEach(AwayQuotes::findBest);
    }

    void forgetQuotes(Venue venue) {
        awayQuotes.forEach(quotes -> quotes.forget(venue));
    }

    void forgetQuotes() {
        awayQuotes.forEach(AwayQuotes::forgetAll);
    }
}
