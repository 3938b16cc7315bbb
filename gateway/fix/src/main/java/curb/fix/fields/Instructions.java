package curb.fix.fields;

import static curb.fix.session.Codes.AUCTION_INST;
import static curb.fix.session.Codes.CANCEL_IF_CROSSED;
import static curb.fix.session.Codes.DISPLAY_INDICATOR;
import static curb.fix.session.Codes.MAX_REMOVE_PCT;
import static curb.fix.session.Codes.PREVENT_MATCH;
import static curb.fix.session.Codes.ROUTING_INST;

import curb.fix.session.Codes;
import curb.protocol.OrderTicket;
import curb.sbe.Capacity;
import curb.sbe.OrderSide;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecInst;
import quickfix.field.MaxFloor;
import quickfix.field.MinQty;
import quickfix.field.OrdType;
import quickfix.field.OrderCapacity;
import quickfix.field.OrderRestrictions;
import quickfix.field.Rule80A;
import quickfix.field.TimeInForce;

/** The tags for the rulebook's order types. Whether they fit the instrument, and each other, is the venue's to say. */
public final class Instructions {
    public static final int MAX_QUANTITY = 10_000_000;

    private static final int[] TAGS = IntStream.concat(
                    OrderTypes.tags(),
                    IntStream.of(
                            ExecInst.FIELD,
                            MaxFloor.FIELD,
                            MinQty.FIELD,
                            ROUTING_INST,
                            MAX_REMOVE_PCT,
                            DISPLAY_INDICATOR,
                            PREVENT_MATCH,
                            CANCEL_IF_CROSSED,
                            AUCTION_INST,
                            CustomerOrFirm.FIELD,
                            Rule80A.FIELD,
                            OrderCapacity.FIELD,
                            OrderRestrictions.FIELD))
            .toArray();

    private static final Map<Integer, String> DEFAULTS = Map.of(
            OrdType.FIELD,
            "2",
            TimeInForce.FIELD,
            "0",
            ROUTING_INST,
            "B",
            DISPLAY_INDICATOR,
            "V",
            CANCEL_IF_CROSSED,
            "N");

    /** Those whose 0 means the same as their absence. */
    private static final Set<Integer> NUMBERS = Set.of(MaxFloor.FIELD, MinQty.FIELD, MAX_REMOVE_PCT);

    @SuppressWarnings("UnnecessaryLambda") // A method reference would not let the tables infer their type.
    private static final Consumer<OrderTicket> NOTHING = ticket -> {};

    private static final Map<String, Consumer<OrderTicket>> EXEC_INSTS = Map.of(
            Codes.INTERMARKET_SWEEP,
            OrderTicket::iso,
            "6",
            OrderTicket::postOnly,
            OrderTypes.ROUTE_PEG,
            OrderTicket::routePeg,
            "M",
            NOTHING,
            "P",
            NOTHING,
            "R",
            NOTHING);

    private static final Map<String, Consumer<OrderTicket>> ROUTINGS =
            Map.of("B", NOTHING, "P", OrderTicket::postOnly, "Q", NOTHING, "R", OrderTicket::route);

    private static final Map<String, Consumer<OrderTicket>> DISPLAYS = Map.of(
            "V",
            NOTHING,
            "v",
            NOTHING,
            "S",
            NOTHING,
            "M",
            ticket -> ticket.slide(Slide.MULTI),
            "L",
            ticket -> ticket.slide(Slide.LOCK),
            "R",
            ticket -> ticket.slide(Slide.NONE),
            "I",
            OrderTicket::hidden,
            "r",
            ticket -> ticket.hidden().slide(Slide.NONE));

    private static final Map<String, Consumer<OrderTicket>> IF_CROSSED =
            Map.of("Y", OrderTicket::noCross, "N", NOTHING);

    private static final Map<String, Consumer<OrderTicket>> AUCTIONS =
            Map.of("N", OrderTicket::doNotAuction, "S", OrderTicket::sweep);

    private static final Map<String, SelfTrade> PREVENTIONS = atEitherLevel(
            Map.of("N", SelfTrade.NEWEST, "O", SelfTrade.OLDEST, "B", SelfTrade.BOTH, "D", SelfTrade.DECREMENT));

    private static final Map<String, Capacity> CUSTOMER_OR_FIRM = Map.of("0", Capacity.CUSTOMER, "1", Capacity.FIRM);

    private static final Map<String, Capacity> RULE_80A = Map.of(
            "A", Capacity.CUSTOMER,
            "I", Capacity.CUSTOMER,
            "P", Capacity.FIRM,
            "R", Capacity.FIRM,
            "S", Capacity.MAKER);

