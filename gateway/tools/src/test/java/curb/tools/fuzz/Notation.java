package curb.tools.fuzz;

import curb.tools.Via;
import curb.tools.scenario.ScenarioRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Any bytes as a scenario file: it passes, fails or is refused with a message, and nothing else. */
public final class Notation {
    private static final Path FILE = Specimen.scratch().resolve("fuzz.curb");

    private Notation() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Files.write(FILE, input);
        new ScenarioRunner(Via.DIRECT, Specimen.NOBODY).run(List.of(FILE), null);
    }

    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(Files.readAllBytes(Specimen.SCENARIO)));
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("curb.root"), "deploy/scenarios"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                seeds.add(Files.readAllBytes(file));
            }
        }
        return seeds;
    }
}
