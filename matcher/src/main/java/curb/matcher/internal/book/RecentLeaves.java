package curb.matcher.internal.book;

import static curb.matcher.internal.memory.Slab.NONE;

/** The leaves that ladders have used lately. Orders crowd round a few prices, so most need no descent from the top. */
final class RecentLeaves {
    private static final int SLOTS = 1 << 11;

    /** Keeps the neighbouring leaves of one ladder clear of the next ladder's. */
    private static final int LADDER_STRIDE = 197;

    /** Pairs of a key and its leaf. */
    private final long[] slots = new long[2 * SLOTS];

    private int ladders;

    /** Returns the number that a new ladder is known by here. */
    int admitLadder() {
        return ++ladders;
    }

    /** The leaf that spans this rank, or {@code NONE} if there is none or it has been forgotten. */
    int find(int ladder, int rank) {
        int slot = slot(ladder, rank);
        return slots[slot] == key(ladder, rank) ? (int) slots[slot + 1] : NONE;
    }

    /** When a leaf is released, {@code NONE} must be noted in its place. */
    void note(int ladder, int rank, int leaf) {
        int slot = slot(ladder, rank);
        slots[slot] = key(ladder, rank);
        slots[slot + 1] = leaf;
    }

    private static int slot(int ladder, int rank) {
        return 2 * ((ladder * LADDER_STRIDE + (rank >>> Rungs.DIGIT_BITS)) & (SLOTS - 1));
    }

    private static long key(int ladder, int rank) {
        return (long) ladder << Integer.SIZE | rank >>> Rungs.DIGIT_BITS;
    }
}
