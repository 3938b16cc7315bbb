package curb.cluster;

import java.util.concurrent.atomic.AtomicBoolean;
import org.agrona.concurrent.ShutdownSignalBarrier;

/**
 * Aeron Cluster always makes one of Agrona's signal barriers, and the first of those takes SIGTERM and Ctrl-C from
 * the JVM for good. This gives them their meaning back, so that shutdown hooks run.
 */
final class Signals {
    private static final int TERMINATED = 143;
    private static final AtomicBoolean RELAYING = new AtomicBoolean();

    private Signals() {}

    static void relay() {
        if (RELAYING.getAndSet(true)) {
            return;
        }
        ShutdownSignalBarrier barrier = new ShutdownSignalBarrier();
        Thread thread = new Thread(
                () -> {
                    barrier.await();
                    System.exit(TERMINATED);
                },
                "curb-signals");
        thread.setDaemon(true);
        thread.start();
    }
}
