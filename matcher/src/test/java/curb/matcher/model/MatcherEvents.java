package curb.matcher.model;

import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Leg;
import curb.protocol.MessageBuffer;
import curb.protocol.Prices;
import curb.protocol.Series;
import curb.sbe.AcceptedDecoder;
import curb.sbe.AccountOpenedDecoder;
import curb.sbe.AuctionEndedDecoder;
import curb.sbe.AuctionStartedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.CrossRequestedDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.DoneDecoder;
import curb.sbe.FeedHeaderDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.Flag;
import curb.sbe.LegFilledDecoder;
import curb.sbe.LegTradeDecoder;
import curb.sbe.ListedDecoder;
import curb.sbe.MoneyDecoder;
import curb.sbe.OrderReducedDecoder;
import curb.sbe.OrderShownDecoder;
import curb.sbe.PhaseChangedDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import curb.sbe.ReplacedDecoder;
import curb.sbe.ReportHeaderDecoder;
import curb.sbe.RepricedDecoder;
import curb.sbe.RouteOrderDecoder;
import curb.sbe.RoutedDecoder;
import curb.sbe.SeriesListedDecoder;
import curb.sbe.StatusDecoder;
import curb.sbe.StockLegDecoder;
import curb.sbe.StrategyDefinedDecoder;
import curb.sbe.StrategyListedDecoder;
import curb.sbe.TradeDecoder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;

/** Reads the matcher's bytes as {@link Event}s. */
final class MatcherEvents implements EventListener {
    private final EventReader reader = new EventReader();
    private List<Event> events = new ArrayList<>();
    private int messages;

    List<Event> read(MessageBuffer bytes) {
        events = new ArrayList<>();
        messages = 0;
        reader.readAll(bytes, this);
        if (messages != events.size()) {
            throw new IllegalStateException("the matcher sent a kind of message that the model does not know");
        }
        return events;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        messages++;
    }

    @Override
    public void onAccepted(AcceptedDecoder event) {
        add("Accepted", event.report(), event.orderId(), Terms.of(event.terms()));
    }

    @Override
    public void onRejected(RejectedDecoder event) {
        add("Rejected", event.report(), event.orderId(), event.reason(), Terms.of(event.terms()));
    }

    @Override
    public void onFilled(FilledDecoder event) {
        add(
                "Filled",
                event.report(),
                event.orderId(),
                event.tradeId(),
                event.price(),
                event.quantity(),
                event.leaves(),
                event.liquidity(),
                amount(event.value()));
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        add("Cancelled", event.report(), event.orderId(), event.quantity(), event.reason());
    }

    @Override
    public void onReplaced(ReplacedDecoder event) {
        add(
                "Replaced",
                event.report(),
                event.orderId(),
                event.price(),
                event.quantity(),
                event.leaves(),
                event.keptPriority());
    }

    @Override
    public void onDecremented(DecrementedDecoder event) {
        add("Decremented", event.report(), event.orderId(), event.quantity(), event.leaves());
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        add("Refused", event.report(), event.orderId(), event.reason());
    }

    @Override
    public void onDone(DoneDecoder event) {
        add("Done", event.report());
    }

    @Override
    public void onRepriced(RepricedDecoder event) {
        add("Repriced", event.report(), event.orderId(), event.ranked(), event.shown(), event.move());
    }

    @Override
    public void onRouted(RoutedDecoder event) {
        add("Routed", event.report(), event.orderId(), event.routeId(), event.price(), event.quantity(), event.venue());
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        add(
                "FilledAway",
                event.report(),
                event.orderId(),
                event.routeId(),
                event.price(),
                event.quantity(),
                event.leaves(),
                event.venue());
    }

    @Override
    public void onRouteOrder(RouteOrderDecoder event) {
        add(
                "RouteOrder",
                event.report(),
                event.routeId(),
                event.price(),
                event.instrumentId(),
                event.quantity(),
                event.side(),
                event.venue());
    }

    @Override
    public void onAccountOpened(AccountOpenedDecoder event) {
        add("AccountOpened", event.report(), event.account());
    }

