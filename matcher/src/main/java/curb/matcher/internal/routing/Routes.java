package curb.matcher.internal.routing;

import static java.util.Objects.requireNonNull;

import curb.sbe.Reason;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The routes and trips under way. Their objects are pooled, so routing allocates nothing once warm. */
public final class Routes {
    private final Long2ObjectHashMap<Route> routes = new Long2ObjectHashMap<>();
    private final Int2ObjectHashMap<Trip> trips = new Int2ObjectHashMap<>();
    private final Deque<Route> spareRoutes = new ArrayDeque<>();
    private final Deque<Trip> spareTrips = new ArrayDeque<>();
    private long lastRouteId;

    /** Routes are numbered from 1. */
    public long lastRouteId() {
        return lastRouteId;
    }

    public @Nullable Route find(long routeId) {
        return routes.get(routeId);
    }

    /** Oldest first. */
    public List<Route> unanswered() {
        return routes.values().stream()
                .sorted(Comparator.comparingLong(Route::id))
                .toList();
    }

    /** R5: whatever is left of the order is cancelled when every venue has answered. */
    public void cancelOnReturn(int order, Reason reason) {
        Trip trip = tripOf(order);
        if (trip.cancelOnReturn == null) {
            trip.cancelOnReturn = reason;
        }
    }

    Trip startTrip(int order, long price) {
        Trip trip = (spareTrips.isEmpty() ? new Trip() : spareTrips.pop()).start(order, price);
        trips.put(order, trip);
        return trip;
    }

    Trip tripOf(int order) {
        return requireNonNull(trips.get(order));
    }

    void endTrip(Trip trip) {
        trips.remove(trip.order);
        spareTrips.push(trip);
    }

    Route open(Trip trip) {
        Route route = spareRoutes.isEmpty() ? new Route() : spareRoutes.pop();
        route.id = ++lastRouteId;
        route.order = trip.order;
        route.price = trip.price;
        routes.put(route.id, route);
        trip.unanswered++;
        return route;
    }

    void close(Route route) {
        tripOf(route.order).unanswered--;
        routes.remove(route.id);
        spareRoutes.push(route);
    }
}
