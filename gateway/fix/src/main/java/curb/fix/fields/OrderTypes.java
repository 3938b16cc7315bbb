package curb.fix.fields;

import curb.fix.session.Codes;
import curb.fix.session.Dialect;
import curb.fix.session.Timestamps;
import curb.protocol.NewYork;
import curb.protocol.OrderTicket;
import curb.protocol.Peg;
import curb.protocol.Prices;
import curb.protocol.codec.OrderField;
import curb.sbe.Capacity;
import curb.sbe.InstructionsDecoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.Reason;
import curb.sbe.TimeInForce;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quickfix.field.ExecInst;
import quickfix.field.ExpireDate;
import quickfix.field.ExpireTime;
import quickfix.field.MaxFloor;
import quickfix.field.MinQty;
import quickfix.field.OrdType;
import quickfix.field.OrderCapacity;
import quickfix.field.OrderRestrictions;
import quickfix.field.PegMoveType;
import quickfix.field.PegOffsetType;
import quickfix.field.PegOffsetValue;
import quickfix.field.Price;
import quickfix.field.Rule80A;
import quickfix.field.Side;
import quickfix.field.StopPx;

/** OrdType and TimeInForce, with the prices and times that go with them, both ways. */
public final class OrderTypes {
    public static final int TIME_IN_FORCE = quickfix.field.TimeInForce.FIELD;
    public static final String ROUTE_PEG = "U";
    public static final Map<String, Peg> PEGS = Map.of("M", Peg.MID, "R", Peg.PRIMARY, "P", Peg.MARKET);

    /** Those of its {@link #tags} whose 0 means the same as their absence. */
    static final List<Integer> NUMBERS =
            List.of(StopPx.FIELD, PegOffsetValue.FIELD, PegMoveType.FIELD, PegOffsetType.FIELD);

    private static final String GOOD_TILL_DATE = "6";

    private record Type(boolean limit, boolean stop, boolean onClose) {}

    private static final Map<String, Type> TYPES = Map.of(
            "1", new Type(false, false, false),
            "2", new Type(true, false, false),
            "3", new Type(false, true, false),
            "4", new Type(true, true, false),
            "5", new Type(false, false, true),
            "B", new Type(true, false, true),
            "P", new Type(true, false, false));

    private OrderTypes() {}

    static IntStream tags() {
        return IntStream.concat(
                IntStream.of(OrdType.FIELD, TIME_IN_FORCE, ExpireTime.FIELD, ExpireDate.FIELD),
                NUMBERS.stream().mapToInt(tag -> tag));
    }

    public static void read(Fields order, OrderSide side, List<String> execInsts, OrderTicket ticket) {
        Type type = order.choice(OrdType.FIELD, TYPES);
        Peg peg = peg(execInsts);
        if (peg != null) {
            ticket.peg(peg);
        } else if (order.text(OrdType.FIELD).equals("P") && !execInsts.contains(ROUTE_PEG)) {
            throw new Refusal(OrdType.FIELD, "P needs " + Dialect.name(ExecInst.FIELD) + " M, P, R or U");
        }
        if (type.limit) {
            ticket.limit(order.price(Price.FIELD));
        } else if (order.priceOrZero(Price.FIELD) != 0) {
            throw new Refusal(Price.FIELD, "does not go with a market order");
        } else {
            ticket.market();
        }
        if (type.stop) {
            ticket.stop(order.price(StopPx.FIELD));
        } else if (order.priceOrZero(StopPx.FIELD) != 0) {
            throw new Refusal(StopPx.FIELD, "needs " + Dialect.name(OrdType.FIELD) + " 3 or 4");
        }
        readPegOffset(order, side, ticket);
        readTimeInForce(order, type, ticket);
    }

    /** The tags of an order that came over any protocol, as far as a report has them. */
    public static Map<Integer, String> describe(OrderTermsDecoder terms) {
        InstructionsDecoder is = terms.instructions();
        Map<Integer, String> tags = new TreeMap<>();
        tags.put(Side.FIELD, Codes.of(Codes.SIDES, terms.side()));
        tags.put(OrdType.FIELD, type(is));
        tags.put(TIME_IN_FORCE, is.until() ? GOOD_TILL_DATE : Codes.of(Codes.TIMES_IN_FORCE, terms.timeInForce()));
        if (!is.market() && terms.price() != Prices.NONE) {
            tags.put(Price.FIELD, Prices.format(terms.price()));
        }
        if (is.stop()) {
            tags.put(StopPx.FIELD, amount(OrderField.STOP_PRICE.in(terms)));
        }
        if (is.pegOffset()) {
            long offset = OrderField.PEG_OFFSET.in(terms);
            tags.put(PegOffsetValue.FIELD, amount(terms.side() == OrderSide.BUY ? -offset : offset));
        }
        if (is.until()) {
            tags.put(ExpireTime.FIELD, Timestamps.format(OrderField.EXPIRE_TIME_NS.in(terms)));
        }
        if (is.minQuantity()) {
            tags.put(MinQty.FIELD, Long.toString(OrderField.MIN_QUANTITY.in(terms)));
        }
        if (is.reserve()) {
            tags.put(MaxFloor.FIELD, Integer.toString(terms.show()));
        }
        if (!execInst(is).isEmpty()) {
            tags.put(ExecInst.FIELD, execInst(is));
        }
        if (terms.capacity() == Capacity.CUSTOMER) {
            tags.putAll(Map.of(Rule80A.FIELD, "A", OrderCapacity.FIELD, "A"));
        } else if (terms.capacity() == Capacity.MAKER) {
            tags.putAll(Map.of(Rule80A.FIELD, "S", OrderRestrictions.FIELD, "5"));
        }
        return tags;
    }

