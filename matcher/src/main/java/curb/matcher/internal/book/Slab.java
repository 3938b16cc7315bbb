package curb.matcher.internal.book;

import org.agrona.UnsafeApi;

/** Fixed-size records, reused. A record is known by its offset in the region. */
public abstract class Slab extends Region {
    /** Stands for no record. It can be read, and is all zeros. */
    public static final int NONE = 0;

    private final int recordBytes;
    private int highest = NONE;
    private int firstFree = NONE;

    Slab(int recordBytes, int capacity) {
        super(Math.multiplyExact(capacity + 1, recordBytes));
        this.recordBytes = recordBytes;
    }

    /** The record holds whatever it held when it was released, but for its first int. The others may have moved. */
    final int allocate() {
        int record = firstFree;
        if (record == NONE) {
            return unused();
        }
        firstFree = UnsafeApi.getInt(address(record));
        return record;
    }

    final void release(int record) {
        UnsafeApi.putInt(address(record), firstFree);
        firstFree = record;
    }

    @Override
    final boolean holds(int record) {
        return record >= NONE && record <= highest && record % recordBytes == 0;
    }

    private int unused() {
        extendTo(Math.addExact(highest, 2 * recordBytes));
        highest += recordBytes;
        return highest;
    }
}
