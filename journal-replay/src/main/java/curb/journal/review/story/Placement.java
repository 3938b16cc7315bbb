package curb.journal.review.story;

import curb.notation.Keywords;
import curb.protocol.Prices;
import curb.sbe.Move;
import curb.sbe.OrderSide;
import curb.sbe.RepricedDecoder;
import java.util.function.Supplier;

/** Says where an order has come to rest or to wait, and why there. */
final class Placement {
    private Placement() {}

    /** Of an order that has arrived, and of which no event has said where it went. */
    static String arrived(Life life, Scene scene, boolean crossRequested, boolean auctionStarted) {
        if (crossRequested) {
            return "waiting, while the venue asks for a market in the series (O5)";
        }
        if (scene.hasAuction(life.instrumentId())) {
            return auctionStarted
                    ? "started an auction, and waits for its end (C7)"
                    : "waiting in the auction that is running (C7)";
        }
        return rested(life);
    }

    /** At its limit, or as a peg. */
    private static String rested(Life life) {
        String open = "rested: " + life.order().leaves() + " ";
        String limit = Prices.format(life.order().limit());
        if (life.is().routePeg()) {
            return open + "as a Route Peg, for orders that are about to be routed (R2)";
        }
        if (life.isPeg()) {
            return open + "hidden, pegged to " + PegPrice.target(life) + ", within its limit of " + limit + " (P1)";
        }
        String reserve = life.is().reserve()
                ? ", " + life.terms().show() + " at a time (B4, B6)"
                : " (" + life.rule("B4", "O4", "C6") + ")";
        return open + (life.is().hidden() ? "hidden, ranked" : "ranked and shown") + " at its limit, " + limit
                + reserve;
    }

    static String waiting(Life life) {
        if (life.isConditional()) {
            return "waiting off the book, for a last sale at or "
                    + (life.buys() == life.trigger().buysOnARise() ? "above " : "below ") + life.triggerPrice() + " ("
                    + life.trigger().rule() + ")";
        }
        return "waiting off the book, for " + life.auction() + (life.isAuctionOnly() ? " (A2)" : " (A6)");
    }

    static String triggered(Life life, long salePrice, Scene scene, long nowNs) {
        TriggerWords words = life.trigger();
        return "triggered: " + scene.sales.describe(life.instrumentId(), salePrice, nowNs) + " at "
                + Prices.format(salePrice) + " reached its " + words.name() + " price of " + life.triggerPrice()
                + ", so it arrives as a new order (" + words.rule() + ", P6); "
                + scene.nbbo(life.instrumentId(), scene::live);
    }

    /** It must be asked before the blotter has the event. The text is for the unit's end. */
    static Supplier<String> repriced(Life life, RepricedDecoder event, Scene scene, String cause) {
        int instrumentId = life.instrumentId();
        String prices = "ranked " + Prices.format(event.ranked())
                + (event.shown() == Prices.NONE ? ", hidden" : ", shown " + Prices.format(event.shown()));
        String sliding = ", because " + scene.away.describe(instrumentId, !life.buys())
                + (life.is().hidden() ? " (S5" : " (S4");
        Move move = event.move();
        if (move == Move.ADVANCED || move == Move.RETREATED) {
            String banded = bandMove(life, event, scene);
            Supplier<String> why = banded.isEmpty() ? shortSaleOr(sliding, life, move, scene) : () -> banded;
            // The NBBO that moves a resting order is the one that the command leaves.
            return () -> Keywords.of(move) + ": " + prices + why.get() + ", S10)" + cause + "; "
                    + scene.nbbo(instrumentId, scene::published);
        }
        String text =
                switch (move) {
                            case SHORT_SALE ->
                                "moved: " + prices + ", because the price test keeps a short sale above the NBB (S7)";
                            case PRICE_BAND ->
                                "moved: " + prices + ", because its limit is beyond " + PriceBands.name(life.buys())
                                        + " (V2)";
                            case POSTED -> "rested: " + prices + ", at its limit, " + postedAfter(life);
                            default -> "slid: " + prices + sliding + ")";
                        }
                        + "; " + scene.nbbo(instrumentId, life.order().isWaiting() ? scene::live : scene::now);
        return () -> text;
    }

    private static String postedAfter(Life life) {
        if (!life.order().isWaiting()) {
            return "on its return from routing (R3)";
        }
        return life.isConditional()
                ? "as an ordinary order now that it is triggered ("
                        + life.trigger().rule() + ")"
                : "now that the halt is over (A6)";
    }

    /** Empty unless the band set its new price, or has let it go. */
    private static String bandMove(Life life, RepricedDecoder event, Scene scene) {
        boolean buys = life.buys();
        long band = scene.bands.of(life.instrumentId(), buys);
        long before = life.order().ranked();
        String now = ", because " + PriceBands.name(buys) + " moved to " + Prices.format(band) + " (V2";
        if (event.move() == Move.RETREATED) {
            return band != Prices.NONE && (buys ? before > band : before < band) ? now : "";
        }
        if (before
                == scene.bands.movedFrom(
                        life.instrumentId(), buys, event.report().timeNs())) {
            return band == Prices.NONE ? ", because the bands were lifted (V2" : now;
        }
        return event.ranked() == band && band != life.order().limit()
                ? ", as far as " + PriceBands.name(buys) + " (V2"
                : "";
    }

    private static Supplier<String> shortSaleOr(String sliding, Life life, Move move, Scene scene) {
        long rankedBefore = life.order().ranked();
        boolean tested = life.order().side() == OrderSide.SHORT && scene.hasPriceTest(life.instrumentId());
        return () -> {
            long nbb = scene.published(life.instrumentId()).nationalBid();
            boolean shortSale = tested && nbb != Prices.NONE && (move == Move.ADVANCED || rankedBefore <= nbb);
            return shortSale
                    ? ", because the price test was on and the NBB was " + Prices.format(nbb) + " (S7"
                    : sliding;
        };
    }
}
