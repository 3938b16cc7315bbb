package curb.journal.review.story;

import curb.journal.review.Market;
import curb.protocol.Prices;

/** How far an incoming stock or option order could trade, and which of its limit and the caps of S3 and V2 set that. */
record Reach(long price, String cause) {
    private static final long LEAST_COLLAR = 50 * Prices.CENT;
    private static final int COLLAR_DIVISOR = 20;
    private static final long LEAST_BAND = 5 * Prices.CENT;
    private static final int BAND_DIVISOR = 200;

    /** As it follows "within its reach". */
    static String describe(Life life, Scene scene, Market met) {
        boolean buys = life.buys();
        if (life.isPeg()) {
            PegPrice peg = PegPrice.of(life, met, scene);
            return peg == null
                    ? ", for a peg has no price unless the NBB is below the NBO"
                    : ", its peg price of " + peg;
        }
        Reach reach = new Reach(life.order().limit(), "its limit");
        if (life.is().market()) {
            long national = opposite(life.isConditional() ? met : life.onEntry(), buys);
            if (national == Prices.NONE) {
                return ", with no " + (buys ? "NBO" : "NBB") + " to set its collar";
            }
            reach = new Reach(
                    beyond(national, buys, LEAST_COLLAR, COLLAR_DIVISOR),
                    "the collar set by " + Prices.format(national));
        }
        long priceBand = scene.bands.of(life.instrumentId(), buys);
        if (priceBand != Prices.NONE) {
            reach = reach.capped(buys, priceBand, PriceBands.name(buys));
        }
        Market market = life.isConditional() ? met : scene.now(life.instrumentId());
        boolean banded = market.isCrossed() && life.kind() == Life.Kind.STOCK;
        long away = scene.away.best(life.instrumentId(), !buys);
        if (!life.is().iso() && banded) {
            long band = beyond(opposite(market, buys), buys, LEAST_BAND, BAND_DIVISOR);
            reach = reach.capped(buys, band, "the cap in a crossed market");
        }
        if (!life.is().iso() && away != Prices.NONE && (!banded || life.is().route())) {
            String quoted = scene.away.describe(life.instrumentId(), !buys);
            reach = reach.capped(buys, away, quoted + ", which it could not trade through");
        }
        // A collar below the lowest price holds a sell back from nothing.
        return reach.price <= 0 ? "" : " of " + Prices.format(reach.price) + ": " + reach.cause;
    }

    private Reach capped(boolean buys, long cap, String why) {
        return (buys ? cap < price : cap > price) ? new Reach(cap, why) : this;
    }

    private static long opposite(Market market, boolean buys) {
        return buys ? market.nationalAsk() : market.nationalBid();
    }

    private static long beyond(long price, boolean buys, long atLeast, int divisor) {
        long distance = Math.max(atLeast, price / divisor);
        return buys ? price + distance : price - distance;
    }
}
