package curb.history.results;

import curb.history.results.Results.Sample;
import curb.journal.ledger.Ledger;
import curb.protocol.records.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each member's profit at even steps of time. The step starts at a second, and doubles to keep the samples few. */
final class ProfitCurves {
    static final int MOST_SAMPLES = 1000;

    private record Moment(long timeNs, Map<String, BigDecimal> profits) {}

    private final Ledger ledger;
    private List<Moment> moments = new ArrayList<>();
    private long stepNs = TimeUnit.SECONDS.toNanos(1);
    private long nextNs;

    ProfitCurves(Ledger ledger) {
        this.ledger = ledger;
    }

    /** The ledger must be as it was just before that time. */
    void noteBefore(long timeNs) {
        if (timeNs > nextNs) {
            long atNs = (timeNs - 1) / stepNs * stepNs;
            note(atNs);
            nextNs = atNs + stepNs;
        }
    }

    void note(long timeNs) {
        if (moments.size() == MOST_SAMPLES) {
            moments = IntStream.range(0, MOST_SAMPLES / 2)
                    .mapToObj(i -> moments.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stepNs *= 2;
        }
        moments.add(new Moment(
                timeNs,
                ledger.members().stream()
                        .collect(Collectors.toMap(
                                Function.identity(),
                                member -> Results.total(ledger.positions(member), Position::profit)))));
    }

    List<Sample> of(String member) {
        return moments.stream()
                .map(moment -> new Sample(moment.timeNs, moment.profits.getOrDefault(member, Position.NO_DOLLARS)))
                .toList();
    }
}
