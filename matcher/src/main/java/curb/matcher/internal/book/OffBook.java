package curb.matcher.internal.book;

import static java.util.Objects.requireNonNull;

import curb.protocol.codec.OrderField;
import curb.sbe.CallAuction;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The orders of half a stock that are live but not on its book: those that wait for an auction or a trigger,
 * and all pegs.
 */
public final class OffBook {
    /** Market orders have no price, so all of them queue at this one. */
    private static final long ANY_PRICE = 1;

    private final OrderStore orders;
    private final Map<CallAuction, PriceQueues> limits = new EnumMap<>(CallAuction.class);
    private final Map<CallAuction, PriceQueues> markets = new EnumMap<>(CallAuction.class);
    private final Map<OrderField, PriceQueues> untriggered = new EnumMap<>(OrderField.class);
    private final PegGroups pegs;
    private final RoutePegQueue routePegs;

    OffBook(Side side, OrderStore orders, Levels levels) {
        this.orders = orders;
        for (CallAuction auction : List.of(CallAuction.OPENING, CallAuction.CLOSING, CallAuction.REOPENING)) {
            limits.put(auction, new PriceQueues(side, orders, levels));
            markets.put(auction, new PriceQueues(side, orders, levels));
        }
        for (OrderField field : OrderValues.FIELDS) {
            if (OrderValues.has(Terms.CONDITIONAL, field)) {
                untriggered.put(field, new PriceQueues(side.opposite(), orders, levels));
            }
        }
        pegs = new PegGroups(side, orders, levels);
        routePegs = new RoutePegQueue(side, orders);
    }

    /** The limit orders that wait for that auction. */
    public PriceQueues limits(CallAuction auction) {
        return requireNonNull(limits.get(auction));
    }

    /** The market orders that do, all on one level. */
    public PriceQueues markets(CallAuction auction) {
        return requireNonNull(markets.get(auction));
    }

    public boolean anyWaitsFor(CallAuction auction) {
        return !limits(auction).isEmpty() || !markets(auction).isEmpty();
    }

    /** The conditional orders of one kind, by trigger price: buys from the lowest, and sells from the highest. */
    public PriceQueues untriggered(OrderField trigger) {
        return requireNonNull(untriggered.get(trigger));
    }

    public PegGroups pegs() {
        return pegs;
    }

    RoutePegQueue routePegs() {
        return routePegs;
    }

    void add(int order, int place) {
        if (place == Place.PEG) {
            pegs.add(order);
        } else if (place == Place.UNTRIGGERED) {
            waiting(order).add(order, orders.values().triggerPrice(order, orders.terms(order)), place);
        } else {
            boolean market = Terms.has(orders.terms(order), Terms.MARKET);
            waiting(order).add(order, market ? ANY_PRICE : orders.limit(order), place);
        }
    }

    void withdraw(int order, int quantity) {
        if (orders.place(order) == Place.PEG) {
            pegs.withdraw(order, quantity);
        } else {
            waiting(order).withdraw(order, quantity);
        }
    }

    private PriceQueues waiting(int order) {
        long terms = orders.terms(order);
        if (Terms.has(terms, Terms.CONDITIONAL)) {
            return untriggered(OrderField.trigger(terms));
        }
        CallAuction auction =
                switch (Terms.timeInForce(terms)) {
                    case ON_OPEN -> CallAuction.OPENING;
                    case ON_CLOSE -> CallAuction.CLOSING;
                    default -> CallAuction.REOPENING;
                };
        return Terms.has(terms, Terms.MARKET) ? markets(auction) : limits(auction);
    }
}
