package curb.tools.scenario;

import curb.protocol.Prices;

/** Something that a scenario must expect if it expects anything: a trade, a route, a rejection or a refusal. */
final class Happening {
    enum Kind {
        TRADE,
        ROUTE,
        REJECTION,
        REFUSAL
    }

    final Kind kind;
    /** As its expectation would be written, after {@code expect}. */
    final String text;

    boolean expected;

    Happening(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
    }

    static String trade(String buyer, String seller, long quantity, long price) {
        return "trade " + buyer + " " + seller + " " + quantity + " " + Prices.format(price);
    }

    static String route(String order, String venue, int quantity, long price) {
        return "route " + order + " " + venue + " " + quantity + " " + Prices.format(price);
    }
}
