package curb.cli.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.cli.harness.Result;
import curb.cli.harness.Running;
import curb.cli.harness.ShellFixture;
import curb.cli.harness.Terminal;
import curb.testing.Checkout;
import curb.testing.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each page's {@code console} blocks in one shell, in an empty folder, with reserved ports in place of those that
 * it names. It takes the README alone, every page in the drills, or the one that {@code -Dcurb.page=NAME} picks.
 */
class ManualIT extends ShellFixture {
    private static final Pattern PORT = Pattern.compile("--port ([1-9]\\d*)");
    private static final String SPARE_THE_CORES =
            "find . -name curb.toml -exec sed -i.spinning 's/^idle = \"spin\"/idle = \"backoff\"/' {} +"
                    + " ; find . -name curb.toml.spinning -delete";

    @TempDir
    Path scratch;

    private enum Mode {
        PLAIN_COMMANDS_IN_PROCESS,
        ALL_IN_BASH
    }

    static List<Path> pages() throws IOException {
        String wanted = System.getProperty("curb.page", Boolean.getBoolean("curb.drills") ? ".md" : "README.md");
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Checkout.ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(wanted) && Files.readString(page).contains("```console")) {
                    pages.add(Checkout.ROOT.relativize(page));
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandOnAPageDoesWhatThePageShows(Path page) throws Exception {
        Mode mode = Boolean.getBoolean("curb.drills") ? Mode.ALL_IN_BASH : Mode.PLAIN_COMMANDS_IN_PROCESS;
        follow(Files.readString(Checkout.ROOT.resolve(page)), mode);
    }

    @ParameterizedTest
    @CsvSource({
        "$ seq 2~2~1,output of seq 2",
        "$ echo 10~1,output of echo",
        "$ false,status of false",
        "$ true &~up,output",
        "$ curb init venue~read venue,output of curb init",
        "$ curb serve nowhere,status of curb serve",
        "$ curb serve nowhere~ready,output of curb serve"
    })
    void aPageThatIsWrongFails(String lines, String message) {
        assertThatThrownBy(() ->
                        follow("```console\n" + lines.replace('~', '\n') + "\n```", Mode.PLAIN_COMMANDS_IN_PROCESS))
                .hasMessageContaining(message);
    }

    @AfterEach
    void unlinkTheCheckout() throws IOException {
        Files.deleteIfExists(folder.resolve("deploy"));
    }

    private void follow(String page, Mode mode) throws Exception {
        Files.createSymbolicLink(folder.resolve("deploy"), Checkout.ROOT.resolve("deploy"));
        List<ShownCommand> commands = ShownCommand.allIn(withReservedPorts(page).replace("/tmp/", folder + "/"));
        try (Terminal terminal = new Terminal(folder, scratch)) {
            for (int i = 0; i < commands.size(); i++) {
                ShownCommand command = commands.get(i);
                if (command.staysRunning()) {
                    terminal.run(SPARE_THE_CORES);
                }
                Result result = mode == Mode.PLAIN_COMMANDS_IN_PROCESS
                                && command.plainArguments().isPresent()
                        ? runInProcess(command, terminal)
                        : runInBash(command, terminal);
                assertThat(command.isShownBy(result.out()))
                        .as("output of %s%nshown: %s%nprinted:%n%s", command.text(), command.output(), result.out())
                        .isTrue();
                if (i + 1 == commands.size() || !commands.get(i + 1).text().equals("echo $?")) {
                    assertThat(result.status())
                            .as("status of %s%n%s", command.text(), result.out())
                            .isZero();
                }
            }
        }
    }

    private static Result runInBash(ShownCommand command, Terminal terminal) throws Exception {
        Terminal.Outcome outcome = terminal.run(command.forBash(), command.input());
        if (command.staysRunning()) {
            terminal.await(() -> command.isShownBy(outcome.screen()) || !terminal.hasJobs());
        }
        return new Result(outcome.status(), outcome.screen(), "");
    }

    private Result runInProcess(ShownCommand command, Terminal terminal) throws Exception {
        Running running = shell.startOnScreen(command.plainArguments().orElseThrow());
        running.type(command.input());
        if (command.staysRunning()) {
            terminal.await(() -> command.isShownBy(running.out()) || !running.isAlive());
        }
        Result result =
                command.staysRunning() && running.isAlive() ? new Result(0, running.out(), "") : running.finish();
        terminal.noteStatus(result.status());
        return result;
    }

    private static String withReservedPorts(String page) {
        String reserved = page;
        for (String port : PORT.matcher(page)
                .results()
                .map(flag -> flag.group(1))
                .distinct()
                .toList()) {
            reserved = reserved.replaceAll("\\b" + port + "\\b", Integer.toString(Ports.reserve()));
        }
        return reserved;
    }
}
