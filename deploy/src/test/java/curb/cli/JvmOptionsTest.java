package curb.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JVM says nothing of a compiler flag that matches no method, so a rename would quietly cost speed. */
class JvmOptionsTest {
    static Stream<String> namedMethods() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("curb.root"), "deploy", "jvm.options")).stream()
                .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(",curb."))
                .map(line -> line.substring(line.indexOf(',') + 1));
    }

    @ParameterizedTest
    @MethodSource("namedMethods")
    void aCompilerFlagNamesAMethodThatExists(String flag) {
        Pattern named = Pattern.compile(flag.replace(".", "\\.").replace("*", ".*"));
        assertThat(ModulesTest.PRODUCT.stream()
                        .flatMap(type -> type.getMethods().stream())
                        .map(method -> method.getOwner().getName() + "::" + method.getName())
                        .filter(named.asMatchPredicate()))
                .as(flag)
                .isNotEmpty();
    }
}
