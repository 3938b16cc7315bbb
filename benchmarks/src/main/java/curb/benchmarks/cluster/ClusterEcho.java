package curb.benchmarks.cluster;

import curb.protocol.CurbException;
import curb.protocol.DriverPump;
import curb.protocol.Transport;
import curb.tools.load.Pace;
import curb.venue.ClusterConfig;
import io.aeron.Aeron;
import io.aeron.cluster.client.AeronCluster;
import io.aeron.driver.Configuration;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.YieldingIdleStrategy;
import org.jspecify.annotations.Nullable;

/** Aeron's own cluster client, set up as Curb's is: one thread that runs the driver too, and the same window. */
final class ClusterEcho implements AutoCloseable {
    static final int BYTES = 64;

    private static final int BURST = 32;
    private static final long CONNECT_NS = TimeUnit.SECONDS.toNanos(60);
    private static final long SILENCE_NS = TimeUnit.SECONDS.toNanos(15);
    private static final String CHANNEL = "aeron:udp?term-length=1m|mtu=8k";

    private final DirectBuffer message = new UnsafeBuffer(new byte[BYTES]);
    private final MediaDriver driver;
    private final DriverPump pump;
    private final Aeron aeron;
    private final ClusterConfig cluster;
    private @Nullable AeronCluster session;
    private long echoed;

    ClusterEcho(ClusterConfig cluster) {
        this.cluster = cluster;
        driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(Transport.driverRoot()
                        .resolve("curb-echo-" + UUID.randomUUID())
                        .toString())
                .dirDeleteOnShutdown(true)
                .threadingMode(ThreadingMode.INVOKER)
                .termBufferSparseFile(true)
                .socketRcvbufLength(Transport.socketBuffer(Configuration.socketRcvbufLength())));
        pump = new DriverPump(driver.sharedAgentInvoker(), driver.context().countedErrorHandler());
        aeron = Aeron.connect(new Aeron.Context()
                .aeronDirectoryName(driver.aeronDirectoryName())
                .useConductorAgentInvoker(true)
                .driverAgentInvoker(driver.sharedAgentInvoker()));
    }

    /** Round trips a second, flat out. */
    double perSecond(Duration length) {
        AeronCluster client = session == null ? connect() : session;
        session = client;
        long startNs = System.nanoTime();
        long heardNs = startNs;
        long sent = 0;
        echoed = 0;
        for (long nowNs = startNs; nowNs - startNs < length.toNanos() || echoed < sent; nowNs = System.nanoTime()) {
            int room =
                    nowNs - startNs < length.toNanos() ? (int) Math.min(BURST, Pace.CLUSTER_WINDOW - sent + echoed) : 0;
            for (; room > 0 && client.offer(message, 0, BYTES) > 0; room--) {
                pump.onOffer();
                sent++;
            }
            int heard = client.pollEgress();
            heardNs = heard > 0 ? nowNs : heardNs;
            if (nowNs - heardNs > SILENCE_NS) {
                throw new CurbException(
                        "the echo service lost " + (sent - echoed) + " messages; the machine may be too busy");
            }
            YieldingIdleStrategy.INSTANCE.idle(heard + invoke());
        }
        return echoed * 1e9 / (System.nanoTime() - startNs);
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(session, aeron, driver);
    }

    private AeronCluster connect() {
        AeronCluster.Context context = new AeronCluster.Context()
                .aeron(aeron)
                .agentInvoker(driver.sharedAgentInvoker())
                .messageTimeoutNs(CONNECT_NS)
                .ingressChannel(CHANNEL)
                .ingressEndpoints(IntStream.range(0, cluster.nodes().size())
                        .mapToObj(node -> node + "=" + cluster.nodes().get(node).endpoint(ClusterConfig.Port.INGRESS))
                        .collect(Collectors.joining(",")))
                .egressChannel(CHANNEL + "|endpoint=" + cluster.nodes().get(0).host() + ":0")
                .egressListener((id, timeNs, buffer, offset, length, header) -> echoed++);
        IdleStrategy idle = new SleepingMillisIdleStrategy(1);
        try (AeronCluster.AsyncConnect connecting = AeronCluster.asyncConnect(context)) {
            AeronCluster client = connecting.poll();
            for (; client == null; client = connecting.poll()) {
                idle.idle(invoke());
            }
            return client;
        } catch (AeronException e) {
            throw new CurbException("the echo service's cluster does not answer: " + e.getMessage(), e);
        }
    }

    private int invoke() {
        return pump.doWork(System.nanoTime()) + aeron.conductorAgentInvoker().invoke();
    }
}
