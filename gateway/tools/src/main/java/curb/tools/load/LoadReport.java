package curb.tools.load;

import curb.protocol.Prices;
import curb.tools.Json;
import java.util.List;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/**
 * What came back over the wire. Latencies are from the intended send time to a command's last event.
 *
 * @param turnedAway orders rejected, and cancels and replaces refused
 * @param resting displayed orders on the book at the end
 * @param interruption why the run was cut short, if it was
 */
public record LoadReport(
        long sent,
        long lost,
        long turnedAway,
        long trades,
        long shares,
        long resting,
        long bid,
        long ask,
        double perSecond,
        Histogram latencyNs,
        @Nullable String interruption) {

    public Json json() {
        return new Json()
                .put("sent", sent)
                .put("lost", lost)
                .put("trades", trades)
                .put("shares", shares)
                .put("resting", resting)
                .price("bid", bid)
                .price("ask", ask)
                .put("perSecond", Math.round(perSecond))
                .put("p50us", micros(50), 1)
                .put("p99us", micros(99), 1)
                .put("p999us", micros(99.9), 1)
                .put("turnedAway", turnedAway);
    }

    public List<String> lines() {
        return List.of(
                String.format(
                        Locale.ROOT,
                        "sent     %,d at %,.0f a second; %,d lost, %,d rejected or refused",
                        sent,
                        perSecond,
                        lost,
                        turnedAway),
                String.format(Locale.ROOT, "traded   %,d shares in %,d trades", shares, trades),
                String.format(
                        Locale.ROOT, "book     %,d orders, %s by %s", resting, Prices.format(bid), Prices.format(ask)),
                String.format(
                        Locale.ROOT,
                        "latency  p50 %.1f us, p99 %.1f us, p99.9 %.1f us",
                        micros(50),
                        micros(99),
                        micros(99.9)));
    }

    private double micros(double percentile) {
        return latencyNs.getValueAtPercentile(percentile) / 1000.0;
    }
}
