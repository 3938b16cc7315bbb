package curb.fix.trading;

import curb.fix.fields.Refusal;
import curb.fix.session.Codes;
import curb.fix.session.Dialect;
import curb.fix.session.Member;
import curb.fix.session.Outgoing;
import curb.notation.Keywords;
import curb.protocol.EventListener;
import curb.protocol.Prices;
import curb.protocol.codec.OrderField;
import curb.sbe.AcceptedDecoder;
import curb.sbe.BustedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.DoneDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.Flag;
import curb.sbe.LabelledDecoder;
import curb.sbe.LegFilledDecoder;
import curb.sbe.QuoteRejectedDecoder;
import curb.sbe.Reason;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import curb.sbe.ReplacedDecoder;
import curb.sbe.ReportHeaderDecoder;
import curb.sbe.RepricedDecoder;
import curb.sbe.TriggeredDecoder;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.field.ClOrdID;
import quickfix.field.ExecRefID;
import quickfix.field.ExecRestatementReason;
import quickfix.field.ExecType;
import quickfix.field.LastLiquidityInd;
import quickfix.field.LastMkt;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.MsgType;
import quickfix.field.OrdStatus;
import quickfix.field.OrigClOrdID;
import quickfix.field.Price;
import quickfix.field.SecondaryExecID;
import quickfix.field.Text;
import quickfix.field.WorkingIndicator;

/**
 * Turns a member's events into reports. A trading session is told of the orders that it entered, and a drop copy of all
 * the member's orders.
 */
final class Reporter implements EventListener {
    private final Member member;
    private final Records records;
    private final Reports reports;
    private final Origins origins;
    private final QuoteAcks quoteAcks;
    private final Consumer<Message> outlet;

    Reporter(Member member, Records records, Reports reports, QuoteAcks quoteAcks, Consumer<Message> outlet) {
        this.member = member;
        this.records = records;
        this.reports = reports;
        this.quoteAcks = quoteAcks;
        this.outlet = outlet;
        origins = new Origins(member, records, reports);
    }

    /** Called ahead of each event's own method: a mass cancel's report goes before those of its orders. */
    void beforeEvent(ReportHeaderDecoder event, boolean refused) {
        Pending request = refused ? null : origins.answering(event, Order.NO_ID);
        if (request != null) {
            sendMassCancelReport(reports.massCancelled(request.given(), request.requestId()), event);
        }
    }

    /** Called after it: a mass quote's acknowledgement goes last, since it lists the entries that were rejected. */
    void afterEvent(ReportHeaderDecoder event) {
        Pending request = event.last() == Flag.ON ? quoting(event) : null;
        if (request != null) {
            quoteAcks.finish(request);
        }
    }

    @Override
    public void onLabelled(LabelledDecoder event) {
        origins.hear(event);
    }

    @Override
    public void onAccepted(AcceptedDecoder event) {
        Order order = origins.newOrder(event.report(), event.orderId(), event.terms());
        if (order != null) {
            order.leaves = order.quantity;
            if (!isRequoted(order, event.report())) {
                Outgoing report = reports.execution(order, ExecType.NEW, execId(event.report()))
                        .put(WorkingIndicator.FIELD, OrderField.isConditional(event.terms()) ? "N" : null);
                send(order, report, event.report());
            }
        }
    }

    @Override
    public void onRejected(RejectedDecoder event) {
        Order order = origins.newOrder(event.report(), event.orderId(), event.terms());
        if (order != null) {
            order.ending = OrdStatus.REJECTED;
            send(order, reports.rejection(order, execId(event.report()), Refusal.of(event)), event.report());
        }
    }

