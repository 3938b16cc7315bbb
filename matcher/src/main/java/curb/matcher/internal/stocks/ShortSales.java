package curb.matcher.internal.stocks;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Ticks;
import curb.protocol.Prices;
import curb.sbe.Slide;

/** S7: the price test of Regulation SHO. */
public final class ShortSales {
    private ShortSales() {}

    private static boolean isTestInForce(Book book) {
        return book.hasPriceTest() && book.bids().national() != Side.BUY.none();
    }

    /** Whether this order must keep above the NBB now. */
    static boolean isRestricted(Book book, long terms) {
        return isTestInForce(book) && Terms.isShort(terms);
    }

    /** A restricted short sale is handled as not routable. */
    public static boolean isRoutable(Book book, long terms) {
        return Terms.has(terms, Terms.ROUTE) && !isRestricted(book, terms);
    }

    /** One tick above the NBB. It may be above the highest price. */
    static long permittedPrice(Book book) {
        return Ticks.above(book.bids().national());
    }

    /** Whether a resting short sale has shares that are not displayed at its ranked price, or was shown at the bid. */
    static boolean isExposed(OrderStore orders, int order) {
        return Terms.isShort(orders.terms(order))
                && (orders.place(order) == Place.SLID
                        || orders.open(order) > orders.displayed(order)
                        || Terms.has(orders.terms(order), Terms.SHOWN_AT_BID));
    }

    /** Whether an order is cancelled {@code short-sale} instead of moving to the permitted price. */
    static boolean cannotMoveTo(long permittedPrice, long terms) {
        return Terms.slide(terms) == Slide.NONE || permittedPrice > Prices.MAX;
    }

    /** The permitted price while the test is in force, and otherwise 0. */
    public static long floor(Book book) {
        long bid = book.hasPriceTest() ? book.bids().national() : Side.BUY.none();
        return bid == Side.BUY.none() ? 0 : Ticks.above(bid);
    }
}
