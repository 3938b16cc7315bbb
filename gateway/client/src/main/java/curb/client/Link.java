package curb.client;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Transport;
import io.aeron.Aeron;
import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.NoOpLock;
import org.jspecify.annotations.Nullable;

/** The Aeron client under a connection, with a media driver of its own if the venue is remote. It has no threads. */
final class Link implements AutoCloseable {

    private final String name;
    private final @Nullable InetSocketAddress remote;
    private final @Nullable MediaDriver driver;
    private final Aeron aeron;
    private boolean broken;

    private Link(String name, Path folder, @Nullable InetSocketAddress remote, @Nullable MediaDriver driver) {
        this.name = name;
        this.remote = remote;
        this.driver = driver;
        aeron = Aeron.connect(new Aeron.Context()
                .aeronDirectoryName(folder.toString())
                .useConductorAgentInvoker(true)
                .driverAgentInvoker(driver == null ? null : driver.sharedAgentInvoker())
                .clientLock(NoOpLock.INSTANCE)
                .awaitingIdleStrategy(new BackoffIdleStrategy())
                .driverTimeoutMs(Transport.LIVENESS_TIMEOUT.toMillis())
                // Aeron's own handler would exit the JVM.
                .errorHandler(error -> broken |= AeronException.isFatal(error)));
    }

    static Link ipc(Path driverFolder) {
        CurbException notRunning = new CurbException("the venue is not running; start it with 'curb serve'");
        try {
            if (!CommonContext.isDriverActive(
                    driverFolder.toFile(), Transport.CONNECT_TIMEOUT.toMillis(), line -> {})) {
                throw notRunning;
            }
            return new Link("on this machine", driverFolder, null, null);
        } catch (AeronException e) {
            notRunning.addSuppressed(e);
            throw notRunning;
        }
    }

    static Link udp(InetSocketAddress venue) {
        if (venue.isUnresolved()) {
            throw new CurbException("there is no host named " + Ascii.quote(venue.getHostString()));
        }
        Path folder;
        try {
            folder = Files.createTempDirectory(Transport.driverRoot(), "curb-client-");
        } catch (IOException e) {
            throw new CurbException("cannot make a folder in " + Transport.driverRoot() + ": " + e.getMessage(), e);
        }
        // The driver makes its own folder afresh; the one around it keeps other users out.
        Path files = folder.resolve("aeron");
        MediaDriver driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(files.toString())
                .threadingMode(ThreadingMode.INVOKER)
                .asyncTaskExecutorThreads(0)
                // Filling a new stream's files at once would stall this thread for milliseconds.
                .termBufferSparseFile(true)
                .errorHandler(error -> {}));
        return new Link("at " + venue.getHostString() + ":" + venue.getPort(), files, venue, driver);
    }

    /** As in "the venue at host:port". */
    String name() {
        return name;
    }

    boolean isBroken() {
        return broken || aeron.isClosed();
    }

    ExclusivePublication addRequests() {
        String channel = remote == null
                ? Transport.IPC_CHANNEL
                : Transport.udpPublication(remote.getAddress(), remote.getPort());
        return aeron.addExclusivePublication(channel, Transport.REQUEST_STREAM_ID);
    }

    Subscription addEvents() {
        // No other client of this driver gets the same correlation identifier.
        int streamId = (int) (aeron.nextCorrelationId() & Integer.MAX_VALUE) | 1 << 30;
        if (remote == null) {
            return aeron.addSubscription(Transport.IPC_CHANNEL, streamId);
        }
        InetAddress venue = remote.getAddress();
        InetAddress anywhere = new InetSocketAddress(venue.getAddress().length == 4 ? "0.0.0.0" : "::", 0).getAddress();
        return aeron.addSubscription(Transport.udpChannel(venue.isLoopbackAddress() ? venue : anywhere, 0), streamId);
    }

    /** The port that a subscription listens on: 0 over IPC, and -1 while it is not yet known. */
    int port(Subscription events) {
        if (remote == null) {
            return 0;
        }
        String endpoint = events.resolvedEndpoint();
        return endpoint == null ? -1 : Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
    }

    int doWork() {
        int work = driver == null ? 0 : driver.sharedAgentInvoker().invoke();
        return work + aeron.conductorAgentInvoker().invoke();
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(aeron, driver);
        if (driver != null) {
            IoUtil.delete(new File(driver.aeronDirectoryName()).getParentFile(), true);
        }
    }
}
