package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.matcher.model.Terms.Instruction;
import curb.protocol.Prices;
import curb.sbe.OrderSide;

/** S3, and the bounds of S7. A percentage is rounded inwards to $0.0001, which lets the same prices through. */
final class Caps {
    private Caps() {}

    static long collar(Side side, Instrument.Nbbo nbbo) {
        long national = nbbo.of(side.opposite());
        return national == NONE ? NONE : side.plus(national, Math.max(50 * Prices.CENT, national * 5 / 100));
    }

    static long crossedBand(Side side, Instrument.Nbbo nbbo) {
        long national = nbbo.of(side.opposite());
        return side.plus(national, Math.max(5 * Prices.CENT, national * 5 / 1000));
    }

    static boolean underPriceTest(Order order, long nbb) {
        return order.terms.side() == OrderSide.SHORT && order.instrument.priceTest && nbb != NONE;
    }

    static long permittedPrice(long nbb) {
        return Side.SELL.tickBack(nbb);
    }

    static long reach(Order order, Instrument.Nbbo nbbo, boolean routable) {
        Side side = order.side;
        long reach = order.limitOrCollar();
        if (!order.is(Instruction.ISO)) {
            if (nbbo.crossed()) {
                reach = side.meeker(reach, crossedBand(side, nbbo));
            }
            if (!nbbo.crossed() || routable) {
                reach = side.meeker(reach, order.instrument.away(side.opposite()));
            }
        }
        return underPriceTest(order, nbbo.bid()) ? Math.max(reach, nbbo.bid() + 1) : reach;
    }
}
