package curb.server.transport;

import static org.assertj.core.api.Assertions.assertThat;

import curb.protocol.DriverPump;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link DriverPump} finds the receiver by reflection, so a new Aeron or Agrona could hide it from the pump. */
class DriverTurnsTest {
    @Test
    void aeronsReceiverCanBeRunAlone(@TempDir Path folder) {
        AtomicLong driverNs = new AtomicLong(1);
        MediaDriver.Context context = new MediaDriver.Context()
                .aeronDirectoryName(folder.resolve("aeron").toString())
                .threadingMode(ThreadingMode.INVOKER)
                .nanoClock(driverNs::get);
        try (MediaDriver driver = MediaDriver.launch(context)) {
            DriverPump pump = new DriverPump(driver.sharedAgentInvoker(), context.countedErrorHandler());
            long nowNs = System.nanoTime();
            pump.doWork(nowNs);

            // Each agent keeps the time of its last turn.
            driverNs.set(2);
            pump.doWork(nowNs);
            assertThat(context.receiverCachedNanoClock().nanoTime()).isEqualTo(2);
            assertThat(context.senderCachedNanoClock().nanoTime()).isEqualTo(1);
        }
    }
}
