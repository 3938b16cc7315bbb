package curb.server.transport;

import static org.assertj.core.api.Assertions.assertThat;

import curb.protocol.Transport;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AeronPeerTest {
    private static final int TERM_LENGTH = 1 << 16;

    /** Some frames end exactly with a term, and others leave padding there. */
    @Test
    void noFrameIsOverlookedAsTheStreamGoesRoundItsTerms(@TempDir Path folder) {
        String driverFolder = folder.resolve("aeron").toString();
        String channel = "aeron:ipc?term-length=" + TERM_LENGTH;
        try (MediaDriver driver = MediaDriver.launch(new MediaDriver.Context()
                        .aeronDirectoryName(driverFolder)
                        .threadingMode(ThreadingMode.SHARED));
                Aeron aeron = Aeron.connect(new Aeron.Context().aeronDirectoryName(driver.aeronDirectoryName()));
                Subscription in = aeron.addSubscription(channel, Transport.REQUEST_STREAM_ID);
                ExclusivePublication out = aeron.addExclusivePublication(channel, Transport.REQUEST_STREAM_ID)) {
            while (in.hasNoImages() && !Thread.currentThread().isInterrupted()) {
                Thread.yield();
            }
            Peer peer = new AeronPeer(aeron, in.imageAtIndex(0), false, null, new AbandonedImages());
            UnsafeBuffer frame = new UnsafeBuffer(new byte[256]);
            SplittableRandom random = new SplittableRandom(3);
            int doubts = 0;
            while (out.position() < 40L * TERM_LENGTH) {
                int length = random.nextInt(1, 100);
                while (out.offer(frame, 0, length) < 0
                        && !Thread.currentThread().isInterrupted()) {
                    Thread.yield();
                }
                int frames = 0;
                while (frames == 0) {
                    assertThat(peer.mayHaveInput()).isTrue();
                    frames = peer.poll((buffer, offset, bytes, whole) -> true, 8);
                }
                doubts += peer.mayHaveInput() ? 1 : 0;
            }

            // It cannot tell only where a term has ended exactly.
            assertThat(doubts).isBetween(1, 39);
        }
    }
}
