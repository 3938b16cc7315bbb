package curb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import curb.cli.harness.Terminal;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input past a limit, most of it larger than the heap, is refused by its name and never held. */
@Tag("drill")
class FileLimitsIT {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            head -c 64M /dev/zero | tr '\\0' x | gzip -1 >f => run f => f:1: the line is longer than 8192
            seq 9000000 | gzip -1 >f => init v --stock-file f => f holds more than 16 MiB
            yes 2026-12-25 | head -c 64M >f => init v --holiday-file f => f holds more than 1 MiB
            truncate -s 257M f => init v --chain f => f holds more than 256 MiB
            truncate -s 2049M f => load --lobster f => f holds more than 2048 MiB
            (echo '"'; yes 1,1,1,1,1,1 | head -c 64M) >f => load --lobster f => f:1: a quotation mark opens
            yes '# note' | head -c 64M >curb.toml => serve . => curb.toml holds more than 4 MiB
            (printf 'a = '; yes '[' | head -c 3M) >curb.toml => serve . => nested more than 16 deep
            yes = | head -n 1900000 >curb.toml => serve . => curb.toml:1: Unexpected '='
            (echo 'stocks = ['; seq -f '"S%.0f",' 80000; echo '"",]') >curb.toml => serve . => '' is not a valid symbol
            """)
    void itIsRefusedUnderASmallHeap(
            String making, String arguments, String message, @TempDir Path folder, @TempDir Path scratch)
            throws Exception {
        try (Terminal terminal = new Terminal(folder, scratch)) {
            terminal.run(making);
            Terminal.Outcome outcome = terminal.run("CURB_JAVA_OPTS+=' -Xmx32m' curb " + arguments);
            assertThat(outcome.screen()).contains(message).doesNotContain("Exception");
            assertThat(outcome.status()).isEqualTo(Exit.BAD_INPUT);
        }
    }
}
