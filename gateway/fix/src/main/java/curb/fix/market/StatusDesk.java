package curb.fix.market;

import static java.util.Objects.requireNonNull;

import curb.client.Session;
import curb.client.TradingStatus;
import curb.fix.fields.Fields;
import curb.fix.fields.Refusal;
import curb.fix.fields.Symbology;
import curb.fix.session.Line;
import curb.fix.session.Outgoing;
import curb.fix.session.Timestamps;
import curb.notation.Keywords;
import curb.protocol.Directory;
import curb.protocol.Prices;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import quickfix.field.HighPx;
import quickfix.field.LowPx;
import quickfix.field.MsgType;
import quickfix.field.SecurityStatusReqID;
import quickfix.field.SecurityTradingStatus;
import quickfix.field.Symbol;
import quickfix.field.Text;
import quickfix.field.UnsolicitedIndicator;

/** Sends SecurityStatus: for a halt and its end unasked, and for any change to a session that subscribes. */
final class StatusDesk {
    private final Line line;
    private final Directory directory;
    private final Map<Integer, TradingStatus> told = new HashMap<>();
    /** The SecurityStatusReqID for each instrument. */
    private final Map<Integer, String> subscriptions = new TreeMap<>();
    /** What the logon said was out of the ordinary. */
    private final Set<Integer> untold = new TreeSet<>();

    private @Nullable Session session;
    private boolean halts;

    StatusDesk(Line line, Directory directory) {
        this.line = line;
        this.directory = directory;
    }

    void start(Session venue, boolean everyHalt) {
        session = venue;
        halts = everyHalt;
        untold.forEach(instrumentId -> onNews(instrumentId, venue.venueTimeNs()));
        untold.clear();
    }

    /** A SecurityStatusRequest. */
    void take(Fields request) {
        String requestId = request.text(SecurityStatusReqID.FIELD);
        int instrumentId;
        try {
            instrumentId = Symbology.OF_ORDER.instrumentId(request, directory);
        } catch (Refusal refusal) {
            line.send(line.start(MsgType.SECURITY_STATUS)
                    .putAll(request.copy(SecurityStatusReqID.FIELD, Symbol.FIELD))
                    .put(SecurityTradingStatus.FIELD, SecurityTradingStatus.UNKNOWN_OR_INVALID)
                    .put(Text.FIELD, refusal.getMessage())
                    .message());
            return;
        }
        Wanted wanted = Wanted.of(request);
        if (wanted == Wanted.NO_MORE) {
            subscriptions.remove(instrumentId);
            return;
        }
        if (wanted == Wanted.ALWAYS) {
            subscriptions.put(instrumentId, requestId);
        }
        TradingStatus status = requireNonNull(session).status(instrumentId);
        told.put(instrumentId, status);
        line.send(describe(instrumentId, status, status)
                .put(SecurityStatusReqID.FIELD, requestId)
                .put(UnsolicitedIndicator.FIELD, "N")
                .message());
    }

    /** The venue has spoken of this instrument's status or bands. */
    void onNews(int instrumentId, long timeNs) {
        if (session == null) {
            untold.add(instrumentId);
            return;
        }
        tell(instrumentId, timeNs);
        for (int subscribed : subscriptions.keySet()) {
            if (Symbology.underlyingId(subscribed, directory) == instrumentId) {
                tell(subscribed, timeNs);
            }
        }
    }

    private void tell(int instrumentId, long timeNs) {
        TradingStatus now = requireNonNull(session).status(instrumentId);
        TradingStatus was = told.getOrDefault(instrumentId, TradingStatus.ORDINARY);
        String requestId = subscriptions.get(instrumentId);
        boolean news = requestId != null ? !now.equals(was) : halts && isHaltNews(was, now);
        told.put(instrumentId, now);
        if (news && line.isUp() && directory.legs(instrumentId).isEmpty()) {
            line.send(describe(instrumentId, was, now)
                    .put(SecurityStatusReqID.FIELD, requestId)
                    .put(UnsolicitedIndicator.FIELD, "Y")
                    .at(timeNs)
                    .message());
        }
    }

    private Outgoing describe(int instrumentId, TradingStatus was, TradingStatus now) {
        StringJoiner text = new StringJoiner("; ");
        text.add(Keywords.of(now.state()) + (now.reason().isEmpty() ? "" : ": " + now.reason()));
        if (now.quotingUntilNs() != 0) {
            text.add("until " + Timestamps.format(now.quotingUntilNs()));
        }
        if (now.priceTest()) {
            text.add("short-sale price test");
        }
        return line.start(MsgType.SECURITY_STATUS)
                .put(Symbol.FIELD, Symbology.symbol(instrumentId, directory))
                .put(SecurityTradingStatus.FIELD, code(was, now))
                .put(LowPx.FIELD, price(now.lowerBand()))
                .put(HighPx.FIELD, price(now.upperBand()))
                .put(Text.FIELD, text);
    }

    private static int code(TradingStatus was, TradingStatus now) {
        return switch (now.state()) {
            case HALTED, QUOTING -> SecurityTradingStatus.TRADING_HALT;
            case DELISTED -> SecurityTradingStatus.NOT_TRADED_ON_THIS_MARKET;
            default -> was.isHalted() ? SecurityTradingStatus.RESUME : SecurityTradingStatus.READY_TO_TRADE;
        };
    }

    private static boolean isHaltNews(TradingStatus was, TradingStatus now) {
        return (was.isHalted() || now.isHalted())
                && (was.state() != now.state()
                        || was.quotingUntilNs() != now.quotingUntilNs()
                        || !was.reason().equals(now.reason()));
    }

    private static @Nullable String price(long band) {
        return band == Prices.NONE ? null : Prices.format(band);
    }
}
