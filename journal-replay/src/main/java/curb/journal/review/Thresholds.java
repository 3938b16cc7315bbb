package curb.journal.review;

import curb.protocol.Prices;
import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;

/** Section E's table: how far from its reference a trade must be, in percent, to be clearly erroneous. */
final class Thresholds {
    private static final long FIVE_MINUTES_NS = TimeUnit.MINUTES.toNanos(5);

    /** {@code basis} names the row of the table. */
    record Threshold(BigDecimal percent, String basis) {
        Threshold {
            percent = percent.stripTrailingZeros();
        }

        /** Exactly, and either way. */
        boolean isReachedBy(long price, long reference) {
            return BigDecimal.valueOf(Math.abs(price - reference))
                            .movePointRight(2)
                            .compareTo(percent.multiply(BigDecimal.valueOf(reference)))
                    >= 0;
        }
    }

    private final int stocksTogether;

    /** Stocks count as one event only if the window is no longer than five minutes. */
    Thresholds(int stocks, long windowNs) {
        stocksTogether = windowNs <= FIVE_MINUTES_NS ? stocks : 1;
    }

    Threshold of(long reference, long leverage, boolean regularHours) {
        if (stocksTogether >= 20) {
            return new Threshold(BigDecimal.valueOf(30), "20 or more stocks");
        }
        if (stocksTogether >= 5) {
            return new Threshold(BigDecimal.valueOf(10), "5 to 19 stocks");
        }
        if (leverage != Prices.DOLLAR) {
            return new Threshold(regular(reference, leverage), "leveraged fund");
        }
        BigDecimal percent = regular(reference, leverage);
        return regularHours
                ? new Threshold(percent, "regular hours")
                : new Threshold(percent.add(percent), "other hours");
    }

    /** Between a trading pause's trigger and our halt, however many stocks there are. */
    static Threshold inPause(long trigger, long leverage) {
        return new Threshold(regular(trigger, leverage), "trading pause");
    }

    private static BigDecimal regular(long reference, long leverage) {
        int percent = reference <= 25 * Prices.DOLLAR ? 10 : reference <= 50 * Prices.DOLLAR ? 5 : 3;
        return BigDecimal.valueOf(percent * leverage, 4);
    }
}
