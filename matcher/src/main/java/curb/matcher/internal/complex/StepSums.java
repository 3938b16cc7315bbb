package curb.matcher.internal.complex;

import curb.protocol.Leg;
import java.util.Arrays;
import org.agrona.BitUtil;

/**
 * Finds the least sum, at or above a target, of up to six kinds of small step and one kind of large step, each with a
 * bounded count. The answer is exact, and the work does not depend on the counts.
 *
 * <p>Take large steps and then small ones greedily, up to the target. Let D be the largest small step. Among D large
 * steps and as many small ones as one large step is long, some of each have equal sums; so a best answer exists that
 * gives up fewer than D large steps. By the same argument among the small steps, it gives up at most D x D + D of their
 * greedy sum. Within those bounds every reachable sum is one bit of a short bitset.
 */
final class StepSums {
    static final long UNREACHABLE = Long.MAX_VALUE;

    /** Inputs: each kind's size, and how many steps of it may be taken. */
    final int[] sizes = new int[Leg.MAX_LEGS];

    final long[] available = new long[Leg.MAX_LEGS];
    /** After {@link #unpick()}: how many of each are taken. */
    final long[] taken = new long[Leg.MAX_LEGS];

    long largeTaken;

    private final int[] byNarrowest = new int[Leg.MAX_LEGS];
    /** Layer n has the sums, above the floor, that the first n kinds of {@code byNarrowest} reach. */
    private final long[][] layers = new long[Leg.MAX_LEGS + 1][1];

    private final int[] layerWords = new int[Leg.MAX_LEGS + 1];
    private int kinds;
    private long smallAboveFloor;

    /** Returns the sum, or {@link #UNREACHABLE}. */
    long least(int kindCount, int largeSize, long largeAvailable, long target) {
        kinds = kindCount;
        largeTaken = Math.min(largeAvailable, Math.max(0, target) / largeSize);
        long greedyLarge = largeTaken;
        long remainder = Math.max(0, target) - greedyLarge * largeSize;
        int widest = 0;
        for (int i = 0; i < kinds; i++) {
            widest = Math.max(widest, sizes[i]);
        }
        long floor = takeFloor(remainder, (long) widest * widest + widest);
        if (smallAboveFloor >= 0) {
            return Math.max(0, target);
        }
        long mostGivenUp = Math.min(greedyLarge, widest);
        buildLayers(remainder - floor + mostGivenUp * largeSize + widest);

        long best = UNREACHABLE;
        for (long givenUp = 0; givenUp <= mostGivenUp && best > target; givenUp++) {
            long reached = nextBit(remainder - floor + givenUp * largeSize);
            long sum = (greedyLarge - givenUp) * largeSize + floor + reached;
            if (reached >= 0 && sum < best) {
                best = sum;
                largeTaken = greedyLarge - givenUp;
                smallAboveFloor = reached;
            }
        }
        if (greedyLarge < largeAvailable && (greedyLarge + 1) * largeSize < best) {
            Arrays.fill(taken, 0);
            largeTaken = greedyLarge + 1;
            smallAboveFloor = 0;
            return largeTaken * largeSize;
        }
        return best;
    }

    /** Works out {@link #taken} for the sum that was just found. */
    void unpick() {
        long left = smallAboveFloor;
        for (int layer = kinds - 1; layer >= 0 && left > 0; layer--) {
            int kind = byNarrowest[layer];
            long steps = Math.min(available[kind] - taken[kind], left / sizes[kind]);
            while (!has(layer, left - steps * sizes[kind])) {
                steps--;
            }
            taken[kind] += steps;
            left -= steps * sizes[kind];
        }
    }

    /**
     * Takes the steps that some best answer is sure to keep, and returns their sum. If greed is exact, it takes all.
     */
    private long takeFloor(long target, long slack) {
        long left = target;
        for (int i = 0; i < kinds; i++) {
            taken[i] = Math.min(available[i], left / sizes[i]);
            left -= taken[i] * sizes[i];
        }
        smallAboveFloor = left == 0 ? 0 : -1;
        long floor = 0;
        for (int i = 0; i < kinds && left > 0; i++) {
            taken[i] = Math.max(0, taken[i] - slack / sizes[i]);
            floor += taken[i] * sizes[i];
        }
        return floor;
    }

    /** Narrow kinds go first, while the bitset is still short. */
    private void buildLayers(long highestWanted) {
        for (int i = 0; i < kinds; i++) {
            int at = i;
            for (; at > 0 && span(byNarrowest[at - 1]) > span(i); at--) {
                byNarrowest[at] = byNarrowest[at - 1];
            }
            byNarrowest[at] = i;
        }
        layers[0][0] = 1;
        layerWords[0] = 1;
        long reach = 0;
        // If the widest kind cannot run out, it can stand in for any other kind taken as often as its own size.
        int widest = byNarrowest[kinds - 1];
        long mostOfAnother = span(widest) >= highestWanted ? sizes[widest] - 1 : Long.MAX_VALUE;
        for (int layer = 0; layer < kinds; layer++) {
            int kind = byNarrowest[layer];
            long steps = Math.min(available[kind] - taken[kind], highestWanted / sizes[kind]);
            steps = kind == widest ? steps : Math.min(steps, mostOfAnother);
            int words = (int) (Math.min(highestWanted, reach + steps * sizes[kind]) / Long.SIZE) + 1;
            long[] bits = copyLayer(layer, words);
            // Batches of 1, 2, 4 and so on make every count. Once a whole batch adds nothing, no later one can.
            boolean grew = true;
            for (long batch = 1; steps > 0 && grew; batch *= 2) {
                long shift = Math.min(batch, steps) * sizes[kind];
                steps -= Math.min(batch, steps);
                reach += shift;
                grew = shiftIn(bits, (int) Math.min(words - 1, reach / Long.SIZE), (int) shift);
            }
        }
    }

    private long[] copyLayer(int from, int words) {
        if (layers[from + 1].length < words) {
            layers[from + 1] = new long[BitUtil.findNextPositivePowerOfTwo(words)];
        }
        long[] bits = layers[from + 1];
        System.arraycopy(layers[from], 0, bits, 0, layerWords[from]);
        Arrays.fill(bits, layerWords[from], words, 0);
        layerWords[from + 1] = words;
        return bits;
    }

    /** Adds each sum plus {@code shift}, and returns whether any was new. */
    private static boolean shiftIn(long[] bits, int lastWord, int shift) {
        int words = shift / Long.SIZE;
        int up = shift % Long.SIZE;
        long added = 0;
        for (int i = lastWord; i >= words; i--) {
            long below = i > words ? bits[i - words - 1] : 0;
            long moved = bits[i - words] << up | (below >>> 1) >>> (Long.SIZE - 1 - up);
            added |= moved & ~bits[i];
            bits[i] |= moved;
        }
        return added != 0;
    }

    /** The least reachable sum from here up, or -1. The sums are never more than a step apart, so it is near. */
    private long nextBit(long from) {
        long[] bits = layers[kinds];
        for (long word = from / Long.SIZE; word < layerWords[kinds]; word++) {
            long candidates = bits[(int) word] & (word == from / Long.SIZE ? -1L << from : -1L);
            if (candidates != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(candidates);
            }
        }
        return -1;
    }

    private boolean has(int layer, long sum) {
        return sum / Long.SIZE < layerWords[layer] && (layers[layer][(int) (sum / Long.SIZE)] >>> sum & 1) != 0;
    }

    private long span(int kind) {
        return (available[kind] - taken[kind]) * sizes[kind];
    }
}
