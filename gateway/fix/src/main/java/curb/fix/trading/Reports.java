package curb.fix.trading;

import curb.fix.fields.Instructions;
import curb.fix.fields.Refusal;
import curb.fix.fields.Symbology;
import curb.fix.session.Dialect;
import curb.fix.session.Member;
import curb.fix.session.Outgoing;
import curb.notation.Keywords;
import curb.protocol.Directory;
import curb.protocol.Leg;
import curb.sbe.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import quickfix.field.Account;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.ClientID;
import quickfix.field.CopyMsgIndicator;
import quickfix.field.CumQty;
import quickfix.field.CxlRejReason;
import quickfix.field.CxlRejResponseTo;
import quickfix.field.ExecID;
import quickfix.field.ExecRestatementReason;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastQty;
import quickfix.field.LeavesQty;
import quickfix.field.MassActionReportID;
import quickfix.field.MassCancelRejectReason;
import quickfix.field.MassCancelRequestType;
import quickfix.field.MassCancelResponse;
import quickfix.field.MsgType;
import quickfix.field.MultiLegReportingType;
import quickfix.field.OrdRejReason;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.SecondaryClOrdID;
import quickfix.field.SecurityType;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.WorkingIndicator;

/** Writes the messages that a member is sent, in its version of FIX. */
final class Reports {
    private static final String NO_ORDER = "NONE";

    private final Member member;
    private final Dialect dialect;
    private final Directory directory;

    Reports(Member member, Dialect dialect, Directory directory) {
        this.member = member;
        this.dialect = dialect;
        this.directory = directory;
    }

    /** As the order's identifier at the venue, made unique among members. */
    String orderId(Order order) {
        return order.id == Order.NO_ID ? NO_ORDER : member.name() + ":" + order.id;
    }

    String execId(Object suffix) {
        return member.name() + "." + suffix;
    }

    /** The order as it stands. */
    Outgoing execution(Order order, char type, String execId) {
        Outgoing report = start(order, type, execId)
                .putAll(order.given)
                .put(OrdStatus.FIELD, order.status())
                .put(OrderQty.FIELD, order.id == Order.NO_ID ? null : order.quantity);
        if (!directory.legs(order.instrumentId).isEmpty()) {
            describeLegs(report, order);
        }
        return progress(report, order.filled(order.instrumentId), order.leaves);
    }

    /** A fill, or with {@code busted} the end of one, of the order or of one of its legs. */
    Outgoing trade(Order order, int instrumentId, String execId, boolean busted) {
        long leaves = order.leaves;
        Outgoing report;
        if (instrumentId == order.instrumentId) {
            report = execution(order, ExecType.TRADE, execId);
        } else {
            int ratio = ratio(order, instrumentId);
            long total = (long) order.quantity * Math.abs(ratio);
            leaves = Math.min(total - order.filled(instrumentId).quantity(), leaves * Math.abs(ratio));
            report = progress(start(order, ExecType.TRADE, execId), order.filled(instrumentId), leaves)
                    .put(ClOrdID.FIELD, order.clOrdId())
                    .put(Account.FIELD, order.given.get(Account.FIELD))
                    .put(ClientID.FIELD, order.given.get(ClientID.FIELD))
                    .put(SecondaryClOrdID.FIELD, order.given.get(SecondaryClOrdID.FIELD))
                    .put(Symbol.FIELD, symbol(instrumentId))
                    .put(Side.FIELD, order.isBuy() == ratio > 0 ? Side.BUY : Side.SELL)
                    .put(OrderQty.FIELD, total)
                    .put(
                            OrdStatus.FIELD,
                            busted ? order.status() : leaves > 0 ? OrdStatus.PARTIALLY_FILLED : OrdStatus.FILLED)
                    .put(MultiLegReportingType.FIELD, MultiLegReportingType.INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY);
        }
        if (dialect == Dialect.FIX42) {
            return report.put(ExecType.FIELD, leaves > 0 ? ExecType.PARTIAL_FILL : ExecType.FILL)
                    .put(ExecTransType.FIELD, busted ? ExecTransType.CANCEL : ExecTransType.NEW);
        }
        return report.put(ExecType.FIELD, busted ? ExecType.TRADE_CANCEL : ExecType.TRADE);
    }

    Outgoing replacement(Order order, String execId) {
        Outgoing report = execution(order, ExecType.REPLACED, execId);
        return dialect == Dialect.FIX42 && order.status() == OrdStatus.NEW
                ? report.put(OrdStatus.FIELD, OrdStatus.REPLACED)
                : report;
    }

    /** The order has ended, as cancelled or expired. */
    Outgoing cancellation(Order order, String execId, Reason reason) {
        char type = order.ending == OrdStatus.EXPIRED ? ExecType.EXPIRED : ExecType.CANCELED;
        Integer restatement =
                switch (reason) {
                    case CORPORATE_ACTION -> ExecRestatementReason.GT_CORPORATE_ACTION;
                    case OPERATOR -> ExecRestatementReason.MARKET_OPTION;
                    case HALTED -> ExecRestatementReason.CANCEL_ON_TRADING_HALT;
                    default -> null;
                };
        return execution(order, type, execId)
                .put(ExecRestatementReason.FIELD, restatement)
                .put(Text.FIELD, Keywords.of(reason));
    }

    /** Neither 4.2 nor 4.4 has an ExecType for an order that is triggered. */
    Outgoing triggering(Order order, String execId) {
        int why = dialect == Dialect.FIX42 ? ExecRestatementReason.BROKER_OPTION : ExecRestatementReason.MARKET_OPTION;
        return execution(order, ExecType.RESTATED, execId)
                .put(ExecRestatementReason.FIELD, why)
                .put(WorkingIndicator.FIELD, "Y")
                .put(Text.FIELD, "triggered");
    }

