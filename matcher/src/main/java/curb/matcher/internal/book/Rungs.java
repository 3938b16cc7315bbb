package curb.matcher.internal.book;

/** The nodes of a {@link Ladder}. Each spans 32 digits of a rank, and has a bit for each digit that is in use. */
final class Rungs extends Slab {
    static final int DIGIT_BITS = 5;

    private static final int PARENT = 0;
    private static final int IN_USE = 1;
    private static final int SHIFT = 2;
    private static final int ANY_RANK = 3;
    private static final int CHILDREN = 4;
    private static final int INTS = CHILDREN + Integer.SIZE;

    Rungs(int capacity) {
        super(INTS, 0, capacity);
    }

    /** An empty rung for the digit of this rank that starts at bit {@code shift}. A leaf's shift is 0. */
    int create(int parent, int shift, int rank) {
        int rung = allocate();
        ints[rung * INTS + PARENT] = parent;
        ints[rung * INTS + SHIFT] = shift;
        ints[rung * INTS + ANY_RANK] = rank;
        return rung;
    }

    /** Puts a new rung above this one, and returns it. */
    int raise(int rung) {
        int rank = ints[rung * INTS + ANY_RANK];
        int parent = create(NONE, shift(rung) + DIGIT_BITS, rank);
        attach(parent, digit(rank, shift(parent)), rung);
        ints[rung * INTS + PARENT] = parent;
        return parent;
    }

    static int digit(int rank, int shift) {
        return (rank >>> shift) & (Integer.SIZE - 1);
    }

    boolean spans(int rung, int rank) {
        return (long) (ints[rung * INTS + ANY_RANK] ^ rank) >>> (shift(rung) + DIGIT_BITS) == 0;
    }

    int parent(int rung) {
        return ints[rung * INTS + PARENT];
    }

    int shift(int rung) {
        return ints[rung * INTS + SHIFT];
    }

    int digitsInUse(int rung) {
        return ints[rung * INTS + IN_USE];
    }

    /** A rung, or under a leaf a level; {@code NONE} if the digit is not in use. */
    int child(int rung, int digit) {
        return ints[rung * INTS + CHILDREN + digit];
    }

    void attach(int rung, int digit, int child) {
        ints[rung * INTS + CHILDREN + digit] = child;
        ints[rung * INTS + IN_USE] |= 1 << digit;
    }

    /** Returns the digits that are still in use. */
    int detach(int rung, int digit) {
        ints[rung * INTS + CHILDREN + digit] = NONE;
        ints[rung * INTS + IN_USE] &= ~(1 << digit);
        return digitsInUse(rung);
    }
}
