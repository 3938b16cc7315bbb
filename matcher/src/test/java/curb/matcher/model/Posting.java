package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.matcher.model.Terms.Instruction;
import curb.protocol.Prices;
import curb.sbe.Move;
import curb.sbe.Reason;
import curb.sbe.Slide;

/** S2 step 6: a remainder is priced (S4, S5, S7), checked against our own book (S9), and rests. */
record Posting(Exchange exchange, Steps steps) {
    /** @param atLimit what to report if it rests at its limit; null for nothing */
    void post(Order order, long notedNbb, Move atLimit) {
        Side side = order.side;
        long away = order.instrument.away(side.opposite());
        boolean reachesAway = away != NONE && side.reaches(order.limit, away);
        boolean crossesAway = reachesAway && order.limit != away;
        boolean slides = order.is(Instruction.HIDDEN) ? crossesAway : reachesAway && !order.is(Instruction.ISO);
        if (Caps.underPriceTest(order, notedNbb) && order.limit <= notedNbb) {
            postAtPermittedPrice(order, Caps.permittedPrice(notedNbb));
        } else if (slides) {
            slide(order, away, crossesAway);
        } else {
            restUnlessOurBookIsInTheWay(order, order.limit, order.limit, atLimit);
        }
    }

    void restUnlessOurBookIsInTheWay(Order order, long ranked, long shown, Move move) {
        Side side = order.side;
        long shownOffer = order.instrument.bestShown(side.opposite());
        long rankedOffer = order.instrument.bestRanked(side.opposite());
        if ((shownOffer != NONE && side.reaches(ranked, shownOffer))
                || (rankedOffer != NONE && side.beyond(ranked, rankedOffer))) {
            steps.cancel(order, order.terms.postsOnly() ? Reason.WOULD_REMOVE : Reason.CROSSED_MARKET);
        } else {
            steps.rest(order, ranked, shown, order.fullDisplay(), move);
        }
    }

    private void postAtPermittedPrice(Order order, long permitted) {
        exchange.reachedIf(permitted > Prices.MAX, Corner.S7_PERMITTED_TOO_HIGH);
        if (order.terms.slide() == Slide.NONE || permitted > Prices.MAX) {
            steps.cancel(order, Reason.SHORT_SALE);
        } else {
            restUnlessOurBookIsInTheWay(order, permitted, permitted, Move.SHORT_SALE);
        }
    }

    private void slide(Order order, long away, boolean crosses) {
        Slide slide = order.terms.slide();
        long shown = order.side.tickBack(away);
        boolean unshowable = !order.is(Instruction.HIDDEN) && !Checks.isValidPrice(shown);
        exchange.reachedIf(unshowable, Corner.S4_SHOWN_OUTSIDE_VALID_PRICES);
        if (slide == Slide.NONE || (slide == Slide.LOCK && crosses) || unshowable) {
            steps.cancel(order, Reason.WOULD_LOCK);
        } else {
            restUnlessOurBookIsInTheWay(order, away, shown, Move.SLID);
        }
    }
}
