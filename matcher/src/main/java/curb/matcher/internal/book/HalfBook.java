package curb.matcher.internal.book;

import static curb.matcher.internal.book.OrderStore.BOOK_LANE;
import static curb.matcher.internal.book.OrderStore.RESERVE_LANE;
import static curb.matcher.internal.memory.Slab.NONE;

import org.jspecify.annotations.Nullable;

/**
 * The bids, or the offers, of one instrument, in the priority of B4. Hidden orders have a ladder to themselves, so that
 * finding the best shown price never walks past them.
 */
public final class HalfBook {
    private final Side side;
    private final OrderStore orders;
    private final Levels levels;
    private final Ladder lit;
    private long away;

    // Made on first use: most books never need them.
    private @Nullable Ladder dark;

    private @Nullable Watchlists watchlists;
    private @Nullable OffBook offBook;

    // This side of the last published quote.
    private long quotedPrice;
    private long quotedSize;
    private long quotedNational;

    HalfBook(Side side, boolean netPrices, OrderStore orders, Levels levels) {
        this.side = side;
        this.orders = orders;
        this.levels = levels;
        lit = new Ladder(side, netPrices, levels);

        away = side.none();
    }

    public Side side() {
        return side;
    }

    /** The best protected price of the other venues. Like each price here, it is {@link Side#none()} if missing. */
    public long away() {
        return away;
    }

    public void away(long price) {
        away = price;
    }

    /** This side of the NBBO. */
    public long national() {
        return side.better(bestShown(), away);
    }

    public long bestShown() {
        // A side with no orders reads the level that stands for none, which shows nothing.
        return levels.shownSize(lit.best()) != 0 ? lit.bestPrice() : price(bestShownLevel());
    }

    public long shownSize(int level) {
        return levels.shownSize(level);
    }

    public long bestRanked() {
        return side.better(price(withOrders(lit.best())), bestHidden());
    }

    public long bestHidden() {
        return dark == null ? side.none() : dark.bestPrice();
    }

    /** Whether a price on the other side locks or crosses any order here, hidden or not. */
    public boolean isReachedBy(long contraPrice) {
        return side.reaches(lit.bestPrice(), contraPrice)
                || (dark != null && side.reaches(dark.bestPrice(), contraPrice));
    }

    /** Whether it stays clear of them all, and of the away quote. */
    public boolean isOutOfReach(long contraPrice) {
        return !isReachedBy(contraPrice) && !side.reaches(away, contraPrice);
    }

    public long quotedPrice() {
        return quotedPrice;
    }

    public long quotedNational() {
        return quotedNational;
    }

    public long quotedSize() {
        return quotedSize;
    }

    /** Brings this side of the quote up to date, and returns whether it or this side of the NBBO has changed. */
    public boolean requote() {
        int level = bestShownLevel();
        long price = price(level);
        long size = shownSize(level);
        long national = side.better(price, away);
        long difference = (quotedPrice ^ price) | (quotedSize ^ size) | (quotedNational ^ national);
        quotedPrice = price;
        quotedSize = size;
        quotedNational = national;
        return difference != 0;
    }

    /** The order that trades next, or {@code NONE}. */
    public int first() {
        int litLevel = withOrders(lit.best());
        int darkLevel = bestHiddenLevel();
        if (side.isBetter(price(darkLevel), price(litLevel))) {
            return levels.first(darkLevel);
        }
        if (levels.first(litLevel) != NONE) {
            return levels.first(litLevel);
        }
        return price(darkLevel) == price(litLevel) ? levels.first(darkLevel) : levels.firstReserve(litLevel);
    }

    /** Puts an order at the back of its price, with that many displayed. */
    public void add(int order, long ranked, int place, int displayed) {
        if (place >= Place.ROUTE_PEG) {
            addApart(order, ranked, place);
            return;
        }
        // Only a hidden order rests with nothing displayed.
        int level = (displayed == 0 ? dark() : lit).level(ranked);
        int open = orders.open(order);
        orders.rest(order, ranked, place, level, displayed);
        levels.add(level, open, place == Place.SLID ? 0 : displayed);
        enqueue(level, order);
        if (place == Place.SLID) {
            levels.addShown(shownLevel(order), displayed);
        }
        if (displayed > 0 && open > displayed) {
            levels.firstReserve(level, OrderQueues.append(orders, RESERVE_LANE, levels.firstReserve(level), order));
        }
    }

    /** Takes an order off the book, with its quantity unchanged. */
    public void remove(int order) {
        int open = orders.open(order);
        int displayed = orders.displayed(order);
        if (displayed != open || orders.place(order) != Place.ON_BOOK) {
            withdraw(order, displayed, open - displayed);
            return;
        }
        int level = orders.lift(order);
        dequeue(level, order);
        if (levels.add(level, -open, -open)) {
            lit.remove(level);
        }
        if (watchlists != null) {
            watchlists.forget(order);
        }
    }

    /** Takes shares off a resting order. It leaves the book when none are left. */
    public void reduce(int order, int displayed, int undisplayed) {
        int open = orders.open(order);
        if (displayed == open) {
            remove(order);
        } else {
            withdraw(order, displayed, undisplayed);
        }
        orders.open(order, open - displayed - undisplayed);
    }

