package curb.fix.acceptor;

import curb.client.Logon;
import curb.fix.session.Ledger;
import curb.fix.session.Row;
import curb.protocol.NewYork;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a member's ledger holds beside its messages: orders, ClOrdIDs, and how far the venue's events are told. */
final class Records {
    private static final String ORDER = "o/";
    private static final String CL_ORD_ID = "c/";
    private static final String FILL = "f/";
    private static final String PENDING = "pending";
    private static final String NEXT_EVENT = "next-event";
    private static final String REJECTIONS = "rejections";

    private final Ledger ledger;
    private final Clock clock;
    private @Nullable Pending pending;

    Records(Ledger ledger, Clock clock) {
        this.ledger = ledger;
        this.clock = clock.withZone(NewYork.ZONE);
        String text = ledger.get(PENDING);
        pending = text == null ? null : Pending.decode(text);
    }

    /** {@link Logon#ONLY_NEW_EVENTS} before the first logon. */
    long nextEvent() {
        return ledger.number(NEXT_EVENT, Logon.ONLY_NEW_EVENTS);
    }

    void nextEvent(long sequence) {
        ledger.keep(NEXT_EVENT, sequence);
    }

    @Nullable
    Pending pending() {
        return pending;
    }

    void pending(@Nullable Pending request) {
        pending = request;
        if (request == null) {
            ledger.remove(PENDING);
        } else {
            ledger.keep(PENDING, request.encode());
        }
    }

    @Nullable
    Order order(long id) {
        String text = ledger.get(ORDER + id);
        return text == null ? null : Order.decode(text);
    }

    /** By any ClOrdID that a request about it has had. */
    @Nullable
    Order order(String clOrdId) {
        String use = ledger.get(CL_ORD_ID + clOrdId);
        return use == null ? null : order(new Row(use).number());
    }

    /** An open order, and the ClOrdID that it goes by, are never forgotten. */
    void save(Order order) {
        String use = use(order.id);
        if (order.isOpen()) {
            ledger.keep(ORDER + order.id, order.encode());
            ledger.keep(CL_ORD_ID + order.clOrdId(), use);
        } else {
            ledger.note(ORDER + order.id, order.encode());
            ledger.note(CL_ORD_ID + order.clOrdId(), use);
        }
    }

    /** For a ClOrdID that no open order goes by. */
    void spend(String clOrdId, long orderId) {
        ledger.note(CL_ORD_ID + clOrdId, use(orderId));
    }

    /** A use on an earlier day than that was some other request's. */
    boolean hasSeen(String clOrdId, Instant notBefore) {
        String text = ledger.get(CL_ORD_ID + clOrdId);
        if (text == null) {
            return false;
        }
        Row use = new Row(text);
        use.number();
        return use.number() >= LocalDate.ofInstant(notBefore, NewYork.ZONE).toEpochDay();
    }

    /** A ClOrdID may be used again on a later day, once its order is done. */
    boolean isTaken(String clOrdId) {
        String text = ledger.get(CL_ORD_ID + clOrdId);
        if (text == null) {
            return false;
        }
        Row use = new Row(text);
        Order order = order(use.number());
        return use.number() >= today() || (order != null && order.isOpen());
    }

    /** For the ExecRefID of a bust. */
    void noteFill(long orderId, long tradeId, int instrumentId, String execId) {
        ledger.note(fillKey(orderId, tradeId, instrumentId), execId);
    }

    @Nullable
    String execIdOfFill(long orderId, long tradeId, int instrumentId) {
        return ledger.get(fillKey(orderId, tradeId, instrumentId));
    }

    /** Numbers the reports that no event of the venue's stands behind. */
    long nextRejection() {
        long number = ledger.number(REJECTIONS, 0) + 1;
        ledger.keep(REJECTIONS, number);
        return number;
    }

    private String use(long orderId) {
        return Row.of(orderId, today());
    }

    private long today() {
        return LocalDate.now(clock).toEpochDay();
    }

    private static String fillKey(long orderId, long tradeId, int instrumentId) {
        return FILL + orderId + "/" + tradeId + "/" + instrumentId;
    }
}
