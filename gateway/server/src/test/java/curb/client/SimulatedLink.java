package curb.client;

import curb.sbe.HelloEncoder;
import io.aeron.logbuffer.FragmentHandler;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Puts the real client library on cables, and on a simulator's clock. */
public final class SimulatedLink implements Link {
    private final Supplier<Cable> dial;
    private final LongSupplier clock;
    private final Runnable step;

    private SimulatedLink(Supplier<Cable> dial, LongSupplier clock, Runnable step) {
        this.dial = dial;
        this.clock = clock;
        this.step = step;
    }

    /** @param step moves the rest of the world on while the client waits */
    public static Connection connect(Supplier<Cable> dial, LongSupplier clock, Runnable step) {
        return new Connection(new SimulatedLink(dial, clock, step));
    }

    @Override
    public String name() {
        return "in the simulator";
    }

    @Override
    public int addresses() {
        return 1;
    }

    @Override
    public Line open() {
        Cable cable = dial.get();
        return cable == null ? null : new End(cable);
    }

    @Override
    public void suspect() {}

    @Override
    public int doWork(long nowNs) {
        return 0;
    }

    @Override
    public void idle(int work) {
        step.run();
    }

    @Override
    public long nanoTime() {
        return clock.getAsLong();
    }

    @Override
    public void close() {}

    private record End(Cable cable) implements Line {
        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void describe(HelloEncoder hello) {
            hello.streamId(2).port(0);
        }

        @Override
        public boolean offer(DirectBuffer buffer, int offset, int length) {
            return cable.offer(cable.requests, buffer, offset, length);
        }

        @Override
        public int poll(FragmentHandler handler) {
            UnsafeBuffer frame = cable.take(cable.events);
            if (frame != null) {
                handler.onFragment(frame, 0, frame.capacity(), null);
            }
            return frame == null ? 0 : 1;
        }

        @Override
        public boolean isLost() {
            return cable.serverClosed && !cable.cut;
        }

        @Override
        public void close() {
            cable.clientClosed = true;
        }
    }
}
