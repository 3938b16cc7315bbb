package curb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ReservedCoreTest {
    @Test
    void otherThreadsKeepOffTheCoreUntilItIsGivenBack() throws Exception {
        int cpu = ReservedCore.spare();
        assumeTrue(cpu >= 0, "it takes two CPUs, and Linux");
        String usual = allowedCpus();
        ExecutorService matcher = Executors.newSingleThreadExecutor();
        try {
            ReservedCore core = matcher.submit(() -> new ReservedCore(cpu)).get(30, TimeUnit.SECONDS);
            String matchers = matcher.submit(ReservedCoreTest::allowedCpus).get(30, TimeUnit.SECONDS);
            String ours = allowedCpus();
            matcher.submit(core::close).get(30, TimeUnit.SECONDS);

            BigInteger reserved = BigInteger.ONE.shiftLeft(cpu);
            assertThat(new BigInteger(matchers, 16)).isEqualTo(reserved);
            assertThat(new BigInteger(ours, 16)).isEqualTo(new BigInteger(usual, 16).andNot(reserved));
            assertThat(allowedCpus()).isEqualTo(usual);
        } finally {
            matcher.shutdown();
        }
    }

    private static String allowedCpus() throws IOException {
        return Files.readAllLines(Path.of("/proc/thread-self/status")).stream()
                .filter(line -> line.startsWith("Cpus_allowed:"))
                .map(line -> line.replaceAll(".*\\s|,", ""))
                .findFirst()
                .orElseThrow();
    }
}
