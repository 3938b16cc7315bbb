package curb.benchmarks.ouch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import curb.adapter.Gateway;
import curb.nasdaq.ouch.OuchServer;
import curb.nasdaq.ouch.Phases;
import curb.nasdaq.ouch.Version;
import curb.tools.OwnVenue;
import curb.venue.VenueDraft;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.junit.jupiter.api.Test;

class OuchAllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ORDERS = 300;
    private static final int MOST_ROUNDS = 100;

    @Test
    void anOrderAndItsCancelMakeNoGarbageOnceWarm() throws IOException {
        VenueDraft draft =
                new VenueDraft().stocks(List.of("ABC")).members(List.of("A")).modest();
        try (OwnVenue own = new OwnVenue(draft, null);
                OuchServer server =
                        new OuchServer(new Gateway(own.venue()), own.venue().folder(), new Phases(), line -> {});
                SoupPinger client = new SoupPinger(
                        server.serve(Version.V42, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)),
                        "A",
                        own.venue().secrets().ofOuch("A"),
                        false,
                        server::doWork,
                        new BackoffIdleStrategy())) {
            Histogram times = new Histogram(TimeUnit.MINUTES.toNanos(1), 2);
            // A table that doubles allocates a little. So does each method that becomes hot, since its caller makes
            // its class's strings for the compiler, and that goes on for thousands of orders. So the least counts.
            long least = Long.MAX_VALUE;
            for (int round = 0; round < MOST_ROUNDS && least > 0; round++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                client.ping(ORDERS, times);
                least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
            }

            assertThat(least).isZero();
        }
    }
}
