package curb.venue;

import java.nio.file.Path;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Parses a TOML file of bounded size and depth. */
final class TomlFile {
    private static final int MOST_MIB = 4;
    private static final int MOST_DEPTH = 16;

    private TomlFile() {}

    /** Returns its top level. */
    static Section read(Path file) {
        TextFile.requireAtMost(file, MOST_MIB);
        StringBuilder text = new StringBuilder();
        try (TextFile lines = new TextFile(file)) {
            for (String line = lines.nextLine(); line != null; line = lines.nextLine()) {
                text.append(line).append('\n');
            }
            TomlParseResult toml =
                    Toml.parse(text.toString(), TomlParseOptions.sourceless().withMaxNestingDepth(MOST_DEPTH));
            if (toml.hasErrors()) {
                TomlParseError first = toml.errors().get(0);
                throw lines.errorAt(first.position().line(), first.getMessage());
            }
            return new Section(file, toml);
        }
    }
}
