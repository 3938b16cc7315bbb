package curb.benchmarks.measure;

import curb.tools.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One figure, measured once in each round. */
public final class Samples {
    private final String name;
    private final String unit;
    private final List<Double> values = new ArrayList<>();

    public Samples(String name, String unit) {
        this.name = name;
        this.unit = unit;
    }

    public void add(double value) {
        values.add(value);
    }

    public double median() {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    public double over(Samples other) {
        return median() / other.median();
    }

    /** The median of each round's own ratio, for figures that the host can move by half between rounds. */
    public double overInEachRound(Samples other) {
        Samples ratios = new Samples(name, "");
        for (int round = 0; round < values.size(); round++) {
            ratios.add(values.get(round) / other.values.get(round));
        }
        return ratios.median();
    }

    Json json() {
        return new Json()
                .put("median", median(), 3)
                .put("low", Collections.min(values), 3)
                .put("high", Collections.max(values), 3);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "  %-52s %,10.2f %s (%,.2f to %,.2f)",
                name,
                median(),
                unit,
                Collections.min(values),
                Collections.max(values));
    }
}