    @Override
    public void onListed(ListedDecoder event) {
        add("Listed", event.feed(), event.instrumentId(), event.symbol(), event.leverage());
    }

    @Override
    public void onStatus(StatusDecoder event) {
        add("Status", event.feed(), event.instrumentId(), event.halted(), event.primaryOpen(), event.priceTest());
    }

    @Override
    public void onPhaseChanged(PhaseChangedDecoder event) {
        add("PhaseChanged", event.feed(), event.phase());
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        add(
                "Quote",
                event.feed(),
                event.instrumentId(),
                event.bid(),
                event.bidSize(),
                event.ask(),
                event.askSize(),
                event.nationalBid(),
                event.nationalAsk());
    }

    @Override
    public void onTrade(TradeDecoder event) {
        add(
                "Trade",
                event.feed(),
                event.instrumentId(),
                event.tradeId(),
                event.price(),
                event.reference(),
                event.quantity());
    }

    @Override
    public void onOrderShown(OrderShownDecoder event) {
        add(
                "OrderShown",
                event.feed(),
                event.instrumentId(),
                event.reference(),
                event.price(),
                event.quantity(),
                event.side());
    }

    @Override
    public void onOrderReduced(OrderReducedDecoder event) {
        add("OrderReduced", event.feed(), event.instrumentId(), event.reference(), event.quantity());
    }

    @Override
    public void onLegFilled(LegFilledDecoder event) {
        add(
                "LegFilled",
                event.report(),
                event.orderId(),
                event.tradeId(),
                event.price(),
                event.quantity(),
                event.instrumentId(),
                event.side(),
                amount(event.value()));
    }

    @Override
    public void onStrategyDefined(StrategyDefinedDecoder event) {
        add("StrategyDefined", event.report(), event.instrumentId(), event.reversed(), event.name());
    }

    @Override
    public void onStockLeg(StockLegDecoder event) {
        add(
                "StockLeg",
                event.report(),
                event.tradeId(),
                event.price(),
                event.shares(),
                event.instrumentId(),
                event.mark(),
                event.buyer(),
                event.seller());
    }

    @Override
    public void onSeriesListed(SeriesListedDecoder event) {
        add("SeriesListed", event.feed(), event.instrumentId(), Series.of(event.series()));
    }

    @Override
    public void onStrategyListed(StrategyListedDecoder event) {
        add("StrategyListed", event.feed(), event.instrumentId(), Leg.of(event.legs()), event.name());
    }

    @Override
    public void onLegTrade(LegTradeDecoder event) {
        add("LegTrade", event.feed(), event.instrumentId(), event.tradeId(), event.price(), event.quantity());
    }

    @Override
    public void onAuctionStarted(AuctionStartedDecoder event) {
        add(
                "AuctionStarted",
                event.feed(),
                event.instrumentId(),
                event.price(),
                event.endNs(),
                event.quantity(),
                event.side());
    }

    @Override
    public void onAuctionEnded(AuctionEndedDecoder event) {
        add("AuctionEnded", event.feed(), event.instrumentId());
    }

    @Override
    public void onCrossRequested(CrossRequestedDecoder event) {
        add("CrossRequested", event.feed(), event.instrumentId());
    }

    private static BigInteger amount(MoneyDecoder money) {
        int fraction = money.tenThousandths();
        if (Math.abs(fraction) >= Prices.DOLLAR || Long.signum(money.dollars()) * fraction < 0) {
            throw new IllegalStateException("the parts of an amount do not fit each other: " + money);
        }
        return BigInteger.valueOf(money.dollars())
                .multiply(BigInteger.valueOf(Prices.DOLLAR))
                .add(BigInteger.valueOf(fraction));
    }

    private void add(String kind, ReportHeaderDecoder header, Object... fields) {
        events.add(new Event(
                kind,
                header.accountId(),
                header.sequence(),
                header.timeNs(),
                header.requestId(),
                header.last() == Flag.ON,
                Event.fieldsOf(fields)));
    }

    private void add(String kind, FeedHeaderDecoder header, Object... fields) {
        events.add(new Event(kind, Event.PUBLIC, header.sequence(), header.timeNs(), 0, false, Event.fieldsOf(fields)));
    }
}
