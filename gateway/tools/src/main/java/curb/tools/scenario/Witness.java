package curb.tools.scenario;

import static java.util.Objects.requireNonNull;

import curb.notation.Blotter;
import curb.notation.BlotterOrder;
import curb.notation.Keywords;
import curb.notation.QuoteSide;
import curb.protocol.Ascii;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.AcceptedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.ListStockDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.OrderSide;
import curb.sbe.QuoteDecoder;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import curb.sbe.ReplacedDecoder;
import curb.sbe.ReportHeaderDecoder;
import curb.sbe.RepricedDecoder;
import curb.sbe.RouteOrderDecoder;
import curb.sbe.RoutedDecoder;
import curb.sbe.TradeDecoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/** Pieces together what a command did from what members, the router and the public feed were sent, in any order. */
final class Witness implements EventListener {
    /** Our own quote and the NBBO. */
    record Market(QuoteSide bid, QuoteSide ask, long nationalBid, long nationalAsk) {
        static final Market EMPTY = new Market(QuoteSide.NONE, QuoteSide.NONE, Prices.NONE, Prices.NONE);

        String quote() {
            return bid + " " + ask;
        }

        String nbbo() {
            return Prices.format(nationalBid) + " " + Prices.format(nationalAsk);
        }
    }

    private record Print(long tradeId, int quantity, long price) {}

    private record Pairing(String buyer, String seller, long price) {}

    private record Sent(long routeId, String venue, int quantity, long price) {}

    private final Blotter blotter;
    private final EventReader reader = new EventReader();
    private final Map<Integer, Market> markets = new HashMap<>();

    // Of the current command.
    private String listing = "";
    private final List<Print> prints = new ArrayList<>();
    private final List<Sent> sent = new ArrayList<>();
    private final List<Happening> happenings = new ArrayList<>();
    private final Map<Long, String> buyers = new TreeMap<>();
    private final Map<Long, String> sellers = new TreeMap<>();
    private final Map<Long, String> routedOrders = new TreeMap<>();
    private final Set<String> changedOrders = new TreeSet<>();
    private final Set<Integer> changedMarkets = new TreeSet<>();

    Witness(Blotter blotter) {
        this.blotter = blotter;
    }

    Blotter blotter() {
        return blotter;
    }

    Market market(int instrumentId) {
        return markets.getOrDefault(instrumentId, Market.EMPTY);
    }

    /** Of the last command. */
    List<Happening> happenings() {
        return happenings;
    }

    /** Whether the last command tried to list this symbol. */
    boolean wasListing(String symbol) {
        return Ascii.upper(symbol).equals(listing);
    }

    void startCommand(Request command) {
        listing = command.templateId() == ListStockDecoder.TEMPLATE_ID
                ? new ListStockDecoder()
                        .wrapAndApplyHeader(command.buffer(), 0, new MessageHeaderDecoder())
                        .symbol()
                : "";
        List.of(prints, sent, happenings, changedOrders, changedMarkets).forEach(Collection::clear);
        List.of(buyers, sellers, routedOrders).forEach(Map::clear);
    }

    /** Call it once every stream has been heard. */
    void finishCommand() {
        Map<Pairing, Long> totals = new LinkedHashMap<>();
        for (Print print : prints) {
            Pairing pairing = new Pairing(
                    buyers.getOrDefault(print.tradeId, "?"), sellers.getOrDefault(print.tradeId, "?"), print.price);
            totals.merge(pairing, (long) print.quantity, Long::sum);
        }
        totals.forEach((pairing, total) ->
                add(Happening.Kind.TRADE, Happening.trade(pairing.buyer, pairing.seller, total, pairing.price)));
        for (Sent route : sent) {
            add(
                    Happening.Kind.ROUTE,
                    Happening.route(
                            routedOrders.getOrDefault(route.routeId, "?"), route.venue, route.quantity, route.price));
        }
    }

    /** What the last command did, in the words of expectations. */
    void describe(Consumer<String> line) {
        happenings.forEach(happening -> line.accept(happening.text));
        changedOrders.forEach(name ->
                line.accept(name + " " + requireNonNull(blotter.order(name)).status()));
        for (int instrumentId : changedMarkets) {
            Market market = market(instrumentId);
            String symbol = blotter.directory().symbol(instrumentId);
            line.accept("quote " + symbol + " " + market.quote());
            if (market.nationalBid != market.bid.price() || market.nationalAsk != market.ask.price()) {
                line.accept("nbbo " + symbol + " " + market.nbbo());
            }
        }
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        reader.read(buffer, offset, blotter);
    }

    @Override
    public void onAccepted(AcceptedDecoder event) {
        changed(event.report(), event.orderId());
    }

    @Override
    public void onRejected(RejectedDecoder event) {
        add(Happening.Kind.REJECTION, event.terms().name() + " rejected " + Keywords.of(event.reason()));
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        add(Happening.Kind.REFUSAL, "refused " + Keywords.of(event.reason()));
    }

    @Override
    public void onFilled(FilledDecoder event) {
        BlotterOrder order = changed(event.report(), event.orderId());
        (order.side() == OrderSide.BUY ? buyers : sellers).put(event.tradeId(), order.name());
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        changed(event.report(), event.orderId());
    }

    @Override
    public void onReplaced(ReplacedDecoder event) {
        changed(event.report(), event.orderId());
    }

    @Override
    public void onDecremented(DecrementedDecoder event) {
        changed(event.report(), event.orderId());
    }

    @Override
    public void onRepriced(RepricedDecoder event) {
        changed(event.report(), event.orderId());
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        changed(event.report(), event.orderId());
    }

    @Override
    public void onRouted(RoutedDecoder event) {
        routedOrders.put(
                event.routeId(), changed(event.report(), event.orderId()).name());
    }

    @Override
    public void onRouteOrder(RouteOrderDecoder event) {
        sent.add(new Sent(event.routeId(), event.venue(), event.quantity(), event.price()));
    }

    @Override
    public void onTrade(TradeDecoder event) {
        prints.add(new Print(event.tradeId(), event.quantity(), event.price()));
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        changedMarkets.add(event.instrumentId());
        markets.put(
                event.instrumentId(),
                new Market(
                        new QuoteSide(event.bid(), event.bidSize()),
                        new QuoteSide(event.ask(), event.askSize()),
                        event.nationalBid(),
                        event.nationalAsk()));
    }

    private BlotterOrder changed(ReportHeaderDecoder report, long orderId) {
        BlotterOrder order = requireNonNull(blotter.order(report.accountId(), orderId));
        changedOrders.add(order.name());
        return order;
    }

    private void add(Happening.Kind kind, String text) {
        happenings.add(new Happening(kind, text));
    }
}
