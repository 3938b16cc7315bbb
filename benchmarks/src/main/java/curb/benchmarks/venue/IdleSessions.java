package curb.benchmarks.venue;

import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.RoundTrips;
import curb.tools.Access;
import curb.tools.Json;
import curb.tools.OwnVenue;
import curb.tools.Via;
import curb.venue.Venue;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.agrona.concurrent.IdleStrategy;

/** What idle sessions cost a member that is trading, and what it costs to be one of them. */
final class IdleSessions {
    private static final int FEW = 2;
    private static final int MANY = 100;

    /** Twice as long as it takes ingress to count a session as idle. */
    private static final long SILENCE_NS = TimeUnit.MILLISECONDS.toNanos(2);

    private final Race race;
    private final Stand stand;
    private final RoundTrips besideFew = new RoundTrips("beside " + FEW + " idle");
    private final RoundTrips besideMany = new RoundTrips("beside " + MANY + " idle");
    private final RoundTrips wakingBesideFew = new RoundTrips("after a silence, beside " + FEW);
    private final RoundTrips wakingBesideMany = new RoundTrips("after a silence, beside " + MANY);

    IdleSessions(Race race, Stand stand) {
        this.race = race;
        this.stand = stand;
    }

    void report(Json figures) {
        for (int round = 0; round < race.rounds(); round++) {
            round();
        }
        Json raw = new Json();
        race.report(
                figures,
                "sessions",
                besideMany.p50.overInEachRound(besideFew.p50),
                "a lone round trip with " + MANY + " idle sessions, over that with " + FEW);
        race.report(raw, "fewP50us", besideFew.p50);
        race.report(raw, "manyP50us", besideMany.p50);
        race.report(
                figures,
                "sessionsWaking",
                wakingBesideMany.p50.overInEachRound(wakingBesideFew.p50),
                "the same for the next order of a session that is itself idle");
        race.report(raw, "wakingFewP50us", wakingBesideFew.p50);
        race.report(raw, "wakingManyP50us", wakingBesideMany.p50);
        figures.put("sessionsRaw", raw);
    }

    @SuppressWarnings("try") // The bystanders only have to be there.
    private void round() {
        try (OwnVenue own = stand.open(1 + MANY);
                Bystanders few = logOn(own.venue(), 1, FEW)) {
            measure(own.venue(), besideFew, wakingBesideFew);
            try (Bystanders more = logOn(own.venue(), FEW + 1, MANY)) {
                measure(own.venue(), besideMany, wakingBesideMany);
            }
        }
    }

    private void measure(Venue venue, RoundTrips trading, RoundTrips waking) {
        Duration length = Duration.ofMillis(race.isOnce() ? 20 : race.isQuick() ? 500 : 1_000);
        IdleStrategy idle = stand.idle();
        try (Pinger pinger = new Pinger(venue, Via.IPC, idle)) {
            trading.measure(pinger, length);
            waking.measure(
                    () -> {
                        for (long endNs = System.nanoTime() + SILENCE_NS; System.nanoTime() - endNs < 0; ) {
                            idle.idle();
                        }
                        return pinger.roundTripNs();
                    },
                    length);
        }
    }

    private static Bystanders logOn(Venue venue, int first, int last) {
        return new Bystanders(
                venue,
                IntStream.rangeClosed(first, last)
                        .mapToObj(number -> Access.member(venue, Stand.member(number)))
                        .toList());
    }
}
