package curb.matcher.internal.desks;

import curb.matcher.internal.basics.Disk;
import curb.matcher.internal.basics.Timers;
import curb.matcher.internal.basics.TradingHours;
import curb.matcher.internal.book.Accounts;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.Levels;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.VenueClock;
import curb.matcher.internal.routing.Routes;
import curb.matcher.internal.stocks.AwayVenues;
import curb.protocol.MessageBuffer;

/** What the matcher knows, as the rules and the inspector share it. */
public record State(
        OrderStore orders,
        Levels levels,
        Books books,
        Accounts accounts,
        AwayVenues venues,
        Routes routes,
        TradingHours hours,
        Timers timers,
        Disk disk,
        VenueClock clock,
        Feed feed) {

    /** When time alone next changes something. */
    public long nextDeadlineNs() {
        return Math.min(hours.nextBoundaryNs(), timers.nextDueNs());
    }

    public static State empty(MessageBuffer events, int orderCapacity) {
        OrderStore orders = new OrderStore(orderCapacity);
        Levels levels = new Levels(orderCapacity / 4 + 1);
        VenueClock clock = new VenueClock();
        return new State(
                orders,
                levels,
                new Books(orders, levels),
                new Accounts(),
                new AwayVenues(),
                new Routes(),
                new TradingHours(),
                new Timers(),
                new Disk(),
                clock,
                Feed.live(events, clock, orders));
    }
}
