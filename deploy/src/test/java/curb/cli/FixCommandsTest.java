package curb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import curb.tools.User;
import curb.venue.Venue;
import curb.venue.VenueDraft;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The venue is not running, so nothing here listens or connects. */
class FixCommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void createVenue() {
        Venue.create(folder, new VenueDraft());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    fix DIR                    | is not running
                    fix DIR --port 65536       | --port must be
                    fix DIR --host 0.0.0.0     | needs TLS
                    fix DIR --keystore DIR/key | together
                    fix DIR --keystore DIR/curb.toml --keystore-password DIR/curb.toml | is not a PKCS #12 key store
                    route DIR                  | names no venue to route to
                    """)
    void aBadCommandSaysWhatIsWrong(String command, String cause) {
        assertThat(failure(command)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    member = 'US'                                    | route.toml:1: NYSE needs fix
                    fix = '127.0.0.1:1'                              | route.toml:1: NYSE needs member
                    fix = '127.0.0.1'                                | route.toml:2: fix: '127.0.0.1' is not an address
                    fix = '0.0.0.0:1'                                | route.toml:2: FIX needs TLS
                    fix = '127.0.0.1:1';member = 'US';version = 5.0  | route.toml:4: version
                    fix = '127.0.0.1:1';member = 'US';password = 'x' | route.toml:4: 'password' is not a setting
                    fix = '127.0.0.1:1';member = 'US';feed = '127.0.0.1:1' | feed-secret-file together
                    fix = '127.0.0.1:1';member = 'US';trust = 'curb.toml'  | holds no certificate
                    fix = '127.0.0.1:1';member = 'US';version = 4.2  | is not running
                    """)
    void aBadRouteFileNamesItsLineAndCause(String settings, String cause) throws IOException {
        Files.writeString(folder.resolve("route.toml"), "[away.NYSE]\n" + settings.replace(';', '\n'));
        assertThat(failure("route DIR")).contains(cause);
    }

    private String failure(String command) {
        StringWriter said = new StringWriter();
        User user = new User(new PrintWriter(said), new PrintWriter(said), false, () -> true);
        String[] words = Stream.of(command.split(" "))
                .map(word -> word.replace("DIR", folder.toString()))
                .toArray(String[]::new);
        assertThat(Curb.execute(user, words)).isEqualTo(Exit.BAD_INPUT);
        return said.toString();
    }
}
