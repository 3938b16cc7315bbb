package curb.journal.review.story;

import curb.journal.review.Market;
import curb.protocol.CommandListener;
import curb.protocol.NewYork;
import curb.protocol.Prices;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.DropQuotesDecoder;
import curb.sbe.Flag;
import curb.sbe.OrderSide;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.RouteOrderDecoder;
import curb.sbe.RouteOutcome;
import curb.sbe.SetSelfHelpDecoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each away venue's quotes as the matcher held them (S1, R3, R4, V1), so that a story can say whose price it was. */
final class AwayMarket implements CommandListener {
    private record Place(int instrumentId, boolean bids) {}

    /** A new quote is a new object, so an answer to an older one corrects nothing that counts. */
    private static final class Quoted {
        private final long price;
        private long size;

        Quoted(long price, long size) {
            this.price = price;
            this.size = price == Prices.NONE ? 0 : size;
        }
    }

    private record Route(Quoted quoted, int unfilled) {}

    private final Map<Place, Map<String, Quoted>> quotes = new HashMap<>();
    private final Map<Long, Route> routes = new HashMap<>();
    private final Set<String> underSelfHelp = new HashSet<>();
    private final PriceBands bands;
    private long midnightNs = Long.MIN_VALUE;

    AwayMarket(PriceBands bands) {
        this.bands = bands;
    }

    void forget(IntPredicate instruments) {
        quotes.keySet().removeIf(place -> instruments.test(place.instrumentId));
    }

    void passTime(long timeNs) {
        if (timeNs >= midnightNs) {
            quotes.clear();
            midnightNs = NewYork.midnightAfter(timeNs);
        }
    }

    long best(int instrumentId, boolean bids) {
        LongStream prices = protectedQuotes(instrumentId, bids).mapToLong(quote -> quote.getValue().price);
        return (bids ? prices.max() : prices.min()).orElse(Prices.NONE);
    }

    /** The market with our own quote as given, and the away quotes as they are now. */
    Market with(int instrumentId, Market ours) {
        long bid = Math.max(ours.bid().price(), best(instrumentId, true));
        long ask = LongStream.of(ours.ask().price(), best(instrumentId, false))
                .filter(price -> price != Prices.NONE)
                .min()
                .orElse(Prices.NONE);
        return new Market(ours.bid(), ours.ask(), bid, ask);
    }

    /** As "NYSE and ARCA offered 10.12", or "no other venue bid". */
    String describe(int instrumentId, boolean bids) {
        long best = best(instrumentId, bids);
        String verb = bids ? " bid" : " offered";
        if (best == Prices.NONE) {
            return "no other venue" + verb;
        }
        String venues = protectedQuotes(instrumentId, bids)
                .filter(quote -> quote.getValue().price == best)
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(", "));
        return venues.replaceFirst(", (?=[^,]*$)", " and ") + verb + " " + Prices.format(best);
    }

    void take(RouteOrderDecoder route) {
        Quoted quoted = at(route.instrumentId(), route.side() != OrderSide.BUY).get(route.venue());
        if (quoted != null) {
            quoted.size -= route.quantity();
            routes.put(route.routeId(), new Route(quoted, route.quantity()));
        }
    }

    @Override
    public void onRouteAnswer(RouteAnswerDecoder answer) {
        Route route = routes.remove(answer.routeId());
        if (route == null || route.unfilled == answer.quantity()) {
            return;
        }
        if (answer.outcome() == RouteOutcome.FILLED_MORE_TO_COME) {
            routes.put(answer.routeId(), new Route(route.quoted, route.unfilled - answer.quantity()));
        } else if (answer.outcome() == RouteOutcome.REJECTED && !underSelfHelp.contains(answer.venue())) {
            route.quoted.size += route.unfilled;
        } else {
            route.quoted.size = 0;
        }
    }

    @Override
    public void onAwayQuote(AwayQuoteDecoder quote) {
        String venue = quote.venue();
        at(quote.instrumentId(), true).put(venue, new Quoted(quote.bid(), quote.bidSize()));
        at(quote.instrumentId(), false).put(venue, new Quoted(quote.ask(), quote.askSize()));
    }

    @Override
    public void onDropQuotes(DropQuotesDecoder command) {
        String venue = command.venue();
        quotes.values().forEach(byVenue -> byVenue.remove(venue));
    }

    @Override
    public void onSetSelfHelp(SetSelfHelpDecoder command) {
        if (command.declared() == Flag.ON) {
            underSelfHelp.add(command.venue());
        } else {
            underSelfHelp.remove(command.venue());
        }
    }

    private Stream<Map.Entry<String, Quoted>> protectedQuotes(int instrumentId, boolean bids) {
        // V1: a bid above the upper band, or an offer below the lower one, counts for nothing.
        long band = bands.of(instrumentId, bids);
        return at(instrumentId, bids).entrySet().stream()
                .filter(quote ->
                        band == Prices.NONE || (bids ? quote.getValue().price <= band : quote.getValue().price >= band))
                .filter(quote -> quote.getValue().size > 0 && !underSelfHelp.contains(quote.getKey()));
    }

    private Map<String, Quoted> at(int instrumentId, boolean bids) {
        return quotes.computeIfAbsent(new Place(instrumentId, bids), place -> new LinkedHashMap<>());
    }
}
