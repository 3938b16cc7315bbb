package curb.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.protocol.MessageBuffer;
import io.aeron.Aeron;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotStreamTest {
    private static final String CHANNEL = "aeron:ipc?term-length=64k";
    private static final int STREAM = 7;

    private final MessageBuffer snapshot = new MessageBuffer();
    private MediaDriver driver;
    private Aeron aeron;
    private Subscription archive;
    private Publication publication;

    @BeforeEach
    void connect(@TempDir Path folder) {
        driver = MediaDriver.launch(new MediaDriver.Context()
                .aeronDirectoryName(folder.resolve("aeron").toString())
                .threadingMode(ThreadingMode.SHARED));
        aeron = Aeron.connect(new Aeron.Context().aeronDirectoryName(driver.aeronDirectoryName()));
        archive = aeron.addSubscription(CHANNEL, STREAM);
        publication = aeron.addExclusivePublication(CHANNEL, STREAM);
        while (!publication.isConnected() || archive.hasNoImages()) {
            idle().idle();
        }
        snapshot.claim(1_000_003);
        new Random(1).nextBytes(snapshot.array());
    }

    @AfterEach
    void close() {
        CloseHelper.closeAll(aeron, driver);
    }

    @Test
    void thePieceThatMeetsAdminActionAtEachTermsEndIsOfferedAgain() {
        Image image = archive.imageAtIndex(0);
        CompletableFuture<MessageBuffer> reading =
                CompletableFuture.supplyAsync(() -> SnapshotStream.read(image, idle()));

        SnapshotStream.write(snapshot, publication, idle());
        long terms = publication.position() / publication.termBufferLength();
        publication.close();

        MessageBuffer read = reading.orTimeout(60, TimeUnit.SECONDS).join();
        assertThat(terms).as("each term's end refused one offer").isGreaterThan(10);
        assertThat(Arrays.copyOf(read.array(), read.length()))
                .isEqualTo(Arrays.copyOf(snapshot.array(), snapshot.length()));
    }

    @Test
    void aSnapshotThatTheArchiveStopsTakingFailsInsteadOfWaitingForEver() {
        archive.close();

        assertThatThrownBy(() -> SnapshotStream.write(snapshot, publication, idle()))
                .hasMessageContaining("the archive stopped taking a snapshot");
    }

    private static IdleStrategy idle() {
        return new SleepingMillisIdleStrategy(1);
    }
}
