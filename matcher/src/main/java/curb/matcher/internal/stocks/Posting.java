package curb.matcher.internal.stocks;

import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.Resting;
import curb.matcher.internal.basics.Versions;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Watchlists;
import curb.protocol.Prices;
import curb.sbe.Move;
import curb.sbe.Reason;
import curb.sbe.Slide;
import org.jspecify.annotations.Nullable;

/** S2, step 6: a remainder is priced (S4, S5, S7), checked against our own book (S9), and rests. */
public final class Posting {
    private static final long POSTING = Terms.POST_ONLY | Terms.PARTIAL_POST_ONLY;

    private final OrderStore orders;
    private final OpenOrders openOrders;
    private final Resting resting;
    private final Versions versions;

    public Posting(Basics basics, Versions versions) {
        orders = basics.orders();
        openOrders = basics.openOrders();
        resting = basics.resting();
        this.versions = versions;
    }

    /** S7's floor for this order as the market stands, or 0 if it has none. Note it before the order trades. */
    public static long shortSaleFloor(Book book, long terms) {
        return Terms.isShort(terms) ? ShortSales.floor(book) : 0;
    }

    /**
     * The limit is the working one. {@code atLimit} is what the member is told if the order rests there, if anything.
     */
    public void post(Book book, int order, long terms, long limit, long shortSaleFloor, @Nullable Move atLimit) {
        Side side = Terms.side(terms);
        long away = book.contra(side).away();
        if (limit < shortSaleFloor) {
            if (ShortSales.cannotMoveTo(shortSaleFloor, terms)) {
                openOrders.cancel(order, Reason.SHORT_SALE);
            } else {
                postAt(book, order, shortSaleFloor, Place.ON_BOOK, Move.SHORT_SALE, Prices.NONE);
            }
        } else if (!book.isNational() || !DisplayPriceSliding.applies(side, terms, limit, away)) {
            postAt(book, order, limit, Place.ON_BOOK, atLimit, Prices.NONE);
        } else if (DisplayPriceSliding.cannotSlide(side, terms, limit, away)) {
            openOrders.cancel(order, Reason.WOULD_LOCK);
        } else if (Terms.isHidden(terms)) {
            postAt(book, order, away, Place.ON_BOOK, Move.SLID, Prices.NONE);
        } else if (Terms.has(terms, POSTING)
                && versions.hasRules2()
                && side.reaches(limit, book.contra(side).bestShown())) {
            openOrders.cancel(order, Reason.WOULD_REMOVE);
        } else {
            postAt(book, order, away, Place.SLID, Move.SLID, Prices.NONE);
        }
    }

    /** S9: we never slide an order to avoid our own book. {@code wasShown} is its price before it left the book. */
    void postAt(Book book, int order, long ranked, int place, @Nullable Move move, long wasShown) {
        long terms = orders.terms(order);
        Side side = Terms.side(terms);
        HalfBook contra = book.contra(side);
        if (contra.isReachedBy(ranked)
                && (side.reaches(ranked, contra.bestShown()) || side.isBetter(ranked, contra.bestRanked()))) {
            openOrders.cancel(order, Terms.has(terms, POSTING) ? Reason.WOULD_REMOVE : Reason.CROSSED_MARKET);
            return;
        }
        resting.post(book, order, side, ranked, place, resting.fullDisplay(order, terms), move);
        noteShown(book, order, wasShown);
        if (move != null || ShortSales.isExposed(orders, order)) {
            watch(book, order);
        }
    }

    /** A resting order is ranked, and shown if it is displayed, at a less aggressive price. */
    void retreat(Book book, int order, long price) {
        int displayed = orders.displayed(order);
        long wasShown = orders.shown(order);
        resting.takeOff(order);
        resting.post(book, order, orders.side(order), price, Place.ON_BOOK, displayed, Move.RETREATED);
        noteShown(book, order, wasShown);
        watch(book, order);
    }

    /** For each order of a restored book. */
    public void resumeWatching(Book book, int order) {
        int place = orders.place(order);
        boolean mayMove = orders.ranked(order) != orders.limit(order) || ShortSales.isExposed(orders, order);
        if (book.isStock() && (place == Place.SLID || (place == Place.ON_BOOK && mayMove))) {
            watch(book, order);
        }
    }

    /** Puts a resting order on the lists where {@link Repricing} will look for it. */
    void watch(Book book, int order) {
        long terms = orders.terms(order);
        Side side = Terms.side(terms);
        Watchlists lists = book.half(side).watchlists();
        lists.forget(order);
        if (orders.place(order) == Place.SLID) {
            lists.slid().add(order);
            if (Terms.has(terms, POSTING)) {
                lists.postOnlyBound(side.better(lists.postOnlyBound(), WorkingLimits.of(orders, book, order)));
            }
        } else if (Terms.slide(terms) == Slide.MULTI && orders.ranked(order) != orders.limit(order)) {
            if (Terms.isShort(terms)) {
                (Terms.isHidden(terms) ? lists.hiddenShorts() : lists.heldBackShorts()).add(order);
            } else if (!Terms.isHidden(terms)) {
                lists.heldBack().add(order);
            }
        }
        if (ShortSales.isExposed(orders, order)) {
            lists.exposedShorts().add(order);
        }
    }

    /** S7: whether a short sale reaches the away bid is settled when it is first shown at a price. */
    private void noteShown(Book book, int order, long wasShown) {
        if (Terms.isShort(orders.terms(order)) && versions.hasRules2() && orders.shown(order) != wasShown) {
            orders.mark(
                    order,
                    Terms.SHOWN_AT_BID,
                    orders.shown(order) <= book.bids().away());
        }
    }
}