    /** Moves shares from the reserve of an order that displays none to the back of the displayed queue. */
    public void refill(int order, int quantity) {
        orders.displayed(order, quantity);
        enqueue(orders.level(order), order);
        levels.addShown(shownLevel(order), quantity);
        if (orders.open(order) == quantity) {
            dequeueReserve(orders.level(order), order);
        }
    }

    /** Puts an order's displayed part behind the others at its price. Its reserve keeps its place. */
    public void sendToBack(int order) {
        dequeue(orders.level(order), order);
        enqueue(orders.level(order), order);
    }

    /** H1: the displayed order that was added last goes ahead of the others at its price. */
    public void sendToFront(int order) {
        // A queue is a ring, so the last order already stands just before the first.
        levels.first(orders.level(order), order);
    }

    public RoutePegQueue routePegs() {
        return offBook().routePegs();
    }

    /** The oldest Route Peg, or {@code NONE}. */
    public int firstRoutePeg() {
        return offBook == null ? NONE : offBook.routePegs().first();
    }

    /** If false, no order here is watched. {@link #watchlists} would make the lists, which slow every removal. */
    public boolean hasWatchlists() {
        return watchlists != null;
    }

    public Watchlists watchlists() {
        if (watchlists == null) {
            watchlists = new Watchlists(side, orders, levels);
        }
        return watchlists;
    }

    public OffBook offBook() {
        if (offBook == null) {
            offBook = new OffBook(side, orders, levels);
        }
        return offBook;
    }

    Ladder lit() {
        return lit;
    }

    Ladder dark() {
        if (dark == null) {
            dark = lit.twin();
        }
        return dark;
    }

    int bestHiddenLevel() {
        return dark == null ? NONE : dark.best();
    }

    public long price(int level) {
        return level == NONE ? side.none() : levels.price(level);
    }

    /** The ranked price of an order on this half, from its level, which is about to be read anyway. */
    public long priceOf(int order) {
        return price(orders.level(order));
    }

    /** Passes over a level that only shows slid orders. They all stand at the away price, so there are few such. */
    int withOrders(int litLevel) {
        int level = litLevel;
        while (level != NONE && levels.rankedSize(level) == 0) {
            level = lit.next(level);
        }
        return level;
    }

    public int bestShownLevel() {
        int level = lit.best();
        while (level != NONE && levels.shownSize(level) == 0) {
            level = lit.next(level);
        }
        return level;
    }

    private void addApart(int order, long ranked, int place) {
        if (place == Place.ROUTE_PEG) {
            orders.rest(order, ranked, place, NONE, 0);
            routePegs().add(order);
        } else {
            offBook().add(order, place);
        }
    }

    private void withdraw(int order, int displayed, int undisplayed) {
        boolean leaving = displayed + undisplayed == orders.open(order);
        if (orders.place(order) == Place.ROUTE_PEG) {
            if (leaving) {
                routePegs().remove(order);
            }
        } else if (Place.isQueuedApart(orders.place(order))) {
            offBook().withdraw(order, undisplayed);
        } else if (Terms.isHidden(orders.terms(order))) {
            withdrawHidden(order, undisplayed, leaving);
        } else {
            withdrawLit(order, displayed, undisplayed);
        }
        if (leaving) {
            orders.place(order, Place.NOWHERE);
            if (watchlists != null) {
                watchlists.forget(order);
            }
        }
    }

    private void withdrawHidden(int order, int quantity, boolean leaving) {
        int level = orders.level(order);
        if (leaving) {
            dequeue(level, order);
        }
        levels.addRanked(level, -quantity);
        removeIfEmpty(dark(), level);
    }

    private void withdrawLit(int order, int displayed, int reserve) {
        int level = orders.level(order);
        if (reserve > 0 && reserve == orders.open(order) - orders.displayed(order)) {
            dequeueReserve(level, order);
        }
        if (displayed > 0) {
            int shownLevel = shownLevel(order);
            levels.addShown(shownLevel, -displayed);
            if (shownLevel != level) {
                removeIfEmpty(lit, shownLevel);
            }
            orders.displayed(order, orders.displayed(order) - displayed);
            if (orders.displayed(order) == 0) {
                dequeue(level, order);
            }
        }
        levels.addRanked(level, -displayed - reserve);
        removeIfEmpty(lit, level);
    }

    private int shownLevel(int order) {
        return orders.place(order) == Place.SLID ? lit.level(orders.shown(order)) : orders.level(order);
    }

    private void removeIfEmpty(Ladder ladder, int level) {
        if ((levels.rankedSize(level) | levels.shownSize(level)) == 0) {
            ladder.remove(level);
        }
    }

    private void enqueue(int level, int order) {
        levels.first(level, OrderQueues.append(orders, BOOK_LANE, levels.first(level), order));
    }

    private void dequeue(int level, int order) {
        levels.first(level, OrderQueues.remove(orders, BOOK_LANE, levels.first(level), order));
    }

    private void dequeueReserve(int level, int order) {
        levels.firstReserve(level, OrderQueues.remove(orders, RESERVE_LANE, levels.firstReserve(level), order));
    }
}
