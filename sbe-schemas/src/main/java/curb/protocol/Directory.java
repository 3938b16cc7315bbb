package curb.protocol;

import curb.sbe.ListedDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.Int2ObjectHashMap;

/** Symbols and their identifiers, as listings announce them. */
public final class Directory {
    private final Map<String, Integer> ids = new HashMap<>();
    private final Int2ObjectHashMap<String> symbols = new Int2ObjectHashMap<>();

    public void add(ListedDecoder listing) {
        String symbol = listing.symbol();
        ids.put(symbol, listing.instrumentId());
        symbols.put(listing.instrumentId(), symbol);
    }

    /** Ignores letter case, and gives {@link Request#UNLISTED} for a symbol that is not listed. */
    public int instrumentId(String symbol) {
        return ids.getOrDefault(Ascii.upper(symbol), Request.UNLISTED);
    }

    /** Gives {@code ?}, which cannot be listed, for an unknown identifier. */
    public String symbol(int instrumentId) {
        return symbols.getOrDefault(instrumentId, "?");
    }

    /** In alphabetical order. */
    public List<String> symbols() {
        return ids.keySet().stream().sorted().toList();
    }
}