    private static @Nullable Peg peg(List<String> execInsts) {
        Peg peg = null;
        for (String code : execInsts) {
            Peg named = PEGS.getOrDefault(code, peg);
            if (peg != null && named != peg) {
                throw new Refusal(ExecInst.FIELD, "may name only one kind of peg");
            }
            peg = named;
        }
        return peg;
    }

    /** FIX adds the difference to the price, so the offset that keeps a buy behind the market is negative. */
    private static void readPegOffset(Fields order, OrderSide side, OrderTicket ticket) {
        order.allowOnly(PegMoveType.FIELD, "0");
        order.allowOnly(PegOffsetType.FIELD, "0");
        long difference = order.priceOrZero(PegOffsetValue.FIELD);
        long offset = side == OrderSide.BUY ? -difference : difference;
        if (offset < 0) {
            throw new Refusal(
                    Reason.BAD_PRICE,
                    PegOffsetValue.FIELD,
                    "is added to the price, so it must be at most 0 for a buy and at least 0 for a sell");
        }
        if (offset > 0) {
            ticket.pegOffset(offset);
        }
    }

    private static void readTimeInForce(Fields order, Type type, OrderTicket ticket) {
        boolean dated = GOOD_TILL_DATE.equals(order.optional(TIME_IN_FORCE));
        TimeInForce given =
                dated ? TimeInForce.GTC : order.choice(TIME_IN_FORCE, TimeInForce.DAY, Codes.TIMES_IN_FORCE);
        if (type.onClose && given != TimeInForce.DAY && given != TimeInForce.ON_CLOSE) {
            throw new Refusal(TIME_IN_FORCE, "must be 0 or 7 for an order on the close");
        }
        ticket.timeInForce(type.onClose ? TimeInForce.ON_CLOSE : given);
        if (dated) {
            ticket.until(expiryNs(order));
        } else if (order.has(ExpireTime.FIELD) || order.has(ExpireDate.FIELD)) {
            int tag = order.has(ExpireTime.FIELD) ? ExpireTime.FIELD : ExpireDate.FIELD;
            throw new Refusal(tag, "needs " + Dialect.name(TIME_IN_FORCE) + " 6");
        }
    }

    private static long expiryNs(Fields order) {
        boolean timed = order.has(ExpireTime.FIELD);
        if (timed == order.has(ExpireDate.FIELD)) {
            throw new Refusal(TIME_IN_FORCE, "6 needs either ExpireTime (126) or ExpireDate (432)");
        }
        try {
            Instant end = timed
                    ? order.time(ExpireTime.FIELD)
                    : LocalDate.parse(order.text(ExpireDate.FIELD), DateTimeFormatter.BASIC_ISO_DATE)
                            .plusDays(1)
                            .atStartOfDay(NewYork.ZONE)
                            .toInstant();
            return ChronoUnit.NANOS.between(Instant.EPOCH, end);
        } catch (DateTimeException | ArithmeticException e) {
            throw new Refusal(timed ? ExpireTime.FIELD : ExpireDate.FIELD, "is not a date within the next year");
        }
    }

    private static String type(InstructionsDecoder is) {
        if (is.stop()) {
            return is.market() ? "3" : "4";
        }
        boolean pegged = is.midpointPeg() || is.primaryPeg() || is.marketPeg();
        return is.market() ? "1" : pegged ? "P" : "2";
    }

    private static String execInst(InstructionsDecoder is) {
        return ((is.midpointPeg() ? "M " : "")
                        + (is.primaryPeg() ? "R " : "")
                        + (is.marketPeg() ? "P " : "")
                        + (is.routePeg() ? ROUTE_PEG + " " : "")
                        + (is.postOnly() ? "6 " : "")
                        + (is.iso() ? Codes.INTERMARKET_SWEEP : ""))
                .strip();
    }

    /** A rejected order may hold any number. */
    private static String amount(long price) {
        return Prices.format(Math.max(price, -Long.MAX_VALUE));
    }
}
