package curb.matcher.internal.desks;

import curb.matcher.internal.basics.Executions;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.basics.Reserves;
import curb.matcher.internal.basics.Resting;
import curb.matcher.internal.basics.TradingHours;
import curb.matcher.internal.book.Accounts;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderIndex;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.Quotes;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.events.RouteReports;
import curb.matcher.internal.events.VenueClock;
import curb.matcher.internal.routing.Answers;
import curb.matcher.internal.routing.RoutePegs;
import curb.matcher.internal.routing.Routes;
import curb.matcher.internal.routing.Sending;
import curb.matcher.internal.stocks.AwayVenues;
import curb.matcher.internal.stocks.PostOnly;
import curb.matcher.internal.stocks.Posting;
import curb.matcher.internal.stocks.ProtectedQuotes;
import curb.matcher.internal.stocks.Repricing;
import curb.matcher.internal.stocks.Taking;
import curb.protocol.MessageBuffer;

/** Builds the rules over one state, and joins them together. */
final class Desks {
    final Reports reports;
    final Repricing repricing;
    final Timekeeper timekeeper;
    final NewOrders newOrders;
    final Replaces replaces;
    final Cancels cancels;
    final Membership membership;
    final Listings listings;
    final MarketData marketData;
    final RouteDesk routeDesk;
    final Settings settings;

    Desks(State state, MessageBuffer events, int orderCapacity) {
        OrderStore orders = state.orders();
        Books books = state.books();
        Accounts accounts = state.accounts();
        AwayVenues venues = state.venues();
        Routes routes = state.routes();
        TradingHours hours = state.hours();
        VenueClock clock = state.clock();
        Feed feed = state.feed();
        BookWalk walk = new BookWalk(orders, state.levels());

        reports = new Reports(events, clock, orders, accounts);
        RouteReports routeReports = new RouteReports(reports, orders, venues.names());
        Quotes quotes = new Quotes(books, feed);

        // Section B.
        OrderChecks checks = new OrderChecks(hours);
        Resting resting = new Resting(orders, books, reports, feed, quotes);
        OpenOrders openOrders =
                new OpenOrders(orders, new OrderIndex(orders, orderCapacity), accounts, resting, reports);
        Reserves reserves = new Reserves(orders, resting);
        Executions executions = new Executions(orders, openOrders, resting, reserves, reports, feed);
        cancels = new Cancels(orders, books, accounts, openOrders, routes, hours, reports);
        membership = new Membership(accounts, cancels, reports);
        listings = new Listings(books, quotes, feed, reports);

        // Section S.
        ProtectedQuotes protectedQuotes = new ProtectedQuotes(books, venues, quotes, clock);
        PostOnly postOnly = new PostOnly();
        Taking taking = new Taking(orders, executions, reserves, postOnly, walk);
        Posting posting = new Posting(orders, openOrders, resting);
        repricing = new Repricing(orders, books, openOrders, resting, taking, posting, walk, quotes, hours);
        marketData = new MarketData(listings, venues, protectedQuotes, reports);

        // Section R.
        RoutePegs routePegs = new RoutePegs(orders, resting, executions, hours);
        Sending sending = new Sending(orders, routes, protectedQuotes, venues, routeReports, clock, membership::router);
        Answers answers =
                new Answers(orders, books, openOrders, routes, sending, protectedQuotes, venues, hours, routeReports);

        Arrival arrival = new Arrival(orders, openOrders, resting, taking, routePegs, sending, posting);
        newOrders = new NewOrders(books, checks, openOrders, arrival, reports);
        replaces = new Replaces(orders, books, checks, openOrders, resting, arrival, reports);
        routeDesk = new RouteDesk(books, routes, venues, answers, arrival, reports);
        timekeeper = new Timekeeper(clock, hours, books, cancels, protectedQuotes, repricing, quotes, feed);
        settings = new Settings(postOnly, hours, timekeeper, reports);
    }
}
