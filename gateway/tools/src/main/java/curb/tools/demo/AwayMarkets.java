package curb.tools.demo;

import curb.client.Connection;
import curb.client.Session;
import curb.protocol.EventListener;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.Role;
import curb.sbe.RouteOrderDecoder;
import curb.sbe.RouteOutcome;
import curb.tools.Access;
import curb.venue.Venue;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Random;

/** Three simulated venues: they quote around a wandering price, and fill or reject what is routed to them. */
final class AwayMarkets implements EventListener {
    private static final List<String> VENUES = List.of("NYSE", "ARCA", "EDGX");

    private final Random random;
    private final Session feed;
    private final Session router;
    private final int instrumentId;
    private final Queue<Routed> routed = new ArrayDeque<>();
    private final Request request = new Request();
    private long bid = 1010 * Prices.CENT;

    private record Routed(long routeId, String venue, int quantity) {}

    AwayMarkets(Venue venue, Connection connection, String symbol, Random random) {
        this.random = random;
        feed = connection.logOn(Access.staff(venue, Role.MARKET_FEED), this);
        router = connection.logOn(Access.staff(venue, Role.ROUTER), this);
        instrumentId = feed.directory().instrumentId(symbol);
    }

    /** What the venues bid, roughly. They offer two cents above it. */
    long bid() {
        return bid;
    }

    /** Moves the price by that many cents, and has every venue quote. */
    void move(int cents) {
        bid = Math.max(Prices.DOLLAR * 5, bid + cents * Prices.CENT);
        for (int i = 0; i < VENUES.size(); i++) {
            long wider = i == VENUES.size() - 1 ? Prices.CENT : 0;
            feed.call(request.awayQuote(
                    VENUES.get(i), instrumentId, bid - wider, lots(), bid + 2 * Prices.CENT + wider, lots()));
        }
    }

    /** Answers each route, and any that the answers lead to. */
    void answer(int percentRejected) {
        for (Routed route = routed.poll(); route != null; route = routed.poll()) {
            boolean rejects = random.nextInt(100) < percentRejected;
            router.call(request.answerRoute(
                    route.routeId,
                    route.venue,
                    rejects ? RouteOutcome.REJECTED : RouteOutcome.FILLED,
                    rejects ? 0 : route.quantity,
                    Prices.NONE));
        }
    }

    @Override
    public void onRouteOrder(RouteOrderDecoder event) {
        routed.add(new Routed(event.routeId(), event.venue(), event.quantity()));
    }

    private int lots() {
        return 100 * (1 + random.nextInt(4));
    }
}
