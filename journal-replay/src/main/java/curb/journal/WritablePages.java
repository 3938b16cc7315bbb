package curb.journal;

import java.util.concurrent.atomic.AtomicLong;
import net.openhft.posix.PosixAPI;

/**
 * Has Linux make the next pages of the writer's own mapping writable. The first write to each would otherwise fault,
 * which takes longer than several orders. It changes no byte, so an address that is out of date does no harm.
 */
final class WritablePages {
    private static final int MADV_POPULATE_WRITE = 23;
    private static final long PAGE = 1 << 12;

    /** Within the runway's shortest, so that the disk has room for it. */
    private static final long NEAREST = 1 << 20;

    private static final long FURTHEST = 8 << 20;

    /** The writer waits for this if it maps a block meanwhile, so it is kept short. */
    private static final long STEP = 1 << 18;

    private final AtomicLong address = new AtomicLong();
    private final AtomicLong blockEnd = new AtomicLong();

    // The preparing thread's own.
    private boolean supported = System.getProperty("os.name", "").equals("Linux");
    private long preparedBlockEnd;
    private long preparedUpTo;
    private long lastAddress;
    private long reach = NEAREST;

    /** From the writer's thread, with where it stands in its file and in memory. */
    void follow(long place, long at) {
        address.lazySet(at);
        blockEnd.lazySet(at + Chronicles.BLOCK_SIZE - place % Chronicles.BLOCK_SIZE);
    }

    /** Returns whether there was anything to do. */
    boolean prepare() {
        long end = blockEnd.get();
        long at = address.get();
        if (!supported || end - at <= 0 || end - at > Chronicles.BLOCK_SIZE) {
            return false;
        }
        if (end != preparedBlockEnd) {
            preparedBlockEnd = end;
            preparedUpTo = 0;
        } else if (at > preparedUpTo - reach / 2 && at - lastAddress > reach / 2) {
            reach = Math.min(2 * reach, FURTHEST);
        }
        lastAddress = at;
        long from = Math.max(preparedUpTo, at & -PAGE);
        if (from >= end || from + STEP > at + reach) {
            return false;
        }
        try {
            // It fails on kernels before 5.14, and the writer then takes its own faults.
            preparedUpTo = from + STEP;
            return PosixAPI.posix().madvise(from, STEP, MADV_POPULATE_WRITE) == 0;
        } catch (RuntimeException | LinkageError e) {
            supported = false;
            return false;
        }
    }
}
