package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.matcher.model.Terms.Instruction;
import curb.sbe.Reason;
import curb.sbe.TimeInForce;

/** O3: an order arrives in a series. */
record OptionTrading(Exchange exchange, Steps steps) {
    void arrive(Order order) {
        Side side = order.side;
        Instrument series = order.instrument;
        boolean market = order.is(Instruction.MARKET);
        long limit = market ? Caps.collar(side, series.nbbo()) : order.limit;
        long away = order.is(Instruction.ISO) ? NONE : series.away(side.opposite());
        long reach = side.meeker(limit, away);
        boolean fok = order.terms.timeInForce() == TimeInForce.FOK;
        if (limit == NONE || (fok && available(order, reach) < order.open)) {
            steps.cancel(order, Reason.UNFILLED);
            return;
        }
        exchange.reachedIf(fok, Corner.O3_FOK_FILLED);
        trade(order, reach);
        if (order.open == 0) {
            return;
        }
        exchange.reachedIf(
                market && reach == limit && series.bestRanked(side.opposite()) != NONE, Corner.O3_COLLAR_BINDS);
        if (market || order.terms.immediate()) {
            steps.cancel(order, Reason.UNFILLED);
        } else if (away != NONE && side.reaches(limit, away)) {
            steps.cancel(order, Reason.WOULD_LOCK);
        } else {
            steps.rest(order, limit, limit, order.open, null);
        }
    }

    void trade(Order order, long reach) {
        Instrument series = order.instrument;
        Side other = order.side.opposite();
        while (order.open > 0) {
            long price = series.bestRanked(other);
            if (price == NONE || !order.side.reaches(reach, price)) {
                return;
            }
            long away = series.away(other);
            exchange.reachedIf(away != NONE && order.side.beyond(price, away), Corner.O3_ISO_TRADES_THROUGH);
            exchange.reachedIf(series.multiplier() == 10, Corner.O2_MINI_TRADES);
            for (Allocation.Share share : Allocation.inSeries(exchange, series, other, price, order.open)) {
                steps.trade(share.order(), true, order, share.quantity(), price);
            }
        }
    }

    private static long available(Order order, long reach) {
        return order.instrument.book.stream()
                .filter(resting -> resting.side != order.side && order.side.reaches(reach, resting.ranked))
                .mapToLong(resting -> resting.open)
                .sum();
    }
}
