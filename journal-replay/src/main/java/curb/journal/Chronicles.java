package curb.journal;

import java.nio.file.Path;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueue;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;

/**
 * How a journal lies in Chronicle Queue. Each append is three ints and then bytes of units. The ints are the format
 * version, how many bytes of an unfinished unit earlier appends hold, and how many bytes follow.
 */
final class Chronicles {
    static final int FORMAT_VERSION = 1;
    static final int PREFIX_LENGTH = 3 * Integer.BYTES;
    /** Well inside Chronicle's own limit, a quarter of a block. A longer unit takes several appends. */
    static final int MAX_APPEND = 1 << 20;

    private static final long BLOCK_SIZE = 64L << 20;
    private static final String WRITE_LOCK = "chronicle.write.lock";
    private static final long UNLOCKED = Long.MIN_VALUE;

    static {
        // For programs that use this module without the launcher's flags.
        System.setProperty("chronicle.analytics.disable", "true");
        System.setProperty("chronicle.announcer.disable", "true");
        System.setProperty("chronicle.disk.monitor.disable", "true");
    }

    private Chronicles() {}

    /** The caller must be the folder's only writer. */
    static SingleChronicleQueue forWriting(Path folder) {
        SingleChronicleQueue queue = builder(folder).build();
        // A writer that was killed during an append left the lock taken, and Chronicle would wait 15 s for it.
        queue.tableStorePut(WRITE_LOCK, UNLOCKED);
        return queue;
    }

    static SingleChronicleQueue forReading(Path folder) {
        return builder(folder).readOnly(true).build();
    }

    static boolean existsIn(Path folder) {
        String[] files = folder.toFile().list((parent, name) -> name.endsWith(SingleChronicleQueue.SUFFIX));
        return files != null && files.length > 0;
    }

    private static SingleChronicleQueueBuilder builder(Path folder) {
        return SingleChronicleQueueBuilder.binary(folder)
                .rollCycle(RollCycles.FAST_DAILY)
                .blockSize(BLOCK_SIZE);
    }
}