    private static final Map<String, Capacity> ORDER_CAPACITIES = Map.of(
            "A", Capacity.CUSTOMER,
            "I", Capacity.CUSTOMER,
            "G", Capacity.FIRM,
            "P", Capacity.FIRM,
            "R", Capacity.FIRM);

    private Instructions() {}

    /** Every tag that gives an instruction. */
    public static IntStream tags() {
        return IntStream.of(TAGS);
    }

    public static void read(Fields order, OrderSide side, OrderTicket ticket) {
        String execInst = order.optional(ExecInst.FIELD);
        List<String> execInsts = execInst == null ? List.of() : List.of(execInst.split(" ", -1));
        execInsts.forEach(
                code -> Fields.choose(ExecInst.FIELD, code, EXEC_INSTS).accept(ticket));
        OrderTypes.read(order, side, execInsts, ticket);
        ticket.selfTrade(order.choice(PREVENT_MATCH, SelfTrade.ALLOW, PREVENTIONS))
                .capacity(capacity(order));
        order.choice(ROUTING_INST, NOTHING, ROUTINGS)
                .andThen(order.choice(DISPLAY_INDICATOR, NOTHING, DISPLAYS))
                .andThen(order.choice(CANCEL_IF_CROSSED, NOTHING, IF_CROSSED))
                .andThen(order.choice(AUCTION_INST, NOTHING, AUCTIONS))
                .accept(ticket);
        if ("Q".equals(order.optional(ROUTING_INST))) {
            ticket.partialPostOnly(order.has(MAX_REMOVE_PCT) ? order.whole(MAX_REMOVE_PCT, 0, 100) : 0);
        }
        int minimum = order.has(MinQty.FIELD) ? order.whole(MinQty.FIELD, 0, MAX_QUANTITY) : 0;
        if (minimum > 0) {
            ticket.minQuantity(minimum);
        }
        // As at Cboe, 0 shows the whole order.
        int shown = order.has(MaxFloor.FIELD) ? order.whole(MaxFloor.FIELD, 0, MAX_QUANTITY) : 0;
        if (shown > 0) {
            ticket.show(shown);
        }
    }

    /** B5: a replace keeps the order's instructions. It may repeat them, or leave them out. */
    public static void requireUnchanged(Fields replace, Map<Integer, String> order) {
        for (int tag : TAGS) {
            String value = replace.optional(tag);
            if (value != null && !isSame(tag, value, order.get(tag))) {
                throw new Refusal(tag, "cannot be changed; a replace changes only the price and the quantity");
            }
        }
    }

    /** Those that the order has beyond a plain limit order's, for when the venue says that they do not fit. */
    public static List<Integer> given(Map<Integer, String> order) {
        return Arrays.stream(TAGS)
                .filter(tag -> order.containsKey(tag) && !isSame(tag, order.get(tag), null))
                .boxed()
                .toList();
    }

    public static Capacity capacity(Fields order) {
        if (order.has(OrderRestrictions.FIELD)) {
            order.allowOnly(OrderRestrictions.FIELD, "5");
            if (order.choice(OrderCapacity.FIELD, Capacity.FIRM, ORDER_CAPACITIES) != Capacity.FIRM) {
                throw new Refusal(OrderCapacity.FIELD, "must be a principal's for a market maker");
            }
            return Capacity.MAKER;
        }
        Capacity stated = order.choice(CustomerOrFirm.FIELD, Capacity.FIRM, CUSTOMER_OR_FIRM);
        Capacity capacity =
                order.choice(OrderCapacity.FIELD, order.choice(Rule80A.FIELD, stated, RULE_80A), ORDER_CAPACITIES);
        if (order.has(CustomerOrFirm.FIELD) && (stated == Capacity.CUSTOMER) != (capacity == Capacity.CUSTOMER)) {
            throw new Refusal(CustomerOrFirm.FIELD, "contradicts Rule80A (47)");
        }
        return capacity;
    }

    /** The other is null where the order has no such tag. */
    private static boolean isSame(int tag, String value, @Nullable String other) {
        if (NUMBERS.contains(tag) || OrderTypes.NUMBERS.contains(tag)) {
            try {
                return new BigDecimal(value).compareTo(other == null ? BigDecimal.ZERO : new BigDecimal(other)) == 0;
            } catch (NumberFormatException e) {
                return false;
            }
        }
        return value.equals(other == null ? DEFAULTS.get(tag) : other);
    }

    /** Cboe's second character is F for the firm or M for its participant identifier. Here both are the member. */
    private static Map<String, SelfTrade> atEitherLevel(Map<String, SelfTrade> modifiers) {
        Map<String, SelfTrade> codes = new HashMap<>(modifiers);
        modifiers.forEach((code, prevention) -> codes.putAll(Map.of(code + "F", prevention, code + "M", prevention)));
        return Map.copyOf(codes);
    }
}
