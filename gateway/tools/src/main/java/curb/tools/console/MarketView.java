package curb.tools.console;

import curb.client.DepthBook;
import curb.client.Session;
import curb.notation.Keywords;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.NewYork;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.BookSide;
import curb.sbe.Flag;
import curb.sbe.Phase;
import curb.sbe.PhaseChangedDecoder;
import curb.sbe.Question;
import curb.sbe.QuoteDecoder;
import curb.sbe.StatusDecoder;
import curb.sbe.TradeDecoder;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.agrona.DirectBuffer;

/** One instrument as the public feed shows it: our book, the NBBO beside it, and the last trades. */
public final class MarketView implements EventListener {
    private static final int DEPTH = 10;
    private static final int TRADES = 5;

    private final String symbol;
    private final DepthBook depth = new DepthBook();
    private final EventReader reader = new EventReader();
    private final Deque<Sale> sales = new ArrayDeque<>();
    private Phase phase = Phase.CLOSED;
    private String status = "";
    private long nationalBid = Prices.NONE;
    private long nationalAsk = Prices.NONE;

    private record Sale(long timeNs, int quantity, long price) {}

    public MarketView(String symbol) {
        this.symbol = Ascii.upper(symbol);
    }

    /** The session must have this view as its listener. */
    public void follow(Session feed) {
        int instrumentId = feed.directory().instrumentId(symbol);
        if (instrumentId == Request.UNLISTED) {
            List<String> listed = feed.directory().symbols();
            throw new CurbException(Ascii.quote(symbol) + " is not listed"
                    + (listed.isEmpty() || listed.size() > DEPTH
                            ? ""
                            : "; the venue has " + String.join(", ", listed)));
        }
        feed.ask(Question.BOOK, instrumentId);
    }

    /** Our quote and the NBBO, on one line. */
    public String summary() {
        return "quote " + symbol + " " + best(BookSide.BID) + " " + best(BookSide.ASK) + "  NBBO "
                + Prices.format(nationalBid) + " " + Prices.format(nationalAsk);
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        boolean twoSided = nationalBid != Prices.NONE && nationalAsk != Prices.NONE;
        String tension =
                !twoSided || nationalBid < nationalAsk ? "" : nationalBid == nationalAsk ? " (locked)" : " (crossed)";
        lines.add(symbol + "  " + Keywords.of(phase) + status + "    NBBO " + Prices.format(nationalBid) + " by "
                + Prices.format(nationalAsk) + tension);
        lines.add(row("orders", "size", "bid", "ask", "size", "orders"));
        List<DepthBook.Level> bids = depth.levels(BookSide.BID, DEPTH);
        List<DepthBook.Level> asks = depth.levels(BookSide.ASK, DEPTH);
        for (int i = 0; i < Math.max(bids.size(), asks.size()); i++) {
            List<String> bid = cells(bids, i);
            List<String> ask = cells(asks, i);
            lines.add(row(bid.get(2), bid.get(1), bid.get(0), ask.get(0), ask.get(1), ask.get(2)));
        }
        for (Sale sale : sales) {
            lines.add("trade " + sale.quantity + " at " + Prices.format(sale.price) + "  "
                    + DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).format(NewYork.at(sale.timeNs)));
        }
        return lines;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        reader.read(buffer, offset, depth);
    }

    @Override
    public void onPhaseChanged(PhaseChangedDecoder event) {
        phase = event.phase();
    }

    @Override
    public void onStatus(StatusDecoder event) {
        if (event.instrumentId() == depth.instrumentId()) {
            status = (event.halted() == Flag.ON ? ", halted" : "")
                    + (event.priceTest() == Flag.ON ? ", short-sale price test" : "");
        }
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        if (event.instrumentId() == depth.instrumentId()) {
            nationalBid = event.nationalBid();
            nationalAsk = event.nationalAsk();
        }
    }

    @Override
    public void onTrade(TradeDecoder event) {
        if (event.instrumentId() == depth.instrumentId()) {
            sales.addFirst(new Sale(event.feed().timeNs(), event.quantity(), event.price()));
            if (sales.size() > TRADES) {
                sales.removeLast();
            }
        }
    }

    private String best(BookSide side) {
        return depth.levels(side, 1).stream()
                .map(level -> Prices.format(level.price(), level.size()))
                .findFirst()
                .orElse("-");
    }

    private static List<String> cells(List<DepthBook.Level> levels, int index) {
        if (index >= levels.size()) {
            return List.of("", "", "");
        }
        DepthBook.Level level = levels.get(index);
        return List.of(Prices.format(level.price()), Long.toString(level.size()), Integer.toString(level.orders()));
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%6s %9s %11s | %-11s %-9s %s", cells).stripTrailing();
    }
}
