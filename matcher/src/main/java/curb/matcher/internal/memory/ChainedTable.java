package curb.matcher.internal.memory;

import static curb.matcher.internal.memory.Slab.NONE;

import org.agrona.BitUtil;

/**
 * A hash table of numbered entries, chained through the entries themselves. It never rehashes all at once: when it is
 * half full, each addition splits the next two buckets (Litwin's linear hashing).
 */
public abstract class ChainedTable extends Ints {
    public static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private int bucketCount;
    private int mask;
    private int size;

    protected ChainedTable(int capacity) {
        super(BitUtil.findNextPositivePowerOfTwo(2 * capacity));
        bucketCount = BitUtil.findNextPositivePowerOfTwo(2 * capacity);
        mask = bucketCount - 1;
    }

    public final int size() {
        return size;
    }

    /** Its low bits are the ones that are used. */
    protected abstract int hash(int entry);

    protected abstract int next(int entry);

    protected abstract void next(int entry, int next);

    protected final int first(int hash) {
        return get(bucket(hash));
    }

    protected final void link(int entry, int hash) {
        push(entry, bucket(hash));
        if (++size > bucketCount >>> 1) {
            split();
            split();
        }
    }

    protected final void unlink(int entry, int hash) {
        size--;
        int bucket = bucket(hash);
        int ahead = get(bucket);
        if (ahead == entry) {
            set(bucket, next(entry));
            return;
        }
        while (next(ahead) != entry) {
            ahead = next(ahead);
        }
        next(ahead, next(entry));
    }

    /** A bucket that has not been split off yet is still part of its twin in the lower half. */
    private int bucket(int hash) {
        int bucket = hash & mask;
        return bucket < bucketCount ? bucket : bucket & (mask >>> 1);
    }

    private void push(int entry, int bucket) {
        next(entry, get(bucket));
        set(bucket, entry);
    }

    private void split() {
        if (bucketCount > mask) {
            mask = 2 * mask + 1;
        }
        int twin = bucketCount++ & (mask >>> 1);
        makeRoomFor(bucketCount);
        int entry = get(twin);
        set(twin, NONE);
        while (entry != NONE) {
            int next = next(entry);
            push(entry, bucket(hash(entry)));
            entry = next;
        }
    }
}
