package curb.benchmarks;

import curb.protocol.Request;
import curb.protocol.Roles;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The memory that the matcher holds, on the heap and off it. */
final class Footprint {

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
        long before = heapInUse();
        Pit pit = scene.get();
        return (double) (heapInUse() - before + pit.matcher.inspector().offHeapBytes());
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
