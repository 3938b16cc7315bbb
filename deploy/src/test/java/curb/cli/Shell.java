package curb.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs the launcher in real processes, from a folder of the test's, and ends any that are left. */
final class Shell implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("curb.root"));

    private static final int TIMEOUT_SECONDS = 90;

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private String javaOptions = "";

    record Result(int status, String out, String err) {}

    record Running(Process process, Path out, Path err) {
        void type(String lines) throws IOException {
            process.getOutputStream().write(lines.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        }

        Running awaitOutput(String text) throws IOException, InterruptedException {
            long deadlineNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
            while (!Files.readString(out).contains(text)) {
                if (!process.isAlive() || System.nanoTime() > deadlineNs) {
                    fail("no '" + text + "' in " + Files.readString(out) + Files.readString(err));
                }
                Thread.sleep(20);
            }
            return this;
        }

        Result finish() throws IOException, InterruptedException {
            process.getOutputStream().close();
            assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
                    .as("it ends by itself")
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        }

        void signal(String name) throws IOException, InterruptedException {
            Process kill = new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid()).start();
            assertThat(kill.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) && kill.exitValue() == 0)
                    .isTrue();
        }

        Result terminate() throws IOException, InterruptedException {
            process.toHandle().destroy();
            return finish();
        }
    }

    Shell(Path folder) {
        this.folder = folder;
    }

    /** Skips the test if the file is absent. */
    static Path realData(String name) {
        Path file = ROOT.resolve(Objects.requireNonNullElse(System.getenv("CURB_DATA"), "../shared/data"))
                .resolve(name);
        assumeTrue(Files.exists(file), file + " is absent");
        return file;
    }

    /** For the processes that are started from now on. */
    Shell javaOptions(String flags) {
        javaOptions = flags;
        return this;
    }

    /** The words are split at spaces; the paths follow them whole. */
    Running start(String words, Path... paths) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(ROOT.resolve("deploy/curb").toString()));
        command.addAll(List.of(words.split(" ")));
        Stream.of(paths).forEach(path -> command.add(path.toString()));
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().merge("CURB_JAVA_OPTS", javaOptions, (given, ours) -> given + " " + ours);
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        started.add(process);
        return new Running(process, out, err);
    }

    Result run(String words, Path... paths) throws IOException, InterruptedException {
        return start(words, paths).finish();
    }

    Result pipe(String input, String words) throws IOException, InterruptedException {
        Running running = start(words);
        running.type(input);
        return running.finish();
    }

    @Override
    public void close() {
        for (Process process : started) {
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, 15, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
    }
}
