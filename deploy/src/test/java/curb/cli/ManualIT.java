package curb.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's {@code console} blocks in one shell, in an empty folder. {@code -Dcurb.page=NAME} picks a page. */
class ManualIT {
    private static final String SPARE_THE_CORES =
            "find . -name curb.toml -exec sed -i.spinning 's/^idle = \"spin\"/idle = \"backoff\"/' {} +"
                    + " ; find . -name curb.toml.spinning -delete";

    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(System.getProperty("curb.page", ".md"))
                        && Files.readString(page).contains("```console")) {
                    pages.add(Shell.ROOT.relativize(page));
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandOnAPageDoesWhatThePageShows(Path page) throws Exception {
        follow(Files.readString(Shell.ROOT.resolve(page)));
    }

    @ParameterizedTest
    @CsvSource({
        "$ seq 2~2~1,output of seq 2",
        "$ echo 10~1,output of echo",
        "$ false,status of false",
        "$ true &~up,output"
    })
    void aPageThatIsWrongFails(String lines, String message) {
        assertThatThrownBy(() -> follow("```console\n" + lines.replace('~', '\n') + "\n```"))
                .hasMessageContaining(message);
    }

    @AfterEach
    void unlinkTheCheckout() throws IOException {
        Files.deleteIfExists(folder.resolve("deploy"));
    }

    private void follow(String page) throws Exception {
        Files.createSymbolicLink(folder.resolve("deploy"), Shell.ROOT.resolve("deploy"));
        List<ShownCommand> commands = ShownCommand.allIn(page.replace("/tmp/", folder + "/"));
        try (Terminal terminal = new Terminal(folder, scratch)) {
            for (int i = 0; i < commands.size(); i++) {
                ShownCommand command = commands.get(i);
                if (command.staysRunning()) {
                    terminal.run(SPARE_THE_CORES);
                }
                Terminal.Outcome outcome = terminal.run(command.forBash(), command.input());
                if (command.staysRunning()) {
                    terminal.await(() -> command.isShownBy(outcome.screen()) || !terminal.hasJobs());
                }
                String screen = outcome.screen();
                assertThat(command.isShownBy(screen))
                        .as("output of %s%nshown: %s%nprinted:%n%s", command.text(), command.output(), screen)
                        .isTrue();
                if (i + 1 == commands.size() || !commands.get(i + 1).text().equals("echo $?")) {
                    assertThat(outcome.status())
                            .as("status of %s%n%s", command.text(), screen)
                            .isZero();
                }
            }
        }
    }
}
