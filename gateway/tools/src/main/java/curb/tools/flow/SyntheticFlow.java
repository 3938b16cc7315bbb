package curb.tools.flow;

import curb.protocol.Prices;
import java.util.SplittableRandom;

/** An endless seeded flow around a wandering price, which keeps up to about a thousand orders resting. */
public final class SyntheticFlow implements Flow {
    private static final int SLOTS = 1024;
    private static final long LOWEST_MIDPOINT = 50 * Prices.DOLLAR;
    private static final long HIGHEST_MIDPOINT = 150 * Prices.DOLLAR;

    private final String symbol;
    private final SplittableRandom random;
    private final long[] orders = new long[SLOTS];
    private long midpoint = 100 * Prices.DOLLAR;
    private long number;

    public SyntheticFlow(String symbol, long seed) {
        this.symbol = symbol;
        this.random = new SplittableRandom(seed);
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public long startNs() {
        return 0;
    }

    @Override
    public long length() {
        return Long.MAX_VALUE;
    }

    @Override
    public boolean isOrdered() {
        return false;
    }

    @Override
    public boolean next(Step step) {
        number++;
        if (random.nextInt(1000) == 0) {
            midpoint += random.nextBoolean() ? Prices.CENT : -Prices.CENT;
            midpoint = Math.max(LOWEST_MIDPOINT, Math.min(HIGHEST_MIDPOINT, midpoint));
        }
        int slot = random.nextInt(SLOTS);
        boolean buy = slot % 2 == 0;
        long inward = buy ? Prices.CENT : -Prices.CENT;
        long passive = midpoint - inward * random.nextInt(1, 30);
        int quantity = 100 * random.nextInt(1, 6);
        int dice = random.nextInt(100);
        if (dice < 5) {
            step.set(number, 0, Step.Kind.TAKE, number, buy, quantity, midpoint + 2 * inward);
        } else if (orders[slot] == 0) {
            orders[slot] = number;
            step.set(number, 0, Step.Kind.POST, number, buy, quantity, passive);
        } else if (dice < 40) {
            step.set(number, 0, Step.Kind.REPLACE, orders[slot], buy, quantity, passive);
        } else {
            step.set(number, 0, Step.Kind.CANCEL, orders[slot], buy, 0, 0);
            orders[slot] = 0;
        }
        return true;
    }
}
