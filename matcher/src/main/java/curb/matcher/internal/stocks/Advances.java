package curb.matcher.internal.stocks;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.Resting;
import curb.matcher.internal.basics.Versions;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.DueOrders;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Watchlist;
import curb.sbe.Move;
import curb.sbe.Slide;
import org.jspecify.annotations.Nullable;

/** S4 and S7: orders move towards their limits when the market leaves them room, and may trade on the way. */
final class Advances {
    private final OrderStore orders;
    private final Books books;
    private final Resting resting;
    private final Versions versions;
    private final Taking taking;
    private final Posting posting;
    private final DueOrders due;

    Advances(Basics basics, Versions versions, Taking taking, Posting posting) {
        orders = basics.orders();
        books = basics.books();
        resting = basics.resting();
        this.versions = versions;
        this.taking = taking;
        this.posting = posting;
        due = new DueOrders(orders);
    }

    void collect(Book book) {
        if (book.bids().hasWatchlists()) {
            collect(book, Side.BUY);
        }
        if (book.offers().hasWatchlists()) {
            collect(book, Side.SELL);
            collectShortSales(book);
        }
    }

    /** Makes the one advance whose order was received first. Returns its book, or null if none is due. */
    @Nullable
    Book makeFirst() {
        for (int order = due.next(); order != NONE; order = due.next()) {
            Book book = books.of(order);
            if (advance(book, order)) {
                return book;
            }
            // An earlier advance took its room.
            posting.watch(book, order);
        }
        return null;
    }

    private void collect(Book book, Side side) {
        long away = book.contra(side).away();
        collectBehind(book.half(side).watchlists().slid(), side, away);
        collectBehind(book.half(side).watchlists().heldBack(), side, side.worse(away, book.band(side)));
    }

    private void collectShortSales(Book book) {
        long permitted = ShortSales.floor(book);
        boolean restricted = permitted != 0;
        long floor = Math.max(
                book.band(Side.SELL), restricted ? permitted : book.bids().away());
        collectBehind(book.offers().watchlists().heldBackShorts(), Side.SELL, floor);
        if (restricted && versions.hasRules2()) {
            collectBehind(book.offers().watchlists().hiddenShorts(), Side.SELL, floor);
        }
    }

    private void collectBehind(Watchlist list, Side side, long price) {
        for (int order = list.worst();
                order != NONE && DisplayPriceSliding.hasRoom(side, orders.ranked(order), price);
                order = list.worst()) {
            list.remove(order);
            due.add(order);
        }
    }

    private boolean advance(Book book, int order) {
        long terms = orders.terms(order);
        Side side = Terms.side(terms);
        long limit = WorkingLimits.of(orders, book, order);
        long ranked = orders.ranked(order);
        long away = book.contra(side).away();
        boolean room = DisplayPriceSliding.hasRoom(side, ranked, away);

        if (Terms.slide(terms) == Slide.MULTI && ShortSales.isRestricted(book, terms)) {
            long price = Math.max(limit, ShortSales.permittedPrice(book));
            return price < ranked && moveTo(book, order, price, Place.ON_BOOK);
        }
        if (!DisplayPriceSliding.slidesRepeatedly(terms)) {
            return room && orders.place(order) == Place.SLID && moveTo(book, order, ranked, Place.ON_BOOK);
        }
        int place = side.reaches(limit, away) ? Place.SLID : Place.ON_BOOK;
        return room && orders.shown(order) != limit && moveTo(book, order, side.worse(limit, away), place);
    }

    private boolean moveTo(Book book, int order, long ranked, int place) {
        long wasShown = orders.shown(order);
        resting.takeOff(order);
        taking.take(book, order, ranked, false);
        if (orders.isOpen(order)) {
            posting.postAt(book, order, ranked, place, Move.ADVANCED, wasShown);
        }
        return true;
    }
}
