package curb.server.transport;

import static org.assertj.core.api.Assertions.assertThat;

import curb.protocol.DriverPump;
import curb.protocol.Transport;
import io.aeron.Aeron;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link DriverPump} finds the receiver by reflection, so a new Aeron or Agrona could hide it from the pump. */
class DriverTurnsTest {
    private static final int EVENTS_STREAM_ID = 2;

    @Test
    void theReceiverRunsAloneUntilAPeerOffersSomething(@TempDir Path folder) {
        AtomicLong driverNs = new AtomicLong(1);
        MediaDriver.Context context = new MediaDriver.Context()
                .aeronDirectoryName(folder.resolve("aeron").toString())
                .threadingMode(ThreadingMode.INVOKER)
                .nanoClock(driverNs::get);
        try (MediaDriver driver = MediaDriver.launch(context);
                Aeron aeron = Aeron.connect(new Aeron.Context()
                        .aeronDirectoryName(driver.aeronDirectoryName())
                        .useConductorAgentInvoker(true)
                        .driverAgentInvoker(driver.sharedAgentInvoker()))) {
            DriverPump pump = new DriverPump(driver.sharedAgentInvoker(), context.countedErrorHandler());
            aeron.addExclusivePublication(Transport.IPC_CHANNEL, Transport.REQUEST_STREAM_ID);
            Subscription requests = aeron.addSubscription(Transport.IPC_CHANNEL, Transport.REQUEST_STREAM_ID);
            settle(aeron, pump, () -> !requests.hasNoImages());
            Peer peer = new AeronPeer(aeron, requests.imageAtIndex(0), false, pump, new AbandonedImages());
            aeron.addSubscription(Transport.IPC_CHANNEL, EVENTS_STREAM_ID);
            peer.callBack(EVENTS_STREAM_ID, 0);
            settle(aeron, pump, peer::isReachable);
            long nowNs = System.nanoTime();
            pump.doWork(nowNs);

            // Each agent keeps the time of its last turn.
            driverNs.set(2);
            pump.doWork(nowNs);
            assertThat(context.receiverCachedNanoClock().nanoTime()).isEqualTo(2);
            assertThat(context.senderCachedNanoClock().nanoTime()).isEqualTo(1);

            assertThat(peer.offer(new UnsafeBuffer(new byte[8]), 0, 8)).isTrue();
            pump.doWork(nowNs);
            assertThat(context.senderCachedNanoClock().nanoTime()).isEqualTo(2);
        }
    }

    private static void settle(Aeron aeron, DriverPump pump, BooleanSupplier done) {
        while (pump.doWork() + aeron.conductorAgentInvoker().invoke() > 0 || !done.getAsBoolean()) {
            assertThat(Thread.currentThread().isInterrupted()).as("out of time").isFalse();
        }
    }
}
