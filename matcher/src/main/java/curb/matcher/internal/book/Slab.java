package curb.matcher.internal.book;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * Fixed-size records, reused, in pages outside the heap. It grows by a page, so no record ever moves, and neither a
 * command nor the collector has a table to copy. A record is known by one int: its page, and its offset there.
 */
public abstract class Slab {
    /** Stands for no record. It can be read, and is all zeros. */
    public static final int NONE = 0;

    private static final int PAGE_BITS = 16;
    private static final int PAGE_BYTES = 1 << PAGE_BITS;
    private static final int CACHE_LINE = 64;

    private final int recordBytes;

    /** The memory lasts as long as these do. */
    private final List<ByteBuffer> pages = new ArrayList<>();

    private long[] addresses = new long[16];
    private int highest = NONE;
    private int firstFree = NONE;

    Slab(int recordBytes, int capacity) {
        this.recordBytes = recordBytes;
        for (long wanted = (capacity + 1L) * recordBytes; wanted > 0; wanted -= PAGE_BYTES - PAGE_BYTES % recordBytes) {
            addPage(pages.isEmpty() ? wanted : PAGE_BYTES);
        }
    }

    /** The record holds whatever it held when it was released, but for its first int. */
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

    final long address(int record) {
        return addresses[record >>> PAGE_BITS] + (char) record;
    }

    private int unused() {
        int page = highest >>> PAGE_BITS;
        int pageBytes = pages.get(page).capacity();
        if ((char) highest + 2 * recordBytes <= pageBytes) {
            highest += recordBytes;
            return highest;
        }
        if (page + 1 == pages.size()) {
            addPage(2L * pageBytes);
        }
        highest = Math.multiplyExact(page + 1, PAGE_BYTES);
        return highest;
    }

    private void addPage(long wanted) {
        int bytes = (int) Math.min(PAGE_BYTES, wanted);
        ByteBuffer page = BufferUtil.allocateDirectAligned(bytes, CACHE_LINE);
        if (pages.size() == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * pages.size());
        }
        addresses[pages.size()] = BufferUtil.address(page);
        pages.add(page);
    }
}
