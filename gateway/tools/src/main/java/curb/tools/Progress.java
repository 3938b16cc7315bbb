package curb.tools;

import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Says how long work is going, once a second. Short work says nothing. */
public final class Progress {
    private static final long INTERVAL_NS = TimeUnit.SECONDS.toNanos(1);

    private final User user;
    private long nextNs = System.nanoTime() + INTERVAL_NS;

    public Progress(User user) {
        this.user = user;
    }

    /** If so, the caller reports. Asking first spares it making a line that nobody would see. */
    public boolean isDue() {
        return System.nanoTime() - nextNs >= 0;
    }

    public void report(String line) {
        nextNs = System.nanoTime() + INTERVAL_NS;
        user.tell(line);
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
