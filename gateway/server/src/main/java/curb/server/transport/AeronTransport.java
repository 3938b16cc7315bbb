package curb.server.transport;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.DriverPump;
import curb.protocol.Transport;
import curb.server.agents.RunningClock;
import io.aeron.Aeron;
import io.aeron.Subscription;
import io.aeron.driver.Configuration;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.SystemNanoClock;
import org.jspecify.annotations.Nullable;

/**
 * The embedded media driver, and the venue's IPC and UDP subscriptions on it. As an agent, on ingress's thread, it
 * notices new clients, and runs the driver if that has no threads.
 */
public final class AeronTransport implements Agent, AutoCloseable {
    /** Polling a socket costs more than a whole IPC order, so without UDP clients it is done only this often. */
    private static final long QUIET_INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(500);

    /**
     * Anyone can make the driver open streams, before any logon. After a long turn it therefore rests three times as
     * long, but never so long that the streams it serves stand still.
     */
    private static final int REST_FACTOR = 3;

    private static final long LONGEST_REST_NS = TimeUnit.MILLISECONDS.toNanos(50);

    private final DriverClock clock = new DriverClock();
    private final MediaDriver driver;
    private final @Nullable DriverPump pump;
    private final Aeron aeron;
    private final Subscription udp;
    private final AbandonedImages abandoned = new AbandonedImages();
    private long nextQuietNs = System.nanoTime();

    /** Is told of each new client, on ingress's thread. */
    public interface Acceptor {
        void accept(Peer peer, long nowNs);
    }

    /**
     * @param errors hears of what goes wrong with one client's stream; that client is told, or timed out
     * @param fatal hears of what the venue cannot trade on after
     */
    public AeronTransport(
            Path folder,
            InetSocketAddress address,
            boolean ownThreads,
            Acceptor acceptor,
            ErrorHandler errors,
            ErrorHandler fatal) {
        driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(folder.toString())
                .threadingMode(ownThreads ? ThreadingMode.SHARED_NETWORK : ThreadingMode.INVOKER)
                .asyncTaskExecutorThreads(0)
                // Filling a new stream's files at once would stall this thread for milliseconds.
                .termBufferSparseFile(true)
                .socketRcvbufLength(Transport.socketBuffer(Configuration.socketRcvbufLength()))
                .clientLivenessTimeoutNs(Transport.LIVENESS_TIMEOUT.toNanos())
                .imageLivenessTimeoutNs(Transport.LIVENESS_TIMEOUT.toNanos())
                .epochClock(clock)
                .errorHandler(errors));
        clock.watch(folder);
        pump = ownThreads
                ? null
                : new DriverPump(driver.sharedAgentInvoker(), driver.context().countedErrorHandler());
        Aeron client = null;
        try {
            client = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(folder.toString())
                    .useConductorAgentInvoker(true)
                    .driverAgentInvoker(driver.sharedAgentInvoker())
                    .awaitingIdleStrategy(new BackoffIdleStrategy())
                    .epochClock(clock)
                    // Aeron closes a client that has had no turn for a while, as in a pause of the whole process.
                    .nanoClock(new RunningClock(SystemNanoClock.INSTANCE))
                    .subscriberErrorHandler(fatal)
                    .errorHandler(error -> (AeronException.isFatal(error) ? fatal : errors).onError(error)));
            aeron = client;
            listen(Transport.IPC_CHANNEL, acceptor);
            udp = listen(Transport.udpChannel(address.getAddress(), address.getPort()), acceptor);
        } catch (AeronException e) {
            CloseHelper.quietCloseAll(client, clock, driver);
            requireFree(address);
            throw new CurbException("the media driver could not start: " + e.getMessage(), e);
        }
    }

    public static void requireFree(InetSocketAddress address) {
        try {
            new DatagramSocket(address).close();
        } catch (SocketException e) {
            boolean inUse = Ascii.lower(String.valueOf(e.getMessage())).contains("in use");
            throw new CurbException(
                    inUse
                            ? "UDP port " + address.getPort()
                                    + " is in use; stop what is using it, or change the port in curb.toml"
                            : "cannot listen on " + address.getHostString() + ":" + address.getPort() + " ("
                                    + e.getMessage() + "); change [network] in curb.toml",
                    e);
        }
    }

    @Override
    public String roleName() {
        return "driver";
    }

    @Override
    public int doWork() {
        return doWork(System.nanoTime());
    }

    public int doWork(long nowNs) {
        if (nowNs - nextQuietNs < 0) {
            return pump == null || udp.hasNoImages() ? 0 : pump.doWork(nowNs);
        }
        abandoned.skip(nowNs);
        int work = aeron.conductorAgentInvoker().invoke() + (pump == null ? 0 : pump.doWork());
        long tookNs = work == 0 ? 0 : System.nanoTime() - nowNs;
        nextQuietNs = nowNs + Math.max(QUIET_INTERVAL_NS, tookNs + Math.min(REST_FACTOR * tookNs, LONGEST_REST_NS));
        return work;
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(aeron, clock, driver);
    }

    private Subscription listen(String channel, Acceptor acceptor) {
        boolean remote = !channel.equals(Transport.IPC_CHANNEL);
        DriverPump sender = remote ? pump : null;
        return aeron.addSubscription(
                channel,
                Transport.REQUEST_STREAM_ID,
                image -> acceptor.accept(new AeronPeer(aeron, image, remote, sender, abandoned), System.nanoTime()),
                null);
    }
}
