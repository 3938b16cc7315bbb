package curb.matcher.internal.book;

import java.util.Arrays;

/**
 * Fixed-size records in primitive arrays, numbered from 1 and reused. It doubles when it runs out, so it allocates
 * nothing once it has reached its high-water mark.
 */
public abstract class Slab {
    /** The number that no record has. */
    public static final int NONE = 0;

    int[] ints;
    long[] longs;

    private final int intsEach;
    private final int longsEach;
    private int capacity;
    private int highest;
    private int firstFree = NONE;

    Slab(int intsEach, int longsEach, int capacity) {
        this.intsEach = intsEach;
        this.longsEach = longsEach;
        this.capacity = capacity + 1;
        ints = new int[this.capacity * intsEach];
        longs = new long[this.capacity * longsEach];
    }

    /** The record holds whatever it held when it was released, but for its first int. */
    final int allocate() {
        int slot = firstFree;
        if (slot != NONE) {
            firstFree = ints[slot * intsEach];
            return slot;
        }
        if (++highest == capacity) {
            capacity *= 2;
            ints = Arrays.copyOf(ints, Math.multiplyExact(capacity, intsEach));
            longs = Arrays.copyOf(longs, Math.multiplyExact(capacity, longsEach));
        }
        return highest;
    }

    final void release(int slot) {
        ints[slot * intsEach] = firstFree;
        firstFree = slot;
    }
}
