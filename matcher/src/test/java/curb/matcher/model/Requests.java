package curb.matcher.model;

import curb.matcher.model.Terms.Instruction;
import curb.sbe.Flag;
import curb.sbe.Reason;
import java.util.Set;
import java.util.function.Consumer;

/** What a member asks for: a new order, a cancel or a replace (B5). */
record Requests(
        Exchange exchange, Steps steps, Checks checks, Arrival arrival, OptionTrading options, Auctions auctions) {
    void newOrder(Account member, long id, Terms terms) {
        Set<Reason> reasons = checks.against(member, terms, terms.quantity(), terms.price());
        if (member.openOrders.size() >= member.maxOpen) {
            reasons.add(Reason.RISK_LIMIT);
        }
        if (!reasons.isEmpty()) {
            exchange.out.tell(member, "Rejected", id, reasons, terms);
            return;
        }
        Order order = new Order(member, id, exchange.instrument(terms.instrumentId()), terms);
        member.openOrders.add(order);
        exchange.out.tell(member, "Accepted", id, terms);
        arrive(order);
    }

    private void arrive(Order order) {
        if (order.instrument instanceof Strategy strategy) {
            auctions.arrive(strategy, order);
        } else if (order.instrument instanceof OptionSeries) {
            options.arrive(order);
        } else {
            arrival.arriveAsNew(order);
        }
    }

    void cancel(Account member, long id) {
        withOrder(member, id, order -> steps.cancelNowOrOnReturn(order, Reason.USER));
    }

    void replace(Account member, long id, int total, long limit) {
        withOrder(member, id, order -> replace(order, total, limit));
    }

    private void replace(Order order, int total, long limit) {
        Set<Reason> reasons = checks.against(order.member, order.terms, total, limit);
        if (order.isAway()) {
            reasons.add(Reason.ROUTING);
        }
        if (order.inCross) {
            exchange.reached(Corner.O5_REPLACE_REFUSED);
            reasons.add(Reason.NOT_ALLOWED);
        }
        if (order.inAuction) {
            reasons.add(Reason.AUCTION);
        }
        exchange.reachedIf(reasons.isEmpty() && order.is(Instruction.REVERSED), Corner.C1_REVERSED_REPLACE);
        exchange.reachedIf(
                reasons.contains(Reason.RISK_LIMIT) && order.instrument instanceof Strategy,
                Corner.C3_REPLACE_OVER_LIMIT);
        int filled = order.total - order.open;
        if (!reasons.isEmpty()) {
            exchange.out.refuse(order.id, reasons);
        } else if (total <= filled) {
            exchange.reached(Corner.B5_REPLACE_CANCELS);
            steps.cancel(order, Reason.USER);
        } else if (order.terms.turned(limit) == order.limit && total <= order.total) {
            exchange.reached(Corner.B5_REPLACE_KEEPS_PRIORITY);
            steps.reduce(order, order.total - total);
            exchange.out.tell(order.member, "Replaced", order.id, limit, total, order.open, Flag.ON);
        } else {
            steps.leaveBook(order);
            order.limit = order.terms.turned(limit);
            order.total = total;
            order.open = total - filled;
            exchange.out.tell(order.member, "Replaced", order.id, limit, total, order.open, Flag.OFF);
            arrive(order);
        }
    }

    private void withOrder(Account member, long id, Consumer<Order> action) {
        member.openOrders.stream()
                .filter(order -> order.id == id)
                .findFirst()
                .ifPresentOrElse(action, () -> exchange.out.refuse(id, Set.of(Reason.UNKNOWN_ORDER)));
    }
}
