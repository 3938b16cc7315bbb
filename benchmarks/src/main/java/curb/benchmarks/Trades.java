package curb.benchmarks;

/** A digest of trades in order: who traded with whom, how many and at what price. */
final class Trades {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long count;
    private long digest;

    void add(long restingOrder, long incomingOrder, long quantity, long price) {
        count++;
        digest = (((digest * MULTIPLIER + restingOrder) * MULTIPLIER + incomingOrder) * MULTIPLIER + quantity)
                        * MULTIPLIER
                + price;
    }

    long count() {
        return count;
    }

    boolean areSameAs(Trades other) {
        return count == other.count && digest == other.digest;
    }
}
