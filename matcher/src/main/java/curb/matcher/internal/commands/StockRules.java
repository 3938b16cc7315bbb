package curb.matcher.internal.commands;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.basics.AvailableLiquidity;
import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.RouteReports;
import curb.matcher.internal.instructions.ConditionalOrders;
import curb.matcher.internal.instructions.ExpiryTimes;
import curb.matcher.internal.instructions.InstructionRules;
import curb.matcher.internal.instructions.StopOrders;
import curb.matcher.internal.pegs.PegPrices;
import curb.matcher.internal.routing.Answers;
import curb.matcher.internal.routing.RoutePegs;
import curb.matcher.internal.routing.Sending;
import curb.matcher.internal.stocks.Pegs;
import curb.matcher.internal.stocks.PostOnly;
import curb.matcher.internal.stocks.Posting;
import curb.matcher.internal.stocks.ProtectedQuotes;
import curb.matcher.internal.stocks.Repricing;
import curb.matcher.internal.stocks.Taking;
import curb.matcher.internal.volatility.PriceTests;
import java.util.function.Supplier;

/** Builds the rules of sections S, R and P. */
final class StockRules {
    final InstructionRules instructions = new InstructionRules();
    final Posting posting;
    final ConditionalOrders conditional;
    final Repricing repricing;
    final Answers answers;
    final Arrival arrival;

    StockRules(
            State state,
            Basics basics,
            ProtectedQuotes protectedQuotes,
            PriceTests priceTests,
            Supplier<Account> router) {
        OrderStore orders = state.orders();
        PegPrices pegPrices = new PegPrices(orders);
        AvailableLiquidity available = new AvailableLiquidity(orders, basics.newWalk(), pegPrices);
        Taking taking = new Taking(basics, new PostOnly(state.parameters()), available, instructions, pegPrices);
        Pegs pegs = new Pegs(basics, taking, pegPrices, available);
        RoutePegs routePegs = new RoutePegs(orders, basics.resting(), basics.executions(), state.hours());
        conditional = new ConditionalOrders(basics, instructions);
        instructions.add(Terms.PEG, pegs);
        instructions.add(Terms.ROUTE_PEG, routePegs);
        conditional.add(new StopOrders());
        instructions.add(Terms.UNTIL, new ExpiryTimes(basics));

        posting = new Posting(basics, state.versions());
        repricing = new Repricing(basics, state.versions(), taking, posting, pegs, priceTests::turnOn);
        RouteReports reports =
                new RouteReports(basics.reports(), orders, state.venues().names());
        Sending sending =
                new Sending(orders, state.routes(), protectedQuotes, state.venues(), reports, state.clock(), router);
        answers = new Answers(basics, state.routes(), sending, protectedQuotes, state.venues(), reports);
        arrival = new Arrival(basics, instructions, taking, routePegs, sending, posting);
    }
}
