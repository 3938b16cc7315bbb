package curb.benchmarks.venue;

import static java.util.Objects.requireNonNull;

import curb.benchmarks.measure.PacedTrips;
import curb.benchmarks.measure.RoundTrips;
import curb.protocol.Frames;
import curb.protocol.Transport;
import curb.sbe.NewOrderEncoder;
import curb.tools.Via;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.logbuffer.FragmentHandler;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import java.util.function.Supplier;
import org.agrona.CloseHelper;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Bare Aeron: a thread that sends back each message, with no gateway, matcher or journal. Over UDP each end invokes
 * its own media driver inline, which is the fastest way on few cores; over IPC the driver is out of the way.
 */
final class Echo implements RoundTrips.Path, PacedTrips.Path, AutoCloseable {
    static final int MESSAGE_BYTES = Frames.HEADER_LENGTH + NewOrderEncoder.BLOCK_LENGTH;

    private static final int OUT = 1;
    private static final int BACK = 2;
    private static final int POLLS_TO_A_CHORE = 1_024;

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private final IdleStrategy idle;
    private final End near;
    private final UnsafeBuffer message = new UnsafeBuffer(new byte[MESSAGE_BYTES]);
    private final FragmentHandler ignore = (buffer, offset, length, header) -> {};
    private volatile boolean running = true;

    Echo(Via via, Supplier<IdleStrategy> idling) {
        this(via, idling, 0);
    }

    private Echo(Via via, Supplier<IdleStrategy> idling, int appendBytes) {
        idle = idling.get();
        try {
            MediaDriver driver = launch(via);
            near = new End(via, driver, BACK);
            End far = new End(via, via == Via.IPC ? driver : launch(via), OUT);
            near.sendTo(far, via);
            far.sendTo(near, via);
            Thread thread = new Thread(() -> far.echo(idling.get(), appendBytes), "echo");
            thread.setDaemon(true);
            thread.start();
            resources.push(() -> thread.join(Transport.LIVENESS_TIMEOUT.toMillis()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Over IPC, with one bare Chronicle append of each message, padded to that length, before it goes back. */
    static Echo appending(Supplier<IdleStrategy> idling, int bytes) {
        return new Echo(Via.IPC, idling, bytes);
    }

    @Override
    public boolean trySend() {
        return requireNonNull(near.out).offer(message) >= 0;
    }

    @Override
    public int pollAnswers() {
        return near.poll(ignore);
    }

    @Override
    public long roundTripNs() {
        long startNs = System.nanoTime();
        for (int polls = 1; !trySend(); polls++) {
            near.work();
            RoundTrips.await(idle, polls, startNs);
        }
        idle.reset();
        for (int polls = 1; pollAnswers() == 0; polls++) {
            RoundTrips.await(idle, polls, startNs);
        }
        return System.nanoTime() - startNs;
    }

    @Override
    public void close() {
        running = false;
        CloseHelper.closeAll(resources);
    }

    private MediaDriver launch(Via via) {
        MediaDriver driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(Transport.driverRoot()
                        .resolve("curb-echo-" + UUID.randomUUID())
                        .toString())
                .dirDeleteOnShutdown(true)
                .threadingMode(via == Via.IPC ? ThreadingMode.SHARED : ThreadingMode.INVOKER)
                .sharedIdleStrategy(new SleepingMillisIdleStrategy(1)));
        resources.push(driver);
        return driver;
    }

    private final class End {
        private final @Nullable AgentInvoker driver;
        private final Aeron aeron;
        private final Subscription in;
        private @Nullable ExclusivePublication out;
        private int polls;

        End(Via via, MediaDriver media, int streamId) {
            driver = media.sharedAgentInvoker();
            aeron = Aeron.connect(new Aeron.Context()
                    .aeronDirectoryName(media.aeronDirectoryName())
                    .useConductorAgentInvoker(true)
                    .driverAgentInvoker(driver));
            resources.push(aeron);
            in = aeron.addSubscription(
                    via == Via.IPC ? Transport.IPC_CHANNEL : Transport.udpChannel(InetAddress.getLoopbackAddress(), 0),
                    streamId);
        }

        void sendTo(End other, Via via) {
            out = aeron.addExclusivePublication(
                    via == Via.IPC
                            ? Transport.IPC_CHANNEL
                            : Transport.udpPublication(InetAddress.getLoopbackAddress(), other.port()),
                    other.in.streamId());
        }

        void echo(IdleStrategy idling, int appendBytes) {
            FragmentHandler sendBack = (buffer, offset, length, header) -> {
                while (requireNonNull(out).offer(buffer, offset, length) < 0 && running) {
                    work();
                }
            };
            if (appendBytes == 0) {
                serve(idling, sendBack);
                return;
            }
            byte[] payload = new byte[appendBytes];
            try (BareAppends appends = new BareAppends()) {
                serve(idling, (buffer, offset, length, header) -> {
                    buffer.getBytes(offset, payload, 0, length);
                    appends.append(payload);
                    sendBack.onFragment(buffer, offset, length, header);
                });
            }
        }

        int poll(FragmentHandler handler) {
            work();
            return in.poll(handler, 1);
        }

        void work() {
            if (driver != null) {
                driver.invoke();
            }
            if (++polls % POLLS_TO_A_CHORE == 0 || in.hasNoImages()) {
                aeron.conductorAgentInvoker().invoke();
            }
        }

        private void serve(IdleStrategy idling, FragmentHandler handler) {
            while (running) {
                idling.idle(poll(handler));
            }
        }

        private int port() {
            long startNs = System.nanoTime();
            for (int tries = 1; in.resolvedEndpoint() == null; tries++) {
                work();
                RoundTrips.await(idle, tries, startNs);
            }
            String endpoint = in.resolvedEndpoint();
            return Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
        }
    }
}
