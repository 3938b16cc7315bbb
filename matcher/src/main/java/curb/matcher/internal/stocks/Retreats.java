package curb.matcher.internal.stocks;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.DueOrders;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Watchlist;
import curb.sbe.Reason;
import curb.sbe.Slide;

/** S4, S5, S7 and V2: orders move back from prices that they may no longer trade at. */
final class Retreats {
    private final OrderStore orders;
    private final Books books;
    private final OpenOrders openOrders;

    private final Posting posting;
    private final BookWalk walk;
    private final DueOrders due;

    Retreats(Basics basics, Posting posting) {
        orders = basics.orders();
        books = basics.books();
        openOrders = basics.openOrders();
        this.posting = posting;
        walk = basics.newWalk();
        due = new DueOrders(orders);
    }

    /** V2: the orders that are ranked outside the bands. They retreat ahead of all others. */
    void collectOutsideBands(Book book) {
        collectBeyond(book.bids(), book.band(Side.BUY));
        collectBeyond(book.offers(), book.band(Side.SELL));
    }

    void moveAllToBands() {
        for (int order = due.next(); order != NONE; order = due.next()) {
            if (Terms.slide(orders.terms(order)) == Slide.NONE) {
                openOrders.cancel(order, Reason.PRICE_BAND);
            } else {
                posting.retreat(books.of(order), order, books.of(order).band(orders.side(order)));
            }
        }
    }

    void collect(Book book) {
        collect(book.bids(), book.offers().away());
        collect(book.offers(), book.bids().away());
        if (book.offers().hasWatchlists()) {
            collectThrough(book.offers().watchlists().exposedShorts(), Side.SELL, ShortSales.floor(book));
        }
    }

    /** A retreat changes no bid that is shown, so it never calls for another. */
    void makeAll() {
        for (int order = due.next(); order != NONE; order = due.next()) {
            retreat(books.of(order), order);
        }
    }

    private void collect(HalfBook half, long away) {
        if (half.hasWatchlists()) {
            collectThrough(half.watchlists().slid(), half.side(), away);
        }
        if (!DisplayPriceSliding.isThrough(half.side(), half.bestHidden(), away)) {
            return;
        }
        walk.overHidden(half);
        while (walk.nextPrice() && DisplayPriceSliding.isThrough(half.side(), walk.price(), away)) {
            collectAtPrice(BookWalk.Tier.HIDDEN);
        }
    }

    private void collectBeyond(HalfBook half, long band) {
        walk.over(half);
        while (walk.nextPrice() && half.side().isBetter(walk.price(), band)) {
            collectAtPrice(BookWalk.Tier.DISPLAYED);
            collectAtPrice(BookWalk.Tier.HIDDEN);
        }
    }

    private void collectAtPrice(BookWalk.Tier tier) {
        for (int order = walk.first(tier); order != NONE; order = walk.next(tier, order)) {
            if (!orders.isRecorded(order)) {
                due.add(order);
            }
        }
    }

    private void collectThrough(Watchlist list, Side side, long price) {
        for (int order = list.best();
                order != NONE && side.isBetter(orders.ranked(order), price);
                order = list.best()) {
            list.remove(order);
            due.add(order);
        }
    }

    private void retreat(Book book, int order) {
        long terms = orders.terms(order);
        Side side = Terms.side(terms);
        long ranked = orders.ranked(order);
        long away = book.contra(side).away();
        boolean through = DisplayPriceSliding.isThrough(side, ranked, away);
        if (ShortSales.isRestricted(book, terms)
                && ranked < ShortSales.permittedPrice(book)
                && ShortSales.isExposed(orders, order)) {
            retreatShortSale(book, order);
        } else if (through && orders.place(order) == Place.SLID) {
            posting.retreat(book, order, orders.shown(order));
        } else if (!through || !Terms.isHidden(terms)) {
            posting.watch(book, order);
        } else if (DisplayPriceSliding.cannotSlide(side, terms, ranked, away)) {
            openOrders.cancel(order, Reason.WOULD_LOCK);
        } else {
            posting.retreat(book, order, away);
        }
    }

    private void retreatShortSale(Book book, int order) {
        long permitted = ShortSales.permittedPrice(book);
        if (orders.open(order) == orders.displayed(order) && !Terms.has(orders.terms(order), Terms.SHOWN_AT_BID)) {
            posting.retreat(book, order, orders.shown(order));
        } else if (ShortSales.cannotMoveTo(permitted, orders.terms(order))) {
            openOrders.cancel(order, Reason.SHORT_SALE);
        } else {
            posting.retreat(book, order, Math.max(permitted, orders.shown(order)));
        }
    }
}
