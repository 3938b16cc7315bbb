package curb.matcher.model;

import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.MessageBuffer;
import curb.sbe.AcceptedDecoder;
import curb.sbe.AccountOpenedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.DoneDecoder;
import curb.sbe.FeedHeaderDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.Flag;
import curb.sbe.ListedDecoder;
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
import curb.sbe.StatusDecoder;
import curb.sbe.TradeDecoder;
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
                event.liquidity());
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
