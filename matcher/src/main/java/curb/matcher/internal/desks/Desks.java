package curb.matcher.internal.desks;

import curb.matcher.internal.basics.Executions;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.basics.Parameters;
import curb.matcher.internal.basics.Reserves;
import curb.matcher.internal.basics.Resting;
import curb.matcher.internal.basics.TradingHours;
import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderIndex;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.complex.AuctionEnd;
import curb.matcher.internal.complex.AuctionStart;
import curb.matcher.internal.complex.ComplexFills;
import curb.matcher.internal.complex.ComplexOrders;
import curb.matcher.internal.complex.ComplexTrading;
import curb.matcher.internal.complex.Retries;
import curb.matcher.internal.events.ComplexReports;
import curb.matcher.internal.events.OptionFeed;
import curb.matcher.internal.events.Quotes;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.events.RouteReports;
import curb.matcher.internal.options.CustomerCrosses;
import curb.matcher.internal.options.SeriesOrders;
import curb.matcher.internal.routing.Answers;
import curb.matcher.internal.routing.RoutePegs;
import curb.matcher.internal.routing.Sending;
import curb.matcher.internal.stocks.PostOnly;
import curb.matcher.internal.stocks.Posting;
import curb.matcher.internal.stocks.ProtectedQuotes;
import curb.matcher.internal.stocks.Repricing;
import curb.matcher.internal.stocks.Taking;
import curb.protocol.MessageBuffer;
import java.util.function.Supplier;

/** Builds the rules over one state, and joins them together. */
final class Desks {
    final Reports reports;
    final Settling settling;
    final Timekeeper timekeeper;
    final NewOrders newOrders;
    final Replaces replaces;
    final Cancels cancels;
    final Membership membership;
    final Listings listings;
    final MarketData marketData;
    final RouteDesk routeDesk;
    final CrossDesk crossDesk;
    final SeriesDesk seriesDesk;
    final StrategyDesk strategyDesk;
    final Settings settings;
    final Busts busts;

    Desks(State state, MessageBuffer events, int orderCapacity) {
        Books books = state.books();
        BasicRules basics = new BasicRules(state, events, orderCapacity);
        reports = basics.reports;
        cancels = new Cancels(
                state.orders(), books, state.accounts(), basics.openOrders, state.routes(), state.hours(), reports);
        membership = new Membership(state.accounts(), cancels, reports);
        StockRules stocks = new StockRules(state, basics, membership::router);
        OptionRules options = new OptionRules(state, basics, membership::broker);

        Arrivals arrivals = new Arrivals(stocks.arrival, options.seriesOrders, options.complexOrders);
        newOrders = new NewOrders(books, basics.checks, basics.openOrders, arrivals, reports);
        replaces = new Replaces(
                state.orders(), books, basics.checks, basics.openOrders, basics.resting, arrivals, reports);
        listings = new Listings(books, options.retries, basics.quotes, state.feed(), reports);
        marketData = new MarketData(listings, state.venues(), stocks.protectedQuotes, basics.quotes, reports);
        routeDesk = new RouteDesk(books, state.routes(), state.venues(), stocks.answers, stocks.arrival, reports);
        crossDesk = new CrossDesk(state, basics.checks, basics.openOrders, basics.parameters, reports, options.feed);
        seriesDesk = new SeriesDesk(books, state.hours(), basics.quotes, options.feed, reports);
        strategyDesk = new StrategyDesk(state, basics.quotes, options.retries, options.feed, reports, options.reports);
        busts = new Busts(state, basics.executions, reports);
        settling = new Settling(stocks.repricing, options.retries, basics.quotes);
        timekeeper = new Timekeeper(
                state,
                cancels,
                stocks.protectedQuotes,
                options.retries,
                settling,
                basics.quotes,
                options.auctionEnd,
                options.crosses);
        settings = new Settings(basics.parameters, state.hours(), timekeeper, options.retries, reports);
    }

    /** Section B. */
    private static final class BasicRules {
        final Parameters parameters = new Parameters();
        final BookWalk walk;
        final Reports reports;
        final Quotes quotes;
        final OrderChecks checks;
        final Resting resting;
        final OpenOrders openOrders;
        final Reserves reserves;
        final Executions executions;

