package curb.journal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.protocol.CurbException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastBookTest {
    @TempDir
    Path folder;

    private Review review;

    @BeforeEach
    void record() {
        review = Recorder.record(folder, """
                stock ABC
                away NYSE ABC 10.00x100 10.12x100
                A: buy slid 100 ABC 10.15
                A: buy dark 200 ABC 10.12 hidden
                A: buy berg 500 ABC 10.05 show=100 gtc
                B: sell peg 300 ABC 10.10 routepeg
                B: sell far 50 ABC 10.50 gtc
                time 10:42
                B: sell hit 100 ABC 10.12 ioc
                A: buy away 400 ABC 10.12 route
                time 16:30
                halt ABC
                """);
    }

    @Test
    void hiddenSlidAndReserveOrdersStandInTheirPriority() {
        assertThat(book("10:41:59.999"))
                .containsExactly(
                        "ABC at 2026-01-05 10:41:59.999, after unit 11: regular hours",
                        "our quote 10.11 by 10.50 (100 by 50); NBBO 10.11 by 10.12",
                        "side   ranked  shown  quantity  member  order  note",
                        "bid     10.12  10.11       100  A       slid   slid, limit 10.15",
                        "bid     10.12      -       200  A       dark   hidden",
                        "bid     10.05  10.05       100  A       berg",
                        "bid     10.05      -       400  A       berg   reserve",
                        "offer   10.50  10.50        50  B       far",
                        "offer       -      -       300  B       peg    route peg, limit 10.10");
    }

    @Test
    void aSequenceNumberPicksOutOneOfSeveralCommandsOfAnInstant() {
        assertThat(book("12")).anyMatch(line -> line.contains("slid"));
        assertThat(book("13")).noneMatch(line -> line.contains("slid") || line.contains("away"));
        assertThat(book("14")).anyMatch(line -> line.endsWith("400  A       away   routed, limit 10.12"));
    }

    @Test
    void whatExpiredBetweenTwoCommandsIsGoneFromItsOwnTime() {
        assertThat(book("3:59pm")).anyMatch(line -> line.contains("dark"));
        assertThat(book("4pm"))
                .noneMatch(line -> line.contains("dark"))
                .first()
                .asString()
                .endsWith("after-hours");
        assertThat(book(null)).first().asString().endsWith("after-hours, halted");
    }

    @ParameterizedTest
    @CsvSource({"9:00,before the journal starts", "2,was not yet listed", "999,there is no unit 999"})
    void aMomentWithNoBookIsSaidToBeSo(String at, String sentence) {
        assertThatThrownBy(() -> book(at)).isInstanceOf(CurbException.class).hasMessageContaining(sentence);
    }

    private List<String> book(String at) {
        List<String> lines = new ArrayList<>();
        PastBook.at(review, "abc", Window.between(review, null, at), Integer.MAX_VALUE)
                .print(lines::add);
        return lines;
    }
}