    @Override
    public void onFilled(FilledDecoder event) {
        Order order = records.order(event.orderId());
        if (order == null) {
            return;
        }
        order.leaves = event.leaves();
        Outgoing report =
                fill(order, order.instrumentId, event.tradeId(), event.quantity(), event.price(), event.report());
        switch (event.liquidity()) {
            case ADDED -> liquidity(report, "A", LastLiquidityInd.ADDED_LIQUIDITY);
            case REMOVED -> liquidity(report, "R", LastLiquidityInd.REMOVED_LIQUIDITY);
            case AUCTION -> liquidity(report, "U", LastLiquidityInd.AUCTION);
            default -> liquidity(report, "C", null);
        }
        sendFill(order, report, event.report());
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            order.leaves = event.leaves();
            Outgoing report = fill(order, order.instrumentId, 0, event.quantity(), event.price(), event.report());
            liquidity(report.put(LastMkt.FIELD, event.venue()), "X", LastLiquidityInd.LIQUIDITY_ROUTED_OUT);
            sendFill(order, report, event.report());
        }
    }

    @Override
    public void onLegFilled(LegFilledDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            ReportHeaderDecoder header = event.report();
            send(
                    order,
                    fill(order, event.instrumentId(), event.tradeId(), event.quantity(), event.price(), header),
                    header);
        }
    }

    @Override
    public void onBusted(BustedDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            order.bust(event.instrumentId(), event.quantity(), event.price());
            Outgoing report = reports.trade(order, event.instrumentId(), execId(event.report()), true)
                    .put(ExecRefID.FIELD, records.execIdOfFill(order.id, event.tradeId(), event.instrumentId()));
            send(order, last(report, event.tradeId(), event.quantity(), event.price()), event.report());
        }
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        Order order = records.order(event.orderId());
        if (order == null) {
            return;
        }
        Pending request = origins.answering(event.report(), order.id);
        String clOrdId = request != null ? request.clOrdId() : order.cancelling;
        String previous = clOrdId.isEmpty() ? null : origins.rename(order, clOrdId);
        order.leaves = 0;
        Outgoing report;
        if (request != null && !request.is(MsgType.ORDER_CANCEL_REQUEST) && event.reason() == Reason.USER) {
            // B5 cancels an order that is replaced by no more than has filled. To FIX it is then a smaller, filled one.
            order.quantity = (int) order.filled(order.instrumentId).quantity();
            report = reports.replacement(order, execId(event.report()));
        } else {
            order.ending =
                    event.reason() == Reason.EXPIRED && previous == null ? OrdStatus.EXPIRED : OrdStatus.CANCELED;
            boolean disconnected = event.reason() == Reason.USER
                    && records.isOfDisconnection(event.report().requestId());
            report = reports.cancellation(
                    order, execId(event.report()), disconnected ? Reason.DISCONNECTED : event.reason());
        }
        if (event.reason() != Reason.USER || !isRequoted(order, event.report())) {
            send(order, report.put(OrigClOrdID.FIELD, previous), event.report());
        }
    }

    @Override
    public void onReplaced(ReplacedDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            Pending request = origins.answering(event.report(), order.id);
            // An order that is replaced over SBE keeps its name.
            String previous = request == null ? order.clOrdId() : origins.rename(order, request.clOrdId());
            order.resize(event.quantity(), event.leaves());
            order.given.put(Price.FIELD, Prices.format(event.price()));
            if (!isRequoted(order, event.report())) {
                Outgoing report = reports.replacement(order, execId(event.report()));
                send(order, report.put(OrigClOrdID.FIELD, previous), event.report());
            }
        }
    }

    @Override
    public void onDecremented(DecrementedDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            order.resize(event.quantity(), event.leaves());
            if (!isRequoted(order, event.report())) {
                Outgoing report = reports.execution(order, ExecType.RESTATED, execId(event.report()))
                        .put(ExecRestatementReason.FIELD, ExecRestatementReason.PARTIAL_DECLINE_OF_ORDERQTY)
                        .put(Text.FIELD, Keywords.of(Reason.SELF_TRADE));
                send(order, report, event.report());
            }
        }
    }

    @Override
    public void onTriggered(TriggeredDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            send(order, reports.triggering(order, execId(event.report())), event.report());
        }
    }

    @Override
    public void onQuoteRejected(QuoteRejectedDecoder event) {
        Pending request = quoting(event.report());
        if (request != null && request.more().containsKey(event.instrumentId())) {
            quoteAcks.reject(event);
        }
    }

    @Override
    public void onRepriced(RepricedDecoder event) {
        Order order = records.order(event.orderId());
        if (order != null) {
            Outgoing report = reports.execution(order, ExecType.RESTATED, execId(event.report()))
                    .put(ExecRestatementReason.FIELD, ExecRestatementReason.REPRICING_OF_ORDER)
                    .put(Codes.WORKING_PRICE, Prices.format(event.ranked()))
                    .put(
                            Codes.INITIAL_DISPLAY_PRICE,
                            event.shown() == Prices.NONE ? null : Prices.format(event.shown()))
                    .put(Text.FIELD, Keywords.of(event.move()));
            send(order, report, event.report());
        }
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        if (event.reason() == Reason.DUPLICATE) {
            return;
        }
        Refusal refusal = Refusal.of(event);
        Pending quotes = quoting(event.report());
        if (quotes != null) {
            quoteAcks.refuse(quotes, refusal);
            return;
        }
        Pending request = origins.answering(event.report(), event.orderId());
        if (request == null || member.dropCopy()) {
            return;
        }
        if (request.is(MsgType.ORDER_MASS_CANCEL_REQUEST)) {
            sendMassCancelReport(reports.massCancelReject(request.given(), refusal), event.report());
            return;
        }
        Order order = records.order(request.orderId());
        if (order != null) {
            records.noteRefused(request.clOrdId(), order);
        }
        // It ended while the request was on its way, and the venue forgets an order that has ended.
        boolean tooLate = event.reason() == Reason.UNKNOWN_ORDER && order != null && !order.isOpen();
        send(
                reports.cancelReject(request.type(), request.given(), order, tooLate ? Refusal.tooLate() : refusal),
                event.report());
    }

    /** R5: a cancel of an order that is at another venue has no other answer until the order is back. */
    @Override
    public void onDone(DoneDecoder event) {
        Pending request = records.pending();
        if (request == null || !request.is(MsgType.ORDER_CANCEL_REQUEST)) {
            return;
        }
        Order order = records.order(request.orderId());
        if (order != null && origins.answering(event.report(), order.id) != null) {
            order.cancelling = request.clOrdId();
            Outgoing report = reports.execution(order, ExecType.PENDING_CANCEL, execId(event.report()))
                    .put(ClOrdID.FIELD, order.cancelling)
                    .put(OrigClOrdID.FIELD, order.clOrdId());
            send(order, report, event.report());
        }
    }

    private @Nullable Pending quoting(ReportHeaderDecoder event) {
        Pending request = member.dropCopy() ? null : origins.pending(event);
        return request != null && request.isAboutQuotes() ? request : null;
    }

    /** What a maker's own request does to the sides of its quotes is noted, and not reported. */
    private boolean isRequoted(Order order, ReportHeaderDecoder event) {
        boolean requoted = order.isQuote() && quoting(event) != null;
        if (requoted) {
            records.save(order);
        }
        return requoted;
    }

    private Outgoing fill(
            Order order, int instrumentId, long tradeId, long quantity, long price, ReportHeaderDecoder event) {
        String execId = execId(event);
        order.fill(instrumentId, quantity, price);
        if (tradeId != 0) {
            records.noteFill(order.id, tradeId, instrumentId, execId);
        }
        return last(reports.trade(order, instrumentId, execId, false), tradeId, quantity, price);
    }

    private void sendFill(Order order, Outgoing report, ReportHeaderDecoder event) {
        send(order, report, event);
        if (!order.isOpen() && !order.cancelling.isEmpty() && !member.dropCopy()) {
            Map<Integer, String> cancel = Map.of(ClOrdID.FIELD, order.cancelling, OrigClOrdID.FIELD, order.clOrdId());
            Refusal refusal = new Refusal(Reason.TOO_LATE, "the order was filled at another venue");
            send(reports.cancelReject(MsgType.ORDER_CANCEL_REQUEST, cancel, order, refusal), event);
        }
    }

    /** After a kill, the member may be back in a version that has no such message. */
    private void sendMassCancelReport(Outgoing report, ReportHeaderDecoder event) {
        if (reports.dialect() != Dialect.FIX42) {
            send(report, event);
        }
    }

    private void send(Order order, Outgoing report, ReportHeaderDecoder event) {
        records.save(order);
        send(report, event);
    }

    private void send(Outgoing report, ReportHeaderDecoder event) {
        outlet.accept(report.at(event.timeNs()).message());
    }

    private String execId(ReportHeaderDecoder event) {
        return reports.execId(event.sequence());
    }

    private static Outgoing last(Outgoing report, long tradeId, long quantity, long price) {
        return report.put(LastQty.FIELD, quantity)
                .put(LastPx.FIELD, Prices.format(price))
                .put(SecondaryExecID.FIELD, tradeId == 0 ? null : tradeId);
    }

    /** In 5.0 SP2 the standard field says enough, and a fill then passes any engine's own dictionary. */
    private void liquidity(Outgoing report, String cboe, @Nullable Integer standard) {
        report.put(Codes.TRADE_LIQUIDITY_INDICATOR, reports.dialect() == Dialect.FIX50SP2 ? null : cboe)
                .put(LastLiquidityInd.FIELD, standard);
    }
}