        BasicRules(State state, MessageBuffer events, int orderCapacity) {
            OrderStore orders = state.orders();
            walk = new BookWalk(orders, state.levels());
            reports = new Reports(events, state.clock(), orders, state.accounts());
            quotes = new Quotes(state.books(), state.feed());
            checks = new OrderChecks(state.hours(), state.disk());
            resting = new Resting(orders, state.books(), reports, state.feed(), quotes);
            openOrders =
                    new OpenOrders(orders, new OrderIndex(orders, orderCapacity), state.accounts(), resting, reports);
            reserves = new Reserves(orders, resting);
            executions = new Executions(orders, openOrders, resting, reserves, reports, state.feed());
        }
    }

    /** Sections S and R. */
    private static final class StockRules {
        final ProtectedQuotes protectedQuotes;
        final Repricing repricing;
        final Answers answers;
        final Arrival arrival;

        StockRules(State state, BasicRules basics, Supplier<Account> router) {
            OrderStore orders = state.orders();
            OpenOrders openOrders = basics.openOrders;
            protectedQuotes = new ProtectedQuotes(state.books(), state.venues(), basics.quotes, state.clock());
            Taking taking = new Taking(
                    orders, basics.executions, basics.reserves, new PostOnly(basics.parameters), basics.walk);
            Posting posting = new Posting(orders, openOrders, basics.resting);
            repricing = new Repricing(
                    orders,
                    state.books(),
                    openOrders,
                    basics.resting,
                    taking,
                    posting,
                    basics.walk,
                    basics.quotes,
                    state.hours());

            RouteReports reports =
                    new RouteReports(basics.reports, orders, state.venues().names());
            RoutePegs routePegs = new RoutePegs(orders, basics.resting, basics.executions, state.hours());
            Sending sending = new Sending(
                    orders, state.routes(), protectedQuotes, state.venues(), reports, state.clock(), router);
            answers = new Answers(
                    orders,
                    state.books(),
                    openOrders,
                    state.routes(),
                    sending,
                    protectedQuotes,
                    state.venues(),
                    state.hours(),
                    reports);
            arrival = new Arrival(orders, openOrders, basics.resting, taking, routePegs, sending, posting);
        }
    }

    /** Sections O and C. */
    private static final class OptionRules {
        final OptionFeed feed;
        final ComplexReports reports;
        final SeriesOrders seriesOrders;
        final CustomerCrosses crosses;
        final Retries retries;
        final ComplexOrders complexOrders;
        final AuctionEnd auctionEnd;

        OptionRules(State state, BasicRules basics, Supplier<Account> broker) {
            OrderStore orders = state.orders();
            OpenOrders openOrders = basics.openOrders;
            TradingHours hours = state.hours();
            feed = new OptionFeed(state.feed());
            reports =
                    new ComplexReports(basics.reports, orders, state.accounts().names());
            seriesOrders = new SeriesOrders(orders, openOrders, basics.resting, basics.executions, basics.walk);
            crosses = new CustomerCrosses(orders, openOrders, seriesOrders, basics.executions);

            ComplexFills fills = new ComplexFills(
                    orders,
                    openOrders,
                    basics.resting,
                    basics.executions,
                    basics.reports,
                    reports,
                    state.feed(),
                    broker);
            ComplexTrading trading = new ComplexTrading(orders, fills, basics.walk, basics.parameters);
            retries = new Retries(orders, state.books(), basics.quotes, hours, trading);
            AuctionStart auctionStart =
                    new AuctionStart(orders, hours, state.clock(), basics.parameters, state.timers(), feed);
            complexOrders =
                    new ComplexOrders(orders, openOrders, basics.resting, hours, trading, auctionStart, retries);
            auctionEnd = new AuctionEnd(
                    orders,
                    state.accounts(),
                    openOrders,
                    basics.resting,
                    hours,
                    trading,
                    complexOrders,
                    retries,
                    feed,
                    basics.walk);
        }
    }
}
