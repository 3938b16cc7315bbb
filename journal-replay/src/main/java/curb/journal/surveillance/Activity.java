package curb.journal.surveillance;

import curb.journal.ledger.Instrument;
import curb.journal.ledger.Ledger;
import curb.protocol.CommandListener;
import curb.protocol.EventListener;
import curb.sbe.AcceptedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.LastSaleDecoder;
import curb.sbe.Liquidity;
import curb.sbe.OrderSide;
import curb.sbe.Reason;
import curb.sbe.ReplacedDecoder;
import curb.sbe.ReportHeaderDecoder;
import curb.sbe.TradeDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns events into members' orders, cancels and executions. Strategies and recorded orders are left out. */
final class Activity implements CommandListener, EventListener {
    private record Key(int accountId, long orderId) {}

    private final Ledger names;
    private final Map<Key, Order> open = new HashMap<>();
    private final Map<Side, Long> openQuantities = new HashMap<>();
    private List<Detector> detectors = List.of();
    private Stamp now = new Stamp(0, 0);
    private @Nullable Execution firstSide;

    Activity(Ledger names) {
        this.names = names;
    }

    void tell(List<Detector> newDetectors) {
        detectors = newDetectors;
    }

    void at(long unit, long timeNs) {
        if (unit != now.unit() || timeNs != now.timeNs()) {
            now = new Stamp(unit, timeNs);
        }
    }

    @Override
    public void onAccepted(AcceptedDecoder event) {
        Trader trader = trader(event.report(), event.terms().instrumentId());
        if (trader != null) {
            Order order = new Order(trader, event.terms(), now);
            open.put(key(event.report(), event.orderId()), order);
            leave(event.report(), event.orderId(), order.quantity);
            detectors.forEach(detector -> detector.onOrder(order, now));
        }
    }

    @Override
    public void onReplaced(ReplacedDecoder event) {
        Order order = leave(event.report(), event.orderId(), event.leaves());
        if (order != null) {
            order.quantity = event.quantity();
            order.price = event.price();
            detectors.forEach(detector -> detector.onOrder(order, now));
        }
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        Order order = leave(event.report(), event.orderId(), 0);
        if (order != null && event.reason() == Reason.USER) {
            detectors.forEach(detector -> detector.onCancel(order, event.quantity(), now));
        }
    }

    @Override
    public void onDecremented(DecrementedDecoder event) {
        leave(event.report(), event.orderId(), event.leaves());
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        fill(event.report(), event.orderId(), event.leaves());
    }

    @Override
    public void onFilled(FilledDecoder event) {
        Order order = fill(event.report(), event.orderId(), event.leaves());
        // An order from before the window is known only by its fill.
        Trader trader = order != null ? order.trader : trader(event.report(), event.instrumentId());
        if (trader == null) {
            return;
        }
        boolean buys = order != null ? order.buys : event.side() == OrderSide.BUY;
        long wasOpen = openQuantities.getOrDefault(new Side(trader, buys), 0L) + event.quantity();
        Execution execution = new Execution(
                trader,
                now,
                event.tradeId(),
                buys,
                event.quantity(),
                event.price(),
                event.liquidity(),
                order != null ? order.forCustomer : event.liquidity() == Liquidity.CROSSED,
                order != null ? Math.max(order.quantity, wasOpen) : wasOpen);
        detectors.forEach(detector -> detector.onExecution(execution));
        Execution other = firstSide;
        firstSide = execution;
        if (other != null && other.tradeId() == execution.tradeId()) {
            detectors.forEach(
                    detector -> detector.onTrade(other.buys() ? other : execution, other.buys() ? execution : other));
        }
    }

    @Override
    public void onTrade(TradeDecoder event) {
        sale(event.instrumentId(), event.quantity(), event.price());
    }

    @Override
    public void onLastSale(LastSaleDecoder command) {
        sale(command.instrumentId(), 0, command.price());
    }

    private void sale(int instrumentId, long quantity, long price) {
        Instrument instrument = names.instrument(instrumentId);
        if (instrument != null) {
            detectors.forEach(detector -> detector.onSale(instrument, quantity, price, now));
        }
    }

    private @Nullable Order fill(ReportHeaderDecoder report, long orderId, int leaves) {
        Order order = leave(report, orderId, leaves);
        if (order != null) {
            order.hasTraded = true;
        }
        return order;
    }

    /** Notes how much of an order is left open. */
    private @Nullable Order leave(ReportHeaderDecoder report, long orderId, long leaves) {
        Order order = leaves == 0 ? open.remove(key(report, orderId)) : open.get(key(report, orderId));
        if (order != null) {
            openQuantities.merge(new Side(order.trader, order.buys), leaves - order.leaves, Long::sum);
            order.leaves = leaves;
        }
        return order;
    }

    private @Nullable Trader trader(ReportHeaderDecoder report, int instrumentId) {
        String member = names.member(report.accountId());
        Instrument instrument = names.instrument(instrumentId);
        return member == null || instrument == null ? null : new Trader(member, instrument);
    }

    private static Key key(ReportHeaderDecoder report, long orderId) {
        return new Key(report.accountId(), orderId);
    }
}
