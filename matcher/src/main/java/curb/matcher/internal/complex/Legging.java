package curb.matcher.internal.complex;

import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.options.Allocation;

/** C5: a complex order trades with the best price in every leg's book, in whole units: all legs or none. */
final class Legging {
    private final OrderStore orders;
    private final ComplexFills fills;
    private final BookWalk walk;
    private final Allocation allocation;

    Legging(OrderStore orders, ComplexFills fills, BookWalk walk) {
        this.orders = orders;
        this.fills = fills;
        this.walk = walk;
        this.allocation = new Allocation(orders);
    }

    /** The net price that an order on this side could leg at now, or one that no limit reaches. */
    static long price(StrategyBook strategy, Side side) {
        if (units(strategy, side) == 0) {
            return side.opposite().none();
        }
        long net = 0;
        for (int leg = 0; leg < strategy.legCount(); leg++) {
            net += strategy.ratio(leg) * contra(strategy, leg, side).bestShown();
        }
        return net;
    }

    /** Returns false, having done nothing, if it cannot within its limit. */
    boolean trade(StrategyBook strategy, int order) {
        Side side = orders.side(order);
        long net = price(strategy, side);
        if (!side.reaches(orders.limit(order), net)) {
            return false;
        }
        int units = (int) Math.min(orders.open(order), units(strategy, side));
        for (int leg = 0; leg < strategy.legCount(); leg++) {
            HalfBook contra = contra(strategy, leg, side);
            long price = contra.bestShown();
            allocation.inSeries(walk, contra, units * Math.abs(strategy.ratio(leg)));
            for (int i = 0; i < allocation.count(); i++) {
                fills.inLeg(strategy.leg(leg), order, allocation.maker(i), allocation.share(i), price);
            }
        }
        fills.legged(strategy, order, units, net);
        return true;
    }

    private static long units(StrategyBook strategy, Side side) {
        long units = strategy.stockLeg() == StrategyBook.NO_STOCK ? Long.MAX_VALUE : 0;
        for (int leg = 0; leg < strategy.legCount() && units > 0; leg++) {
            HalfBook contra = contra(strategy, leg, side);
            int level = contra.bestShownLevel();
            boolean throughAway = contra.side().isBetter(contra.away(), contra.price(level));
            units = throughAway ? 0 : Math.min(units, contra.shownSize(level) / Math.abs(strategy.ratio(leg)));
        }
        return units;
    }

    private static HalfBook contra(StrategyBook strategy, int leg, Side side) {
        return strategy.leg(leg).contra(strategy.sideIn(leg, side));
    }
}