    Outgoing status(Order order) {
        return execution(order, dialect == Dialect.FIX42 ? order.status() : ExecType.ORDER_STATUS, "0")
                .put(ExecTransType.FIELD, ExecTransType.STATUS);
    }

    Outgoing rejection(Order order, String execId, Refusal refusal) {
        return explain(execution(order, ExecType.REJECTED, execId), order, refusal);
    }

    /** Rejects a new order that has this one's ClOrdID. The report tells of the order that stands. */
    Outgoing duplicate(Order order, String clOrdId, String execId) {
        return rejection(order, execId, Refusal.duplicate()).put(ClOrdID.FIELD, clOrdId);
    }

    Outgoing explain(Outgoing report, Order order, Refusal refusal) {
        String text = String.valueOf(refusal.getMessage());
        if (order.id != Order.NO_ID && refusal.reason() == Reason.NOT_ALLOWED && !member.dropCopy()) {
            List<Integer> tags = new ArrayList<>(Instructions.given(order.given));
            if (Set.of("5", "6").contains(order.given.getOrDefault(Side.FIELD, ""))) {
                tags.add(Side.FIELD);
            }
            text += tags.isEmpty()
                    ? ""
                    : tags.stream().map(Dialect::name).collect(Collectors.joining(", ", "; see ", ""));
        }
        return report.put(OrdRejReason.FIELD, refusal.ordRejReason(dialect)).put(Text.FIELD, text);
    }

    /** The request's fields have its ClOrdID and OrigClOrdID. */
    Outgoing cancelReject(String requestType, Map<Integer, String> request, @Nullable Order order, Refusal refusal) {
        return new Outgoing(dialect, MsgType.ORDER_CANCEL_REJECT)
                .putAll(request)
                .put(OrderID.FIELD, order == null ? NO_ORDER : orderId(order))
                .put(OrdStatus.FIELD, order == null ? OrdStatus.REJECTED : order.status())
                .put(
                        CxlRejResponseTo.FIELD,
                        requestType.equals(MsgType.ORDER_CANCEL_REQUEST)
                                ? CxlRejResponseTo.ORDER_CANCEL_REQUEST
                                : CxlRejResponseTo.ORDER_CANCEL_REPLACE_REQUEST)
                .put(CxlRejReason.FIELD, refusal.cxlRejReason(dialect))
                .put(Text.FIELD, refusal.getMessage());
    }

    Outgoing massCancelled(Map<Integer, String> request, long requestId) {
        return new Outgoing(dialect, MsgType.ORDER_MASS_CANCEL_REPORT)
                .putAll(request)
                .put(OrderID.FIELD, member.name() + ":" + requestId)
                .put(MassActionReportID.FIELD, member.name() + ":" + requestId)
                .put(MassCancelResponse.FIELD, request.get(MassCancelRequestType.FIELD));
    }

    Outgoing massCancelReject(Map<Integer, String> request, Refusal refusal) {
        int reason = refusal.massCancelRejectReason(request.getOrDefault(MassCancelRequestType.FIELD, "7"));
        // FIX 4.4 calls the field a character, so an engine that validates refuses that version's own 99.
        boolean fits = dialect != Dialect.FIX44 || reason != MassCancelRejectReason.OTHER;
        return new Outgoing(dialect, MsgType.ORDER_MASS_CANCEL_REPORT)
                .putAll(request)
                .put(OrderID.FIELD, NO_ORDER)
                .put(MassActionReportID.FIELD, NO_ORDER)
                .put(MassCancelResponse.FIELD, MassCancelResponse.CANCEL_REQUEST_REJECTED_SEE_MASSCANCELREJECTREASON)
                .put(MassCancelRejectReason.FIELD, fits ? reason : null)
                .put(Text.FIELD, refusal.getMessage());
    }

    Dialect dialect() {
        return dialect;
    }

    String symbol(int instrumentId) {
        return Symbology.symbol(instrumentId, directory);
    }

    private Outgoing start(Order order, char type, String execId) {
        // In 4.2 every report has them, and a fill's replace these.
        String noFill = dialect == Dialect.FIX42 ? "0" : null;
        return new Outgoing(dialect, MsgType.EXECUTION_REPORT)
                .put(LastQty.FIELD, noFill)
                .put(LastPx.FIELD, noFill)
                .put(OrderID.FIELD, orderId(order))
                .put(ExecID.FIELD, execId)
                .put(ExecTransType.FIELD, ExecTransType.NEW)
                .put(ExecType.FIELD, type)
                .put(CopyMsgIndicator.FIELD, member.dropCopy() ? "Y" : null);
    }

    private void describeLegs(Outgoing report, Order order) {
        report.put(MultiLegReportingType.FIELD, MultiLegReportingType.MULTI_LEG_SECURITY);
        if (dialect == Dialect.FIX42) {
            // It was entered in a later version, and may have values that 4.2 does not know.
            report.put(Side.FIELD, order.isBuy() ? Side.BUY : Side.SELL);
            report.message().removeField(SecurityType.FIELD);
        }
        Symbology.describeLegs(report, order.legs(directory), directory, dialect);
    }

    private int ratio(Order order, int instrumentId) {
        return order.legs(directory).stream()
                .filter(leg -> leg.instrumentId() == instrumentId)
                .mapToInt(Leg::ratio)
                .sum();
    }

    private static Outgoing progress(Outgoing report, Tally filled, long leaves) {
        return report.put(CumQty.FIELD, filled.quantity())
                .put(AvgPx.FIELD, filled.averagePrice())
                .put(LeavesQty.FIELD, leaves);
    }
}
