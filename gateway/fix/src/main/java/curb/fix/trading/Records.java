package curb.fix.trading;

import curb.adapter.Ledger;
import curb.adapter.RequestInFlight;
import curb.adapter.Row;
import curb.protocol.NewYork;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import quickfix.field.Side;

/** What a member's ledger holds beside its messages: orders, ClOrdIDs, and the request that awaits its answer. */
final class Records {
    private static final String ORDER = "o/";
    private static final String CL_ORD_ID = "c/";
    private static final String FILL = "f/";
    private static final String REFUSED = "r/";
    private static final String LABEL = "l/";
    private static final String QUOTE = "q/";
    private static final String QUOTE_ID = "i/";
    private static final String REJECTED_QUOTES = "rejected-quotes";
    private static final String DISCONNECTION = "d/";
    private static final String REJECTIONS = "rejections";

    private final Ledger ledger;
    private final RequestInFlight inFlight;
    private final Clock clock;
    private @Nullable Pending pending;
    private long today;
    private long todayAtSecond = Long.MIN_VALUE;

    Records(Ledger ledger, Clock clock) {
        inFlight = new RequestInFlight(ledger);
        this.ledger = ledger;
        this.clock = clock;
        String text = inFlight.note();
        pending = text == null ? null : Pending.decode(text);
    }

    @Nullable
    Pending pending() {
        return pending;
    }

    void pending(@Nullable Pending request) {
        pending = request;
        if (request == null) {
            inFlight.end();
        } else {
            inFlight.begin(request.encode());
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

    /** By identifier. */
    List<Order> openOrders() {
        return ledger.keptKeys(ORDER).stream()
                .map(key -> Order.decode(Objects.requireNonNull(ledger.get(key))))
                .sorted(Comparator.comparingLong(order -> order.id))
                .toList();
    }

    /** For a request that we make ourselves, to cancel what a lost session has left. */
    void noteDisconnection(long requestId) {
        ledger.note(DISCONNECTION + requestId, "");
    }

    boolean isOfDisconnection(long requestId) {
        return ledger.get(DISCONNECTION + requestId) != null;
    }

    /** An open order, and the ClOrdID that it goes by, are never forgotten. */
    void save(Order order) {
        String use = use(order.id);
        if (order.isQuote()) {
            saveQuote(order);
        } else if (order.isOpen()) {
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
        return isUsedSince(CL_ORD_ID + clOrdId, notBefore);
    }

    /** For a cancel or replace of the order that is turned down. */
    void noteRefused(String clOrdId, Order order) {
        ledger.note(REFUSED + clOrdId, Row.of(order.id, order.clOrdId()));
    }

    /** A member may chain a request to one that it has not yet heard is refused. That stands for the one before it. */
    String lastAccepted(String origClOrdId) {
        String text = ledger.get(REFUSED + origClOrdId);
        Order named = text == null ? null : order(origClOrdId);
        if (text == null || (named != null && named.clOrdId().equals(origClOrdId))) {
            return origClOrdId;
        }
        Row refused = new Row(text);
        Order order = order(refused.number());
        return order != null && order.clOrdId().equals(refused.text()) ? order.clOrdId() : origClOrdId;
    }

    void note(Label label) {
        ledger.note(LABEL + label.orderId(), Row.of(label.name(), label.note()));
    }

    @Nullable
    Label takeLabel(long orderId) {
        String text = ledger.get(LABEL + orderId);
        if (text == null) {
            return null;
        }
        ledger.remove(LABEL + orderId);
        Row row = new Row(text);
        return new Label(orderId, row.text(), row.text());
    }

    /** The open sides of the member's quote in a series. */
    List<Order> quote(int instrumentId) {
        return Stream.of(Side.BUY, Side.SELL)
                .map(side -> order(ledger.number(QUOTE + instrumentId + "/" + side, Order.NO_ID)))
                .filter(Objects::nonNull)
                .toList();
    }

    List<Integer> quotedSeries() {
        return ledger.keptKeys(QUOTE).stream()
                .map(key -> Integer.valueOf(key.substring(QUOTE.length(), key.lastIndexOf('/'))))
                .distinct()
                .sorted()
                .toList();
    }

    void noteQuoteId(String quoteId) {
        ledger.note(QUOTE_ID + quoteId, use(Order.NO_ID));
    }

    boolean hasSeenQuoteId(String quoteId, Instant notBefore) {
        return isUsedSince(QUOTE_ID + quoteId, notBefore);
    }

    /** Why, by series, in the mass quote that is being answered. */
    Map<Integer, String> rejectedQuotes() {
        return new Row(Objects.requireNonNullElse(ledger.get(REJECTED_QUOTES), "0")).fields();
    }

    void rejectedQuotes(Map<Integer, String> reasons) {
        ledger.keep(REJECTED_QUOTES, Row.of(reasons));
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

    /** Most sides end without a fill, and would soon push all else out of the ledger. */
    private void saveQuote(Order side) {
        String key = QUOTE + side.instrumentId + "/" + side.given.get(Side.FIELD);
        if (side.isOpen()) {
            ledger.keep(key, side.id);
            ledger.keep(ORDER + side.id, side.encode());
            return;
        }
        if (ledger.number(key, Order.NO_ID) == side.id) {
            ledger.remove(key);
        }
        if (side.filled(side.instrumentId).quantity() > 0) {
            ledger.note(ORDER + side.id, side.encode());
        } else {
            ledger.remove(ORDER + side.id);
        }
    }

    private boolean isUsedSince(String key, Instant notBefore) {
        String text = ledger.get(key);
        if (text == null) {
            return false;
        }
        Row use = new Row(text);
        use.number();
        return use.number() >= LocalDate.ofInstant(notBefore, NewYork.ZONE).toEpochDay();
    }

    private String use(long orderId) {
        return Row.of(orderId, today());
    }

    private long today() {
        long nowMs = clock.millis();
        if (nowMs / 1000 != todayAtSecond) {
            todayAtSecond = nowMs / 1000;
            today = LocalDate.ofInstant(Instant.ofEpochMilli(nowMs), NewYork.ZONE)
                    .toEpochDay();
        }
        return today;
    }

    private static String fillKey(long orderId, long tradeId, int instrumentId) {
        return FILL + orderId + "/" + tradeId + "/" + instrumentId;
    }
}
