package curb.matcher.internal.desks;

import curb.matcher.internal.basics.TradingHours;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.Quotes;
import curb.matcher.internal.events.VenueClock;
import curb.matcher.internal.stocks.ProtectedQuotes;
import curb.matcher.internal.stocks.Repricing;
import curb.sbe.Phase;
import curb.sbe.TimeInForce;

/** Moves the clock, and does the work of each boundary of B2 that it passes, as of that boundary's own time. */
final class Timekeeper {
    private final VenueClock clock;
    private final TradingHours hours;
    private final Books books;
    private final Cancels cancels;
    private final ProtectedQuotes protectedQuotes;
    private final Repricing repricing;
    private final Quotes quotes;
    private final Feed feed;

    Timekeeper(
            VenueClock clock,
            TradingHours hours,
            Books books,
            Cancels cancels,
            ProtectedQuotes protectedQuotes,
            Repricing repricing,
            Quotes quotes,
            Feed feed) {
        this.clock = clock;
        this.hours = hours;
        this.books = books;
        this.cancels = cancels;
        this.protectedQuotes = protectedQuotes;
        this.repricing = repricing;
        this.quotes = quotes;
        this.feed = feed;
    }

    void advanceTo(long timeNs) {
        if (timeNs >= hours.nextBoundaryNs()) {
            passBoundaries(timeNs);
        }
        clock.advanceTo(timeNs);
    }

    /** Acts on the session that it is now, if that has changed: at a boundary, or because the calendar has. */
    void reckon() {
        Phase before = hours.phase();
        hours.reckon(clock.nowNs());
        if (hours.phase() == before) {
            return;
        }
        feed.phase(hours.phase());
        if (hours.hasExpired(TimeInForce.DAY)) {
            cancels.expire();
        }
        // Advances may have waited for the open.
        for (int i = 0; i < books.nationalCount(); i++) {
            quotes.touch(books.national(i));
        }
    }

    private void passBoundaries(long timeNs) {
        if (!hours.hasStarted()) {
            clock.advanceTo(timeNs);
            reckon();
        }
        while (timeNs >= hours.nextBoundaryNs()) {
            clock.advanceTo(hours.nextBoundaryNs());
            if (clock.nowNs() == hours.nextMidnightNs()) {
                protectedQuotes.forgetAll();
            }
            reckon();
            repricing.settle();
        }
    }
}
