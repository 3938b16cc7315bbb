package curb.journal.audit;

import curb.protocol.Prices;
import curb.protocol.codec.OrderField;
import curb.sbe.CallAuction;
import curb.sbe.InstructionsDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.Slide;
import curb.sbe.TimeInForce;
import java.util.Locale;

/** An open stock order: its terms as the member gave them, and what the events have said of it since. */
final class Order {
    enum Place {
        /** On the book or among the pegs, or arriving there. */
        BOOK,
        /** For an auction (A2, A6). */
        WAITING,
        UNTRIGGERED,
        /** About to arrive: triggered, let go by an auction, or back from routing. */
        DUE,
        AWAY
    }

    enum Peg {
        NONE,
        MIDPOINT,
        PRIMARY,
        MARKET
    }

    final Stock stock;
    final Side side;
    /** Marked {@code short}, and so not {@code exempt}. */
    final boolean shortSale;

    final boolean market;
    final boolean iso;
    final boolean routable;
    final boolean routePeg;
    final Peg peg;
    final long offset;

    /** Only such a hidden order advances (S5, S7). */
    final boolean advancesUnseen;

    /** {@link Prices#NONE} for a market order. */
    long limit;

    long ranked;
    Place place;

    boolean untriggered;

    int leaves;
    /** Kept while the order waits for a refill, or leaves the book to retreat. */
    long shownPrice = Prices.NONE;

    int displayed;
    /** Kept from when it is first routed. */
    long collar = Prices.NONE;

    int unansweredRoutes;

    private final String member;
    private final long id;
    private final String name;
    private final OrderSide mark;
    private final TimeInForce timeInForce;
    private final int minQuantity;

    Order(Stock stock, String member, long id, NewOrderDecoder command) {
        OrderTermsDecoder terms = command.terms();
        this.stock = stock;
        this.member = member;
        this.id = id;
        name = terms.name();
        mark = terms.side();
        side = Side.of(mark);
        shortSale = mark == OrderSide.SHORT;
        leaves = terms.quantity();
        InstructionsDecoder is = terms.instructions();
        market = is.market();
        iso = is.iso();
        routable = is.route();
        routePeg = is.routePeg();
        peg = is.midpointPeg() ? Peg.MIDPOINT : is.primaryPeg() ? Peg.PRIMARY : is.marketPeg() ? Peg.MARKET : Peg.NONE;
        offset = is.pegOffset() ? command.pegOffset() : 0;
        minQuantity = is.minQuantity() ? command.minQuantity() : 0;
        advancesUnseen = shortSale && is.hidden() && terms.slide() == Slide.MULTI;
        timeInForce = terms.timeInForce();
        limit = market ? Prices.NONE : terms.price();
        ranked = limit;
        untriggered = OrderField.isConditional(terms);
        place = Place.BOOK;
    }

    /** A recorded order (H1). No rule applies to it, so it is followed only as it is displayed, and is never open. */
    Order(Stock stock, Side side, long price) {
        this.stock = stock;
        this.side = side;
        member = "history";
        id = 0;
        name = "order";
        mark = side == Side.BUY ? OrderSide.BUY : OrderSide.SELL;
        shortSale = false;
        market = false;
        iso = false;
        routable = false;
        routePeg = false;
        peg = Peg.NONE;
        offset = 0;
        minQuantity = 0;
        advancesUnseen = false;
        timeInForce = TimeInForce.GTC;
        limit = price;
        ranked = price;
        place = Place.BOOK;
    }

    boolean isOpen() {
        return leaves > 0;
    }

    boolean isPeg() {
        return peg != Peg.NONE;
    }

    boolean isAuctionOnly() {
        return timeInForce == TimeInForce.ON_OPEN || timeInForce == TimeInForce.ON_CLOSE;
    }

    boolean takesPartIn(CallAuction auction) {
        if (isAuctionOnly()) {
            return auction == (timeInForce == TimeInForce.ON_OPEN ? CallAuction.OPENING : CallAuction.CLOSING);
        }
        return (place == Place.WAITING || place == Place.BOOK) && !isPeg() && !routePeg;
    }

    /** Its minimum (P3) as it was before a fill of that much. */
    int minimumBefore(int filled) {
        return Math.min(minQuantity, leaves + filled);
    }

    /** As in {@code A's buy b1}. */
    @Override
    public String toString() {
        return member + "'s " + mark.name().toLowerCase(Locale.ROOT) + " " + (name.isEmpty() ? "@" + id : name);
    }
}
