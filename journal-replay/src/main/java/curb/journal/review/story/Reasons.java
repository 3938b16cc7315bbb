package curb.journal.review.story;

import curb.notation.Keywords;
import curb.sbe.Check;
import curb.sbe.Reason;

/** Why an order or a request was turned down, in plain words with the rule. Each follows "because". */
final class Reasons {
    /** The venue's own account of it. A version 0 event has none. */
    record FailedCheck(Check check, String cause) {
        static final FailedCheck NONE = new FailedCheck(Check.NONE, "");
    }

    private Reasons() {}

    static String turnedDown(Reason reason, FailedCheck failed, Life life) {
        if (failed.check == Check.PASSED_OVER) {
            return failed.cause;
        }
        String general =
                switch (failed.check) {
                    case GROSS_CREDIT, NET_CREDIT -> "it was over its member's credit limit (M4)";
                    case PRICE_PROTECTION -> "its price was too far through the market (M5)";
                    default -> turnedDown(reason, life);
                };
        boolean adds = !failed.cause.isEmpty() && reason != Reason.BAD_QUANTITY;
        return general + (adds ? ": " + failed.cause : "");
    }

    static String turnedDown(Reason reason, Life life) {
        return switch (reason) {
            case BLOCKED -> "its member was blocked (B9)";
            case CLOSED ->
                "such an order is not taken at that hour (" + life.rule(stockRule(life, "B2, B3"), "O1", "C3") + ")";
            case HALTED -> "trading was halted (B8)";
            case BAD_PRICE ->
                (life.isConditional() ? "the price or the " + life.trigger().name() + " price" : "the price")
                        + " is out of range or off the tick (" + life.rule("B1", "O1", "C3") + ")";
            case BAD_QUANTITY -> "a quantity is from 1 to 10,000,000 (B1)";
            case UNKNOWN_SYMBOL -> "the symbol is not listed (B1)";
            case UNKNOWN_ORDER -> "the order was no longer open (B5)";
            case NOT_ALLOWED ->
                life.is().quote()
                        ? "a side of a quote is not cancelled or replaced singly (M1)"
                        : "its instructions do not fit each other, the instrument, the hour or the member's rights ("
                                + (life.isCross() ? "O5" : life.rule(stockRule(life, "B1"), "O3", "C3")) + ")";
            case RISK_LIMIT -> "it was over one of its member's limits (B9)";
            case ROUTING -> "the order was away at another venue (R5)";
            case AUCTION ->
                life.isAuctionOnly()
                        ? "the order was frozen for " + life.auction() + " (A2)"
                        : "the order was in an auction (C7)";
            case CAPACITY -> "the venue held as many open orders as it can";
            case DISK_FULL -> "the journal's disk was nearly full";
            default -> "the venue answered " + Keywords.of(reason);
        };
    }

    private static String stockRule(Life life, String otherwise) {
        if (life.isAuctionOnly()) {
            return "A2";
        } else if (life.isPeg()) {
            return "P1";
        } else if (life.isConditional()) {
            return life.trigger().rule();
        }
        return life.is().until() ? "P5" : otherwise;
    }
}
