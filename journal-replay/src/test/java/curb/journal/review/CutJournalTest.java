package curb.journal.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A journal of two days, whose second file is cut short. */
class CutJournalTest {
    private static final int ORDERS_A_DAY = 3000;
    private static final int PAST_THE_DATA = 8 << 20;

    @TempDir
    Path folder;

    private List<String> whole;

    @BeforeEach
    void record() {
        try (Recorder recorder = new Recorder(folder)) {
            recorder.play("stock ABC");
            for (String day : List.of("05", "06")) {
                recorder.play("time 2026-01-" + day + " 11:00");
                for (int i = 0; i < ORDERS_A_DAY; i++) {
                    recorder.play("wait 1s\nA: buy b" + i + " 1 ABC 9 ioc");
                }
            }
        }
        whole = lines(new Review(folder, units -> {}), null);
    }

    @Test
    void aFileThatHasLostOnlyItsUnusedEndIsWholeAndCanBeSearched() throws IOException {
        List<String> late = lines(new Review(folder, units -> {}), "11:30");
        Review review = cutTo(PAST_THE_DATA);

        assertThat(lines(review, null)).isEqualTo(whole);
        assertThat(lines(review, "11:30")).isNotEmpty().isEqualTo(late);
        assertThat(review.isDamaged()).isFalse();
    }

    @Test
    void whereverItIsCutAllBeforeIsShownAndTheDamageIsNamed() throws IOException {
        int before = whole.size();
        for (int length : List.of(1_000_001, 700_000, 300_002, 4096, 3, 0)) {
            Review review = cutTo(length);
            List<String> shown = lines(review, null);

            assertThat(shown).hasSizeBetween(whole.size() / 2, before).isEqualTo(whole.subList(0, shown.size()));
            assertThat(review.damage()).contains("is damaged at unit", "cut short");
            before = shown.size();
        }
    }

    @Test
    void ofTwoDamagesTheOneWhereTheLinesStopIsNamed() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("20260105F.cq4").toFile(), "rw")) {
            byte[] start = new byte[PAST_THE_DATA];
            file.readFully(start);
            file.seek(new String(start, StandardCharsets.ISO_8859_1).indexOf("b2000\0"));
            file.write('?');
        }
        Review review = cutTo(700_000);
        review.forEach(Window.from(2L * ORDERS_A_DAY + 100), unit -> {});
        assertThat(review.damage()).contains("cut short");

        assertThat(lines(review, null)).last().asString().contains("time 2026-01-05 11:33:21");
        assertThat(review.damage()).contains("its checksum is wrong");
    }

    private Review cutTo(long length) throws IOException {
        Path path = folder.resolve("20260106F.cq4");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(length);
        }
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
        return new Review(folder, units -> {});
    }

    private static List<String> lines(Review review, String from) {
        Window window = Window.between(review, from, null);
        Transcript transcript = new Transcript(Names.at(review, window.firstUnit()), Filter.NONE);
        List<String> lines = new ArrayList<>();
        review.forEach(window, unit -> transcript.read(unit, entry -> lines.add(entry.unit() + " " + entry.line())));
        return lines;
    }
}
