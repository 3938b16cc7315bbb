package curb.fix.router;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** How the threads that wait on other venues hand work to the router's one thread, which owns all the state. */
final class Mailbox {
    private static final int CAPACITY = 4096;
    private static final long GLANCE_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private final BlockingQueue<Runnable> work = new ArrayBlockingQueue<>(CAPACITY);
    private volatile boolean open = true;

    /** Starts a thread that tries again and again, with a pause between tries, until the mailbox closes. */
    Thread keepTrying(String name, Duration pause, Runnable attempt) {
        Thread thread = new Thread(
                () -> {
                    while (open) {
                        attempt.run();
                        for (long left = pause.toNanos(); open && left > 0; left -= GLANCE_NS) {
                            LockSupport.parkNanos(GLANCE_NS);
                        }
                    }
                },
                name);
        thread.setDaemon(true);
        // A fault in a helper stops the router, which would otherwise run on without that venue.
        thread.setUncaughtExceptionHandler((failed, error) -> post(() -> {
            throw new IllegalStateException(name + " failed", error);
        }));
        thread.start();
        return thread;
    }

    /** Waits while the router is behind. */
    void post(Runnable task) {
        while (open && !work.offer(task)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    /** Returns how many tasks were done. */
    int doNext() {
        Runnable task = open ? work.poll() : null;
        if (task == null) {
            return 0;
        }
        task.run();
        return 1;
    }

    boolean isOpen() {
        return open;
    }

    void close() {
        open = false;
    }
}
