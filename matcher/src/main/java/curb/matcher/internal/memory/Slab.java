package curb.matcher.internal.memory;

import curb.protocol.codec.RawMemory;

/**
 * Fixed-size records, reused. A record is known by its offset in the region, in words of eight bytes. An int then
 * reaches 16 GiB, which is more rungs than the most orders could need if every one had its ladders to itself.
 */
public abstract class Slab extends Region {
    /** Stands for no record. It can be read, and is all zeros. */
    public static final int NONE = 0;

    private final int recordWords;
    private int highest = NONE;
    private int firstFree = NONE;

    /** A record is a whole number of words. */
    protected Slab(int recordBytes, int capacity) {
        super((capacity + 1L) * recordBytes);
        recordWords = recordBytes / Long.BYTES;
    }

    /** Good until the next is allocated. */
    public final long address(int record) {
        assert holds(record);
        return base() + (long) record * Long.BYTES;
    }

    /** The record holds whatever it held when it was released, but for its first int. The others may have moved. */
    public final int allocate() {
        int record = firstFree;
        if (record == NONE) {
            return unused();
        }
        firstFree = RawMemory.getInt(address(record));
        return record;
    }

    public final void release(int record) {
        RawMemory.putInt(address(record), firstFree);
        firstFree = record;
    }

    private boolean holds(int record) {
        return record >= NONE && record <= highest && record % recordWords == 0;
    }

    private int unused() {
        int record = Math.addExact(highest, recordWords);
        extendTo(((long) record + recordWords) * Long.BYTES);
        highest = record;
        return record;
    }
}
