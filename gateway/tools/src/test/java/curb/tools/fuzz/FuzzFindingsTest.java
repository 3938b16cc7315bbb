package curb.tools.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import curb.protocol.Ascii;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzFindingsTest {
    @ParameterizedTest
    @EnumSource(Target.class)
    void theSeedsAndEveryInputThatOnceBrokeAReaderAreHandled(Target target) throws Exception {
        List<byte[]> inputs = new ArrayList<>(target.seeds.call());
        Path findings = Specimen.SCENARIO.resolveSibling("fuzz-findings.txt");
        for (String line : Files.readAllLines(findings)) {
            if (line.startsWith(Ascii.lower(target.name()) + " ")) {
                inputs.add(HexFormat.of().parseHex(line.substring(line.indexOf(' ') + 1)));
            }
        }

        assertThat(inputs).isNotEmpty().allSatisfy(input -> assertThatCode(() -> target.trial.run(input))
                .doesNotThrowAnyException());
    }
}
