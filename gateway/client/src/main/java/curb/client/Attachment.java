package curb.client;

import static java.util.Objects.requireNonNull;

import curb.files.Failures;
import curb.files.Folders;
import curb.protocol.DriverPump;
import curb.protocol.Transport;
import io.aeron.Aeron;
import io.aeron.CncFileDescriptor;
import io.aeron.CommonContext;
import io.aeron.driver.Configuration;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.EpochClock;
import org.agrona.concurrent.NoOpLock;
import org.agrona.concurrent.SystemEpochClock;
import org.jspecify.annotations.Nullable;

/** An Aeron client, on the venue's media driver or on one of its own. It has no threads. */
final class Attachment implements AutoCloseable {
    /** Opening streams and keeping alive can wait this long, and would double the time of a poll. */
    private static final long CHORES_INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(100);

    /** For a driver of our own and its client, which a step of the wall clock must not part. */
    private static final EpochClock STEADY = steadyClock();

    private final Path folder;
    private final @Nullable MediaDriver ownDriver;
    private final @Nullable DriverPump pump;
    private final @Nullable Object driverFile;
    private final Aeron aeron;
    private final List<AeronLine> closing = new ArrayList<>();
    private boolean broken;
    private long nextChoresNs = System.nanoTime();

    private Attachment(Path folder, @Nullable MediaDriver ownDriver) {
        this.folder = folder;
        this.ownDriver = ownDriver;
        pump = ownDriver == null
                ? null
                : new DriverPump(
                        ownDriver.sharedAgentInvoker(), ownDriver.context().countedErrorHandler());
        driverFile = driverFile();
        aeron = Aeron.connect(new Aeron.Context()
                .aeronDirectoryName(folder.toString())
                .useConductorAgentInvoker(true)
                .driverAgentInvoker(ownDriver == null ? null : ownDriver.sharedAgentInvoker())
                .epochClock(ownDriver == null ? SystemEpochClock.INSTANCE : STEADY)
                .clientLock(NoOpLock.INSTANCE)
                .awaitingIdleStrategy(new BackoffIdleStrategy())
                .driverTimeoutMs(Transport.LIVENESS_TIMEOUT.toMillis())
                // Aeron's own handler would exit the JVM.
                .errorHandler(error -> broken |= AeronException.isFatal(error)));
    }

    /** Null if no driver is running there. */
    static @Nullable Attachment toVenue(Path driverFolder) {
        try {
            return CommonContext.isDriverActive(driverFolder.toFile(), Transport.CONNECT_TIMEOUT.toMillis(), line -> {})
                    ? new Attachment(driverFolder, null)
                    : null;
        } catch (Exception e) {
            // Agrona throws IOException without declaring it, when the files go as they are being opened.
            return null;
        }
    }

    static Attachment withOwnDriver() {
        Path folder;
        try {
            folder = Files.createTempDirectory(Transport.driverRoot(), "curb-client-");
        } catch (IOException e) {
            throw Failures.of("make a folder in", Transport.driverRoot(), e);
        }
        // The driver makes its own folder afresh; the one around it keeps other users out.
        Path files = folder.resolve("aeron");
        return new Attachment(
                files,
                MediaDriver.launch(new MediaDriver.Context()
                        .aeronDirectoryName(files.toString())
                        .threadingMode(ThreadingMode.INVOKER)
                        .epochClock(STEADY)
                        .asyncTaskExecutorThreads(0)
                        // Filling a new stream's files at once would stall this thread for milliseconds.
                        .termBufferSparseFile(true)
                        .socketRcvbufLength(Transport.socketBuffer(Configuration.socketRcvbufLength()))
                        .errorHandler(error -> {})));
    }

    Aeron aeron() {
        return aeron;
    }

    boolean isBroken() {
        return broken || aeron.isClosed();
    }

    /** A venue that restarts makes new files, and the old ones, still mapped here, just go quiet. */
    void checkDriver() {
        broken |= !Objects.equals(driverFile, driverFile());
    }

    void closeWhenMade(AeronLine line) {
        closing.add(line);
    }

    void onOffer() {
        if (pump != null) {
            pump.onOffer();
        }
    }

    int doWork(long nowNs) {
        if (isBroken()) {
            return 0;
        }
        int work = pump == null ? 0 : pump.doWork(nowNs);
        if (nowNs - nextChoresNs < 0) {
            return work;
        }
        nextChoresNs = nowNs + CHORES_INTERVAL_NS;
        if (!closing.isEmpty()) {
            closing.removeIf(AeronLine::tryClose);
        }
        return work + aeron.conductorAgentInvoker().invoke();
    }

    @Override
    public void close() {
        broken = true;
        CloseHelper.quietCloseAll(aeron, ownDriver);
        if (ownDriver != null) {
            Folders.delete(requireNonNull(folder.getParent()));
        }
    }

    private static EpochClock steadyClock() {
        long startMs = System.currentTimeMillis();
        long startNs = System.nanoTime();
        return () -> startMs + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs);
    }

    private @Nullable Object driverFile() {
        try {
            return Files.readAttributes(folder.resolve(CncFileDescriptor.CNC_FILE), BasicFileAttributes.class)
                    .fileKey();
        } catch (IOException e) {
            return null;
        }
    }
}
