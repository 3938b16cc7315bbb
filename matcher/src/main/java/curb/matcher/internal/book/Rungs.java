package curb.matcher.internal.book;

import static curb.protocol.codec.RawMemory.getInt;
import static curb.protocol.codec.RawMemory.putInt;

import curb.matcher.internal.memory.Slab;

/** The nodes of a {@link Ladder}. Each spans 32 digits of a rank, and has a bit for each digit that is in use. */
final class Rungs extends Slab {
    static final int DIGIT_BITS = 5;

    private static final int PARENT = 0;
    private static final int IN_USE = 4;
    private static final int SHIFT = 8;
    private static final int ANY_RANK = 12;
    private static final int CHILDREN = 16;
    private static final int BYTES = CHILDREN + Integer.SIZE * Integer.BYTES;

    Rungs(int capacity) {
        super(BYTES, capacity);
    }

    /** An empty rung for the digit of this rank that starts at bit {@code shift}. A leaf's shift is 0. */
    int create(int parent, int shift, int rank) {
        int rung = allocate();
        putInt(address(rung) + PARENT, parent);
        putInt(address(rung) + SHIFT, shift);
        putInt(address(rung) + ANY_RANK, rank);
        return rung;
    }

    /** Puts a new rung above this one, and returns it. */
    int raise(int rung) {
        int rank = getInt(address(rung) + ANY_RANK);
        int parent = create(NONE, shift(rung) + DIGIT_BITS, rank);
        attach(parent, digit(rank, shift(parent)), rung);
        putInt(address(rung) + PARENT, parent);
        return parent;
    }

    static int digit(int rank, int shift) {
        return (rank >>> shift) & (Integer.SIZE - 1);
    }

    boolean spans(int rung, int rank) {
        return (long) (getInt(address(rung) + ANY_RANK) ^ rank) >>> (shift(rung) + DIGIT_BITS) == 0;
    }

    int parent(int rung) {
        return getInt(address(rung) + PARENT);
    }

    int shift(int rung) {
        return getInt(address(rung) + SHIFT);
    }

    int digitsInUse(int rung) {
        return getInt(address(rung) + IN_USE);
    }

    /** A rung, or under a leaf a level; {@code NONE} if the digit is not in use. */
    int child(int rung, int digit) {
        return getInt(address(rung) + CHILDREN + Integer.BYTES * (long) digit);
    }

    void attach(int rung, int digit, int child) {
        long at = address(rung);
        putInt(at + CHILDREN + Integer.BYTES * (long) digit, child);
        putInt(at + IN_USE, getInt(at + IN_USE) | 1 << digit);
    }

    /** Returns the digits that are still in use. */
    int detach(int rung, int digit) {
        long at = address(rung);
        int inUse = getInt(at + IN_USE) & ~(1 << digit);
        putInt(at + CHILDREN + Integer.BYTES * (long) digit, NONE);
        putInt(at + IN_USE, inUse);
        return inUse;
    }
}
