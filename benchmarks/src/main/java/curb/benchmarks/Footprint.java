package curb.benchmarks;

import curb.protocol.Request;
import curb.protocol.Roles;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The memory that the matcher holds, on the heap and off it. */
final class Footprint {
    private static final long CLEANER_PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(50);

    private Footprint() {}

    static double ofAnOrder(int capacity, int orders) {
        return of(() -> DeepBook.filled(capacity, orders)) / orders;
    }

    static double ofAnInstrument(IntFunction<Request> listing, int count) {
        return of(() -> {
                    Pit pit = new Pit(1);
                    for (int i = 0; i < count; i++) {
                        pit.give(Roles.VENUE_ACCOUNT_ID, listing.apply(i));
                    }
                    if (pit.matcher.inspector().feedSequence() < count) {
                        throw new IllegalStateException("a listing was refused");
                    }
                    return pit;
                })
                / count;
    }

    private static double of(Supplier<Pit> scene) {
        long before = inUse();
        Pit pit = scene.get();
        try {
            return (double) (inUse() - before);
        } finally {
            Reference.reachabilityFence(pit);
        }
    }

    /** Memory off the heap is freed by another thread, after a collection. */
    private static long inUse() {
        long direct = -1;
        for (long last = 0; direct != last; direct = direct()) {
            last = direct;
            System.gc();
            LockSupport.parkNanos(CLEANER_PAUSE_NS);
        }
        return direct
                + ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum();
    }

    private static long direct() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }
}
