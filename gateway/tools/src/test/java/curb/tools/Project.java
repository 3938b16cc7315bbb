package curb.tools;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where the tests find the project's own files, and the real market data if it is here. */
public final class Project {
    public static final Path ROOT = Path.of(System.getProperty("curb.root"));

    private Project() {}

    /** Skips the test if the file is absent. */
    public static Path realData(String name) {
        Path file = ROOT.resolve(Objects.requireNonNullElse(System.getenv("CURB_DATA"), "../shared/data"))
                .resolve(name);
        assumeTrue(Files.exists(file), file + " is absent");
        return file;
    }

    /** One whose results and errors both go to the writer. */
    public static User user(StringWriter to) {
        PrintWriter writer = new PrintWriter(to);
        return new User(writer, writer, false, () -> false);
    }
}
