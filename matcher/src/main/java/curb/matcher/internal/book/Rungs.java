package curb.matcher.internal.book;

import static curb.protocol.codec.RawMemory.getInt;
import static curb.protocol.codec.RawMemory.putInt;

import curb.matcher.internal.memory.Slab;

/** The inner nodes of a {@link Ladder}. Each spans 32 digits of a rank, and has a bit for each digit that is in use. */
final class Rungs extends Slab {
    static final int DIGIT_BITS = 5;

    private static final int PARENT = 0;
    private static final int IN_USE = 4;
    private static final int SHIFT = 8;
    private static final int CHILDREN = 16;
    private static final int BYTES = CHILDREN + Integer.SIZE * Integer.BYTES;

    Rungs(int capacity) {
        super(BYTES, capacity);
    }

    /** An empty rung for the digit of a rank that starts at bit {@code shift}. */
    int create(int parent, int shift) {
        int rung = allocate();
        parent(rung, parent);
        putInt(address(rung) + SHIFT, shift);
        return rung;
    }

    void parent(int rung, int parent) {
        putInt(address(rung) + PARENT, parent);
    }

    static int digit(int rank, int shift) {
        return (rank >>> shift) & (Integer.SIZE - 1);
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

    /** A rung, or under the lowest rung a leaf; {@code NONE} if the digit is not in use. */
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
