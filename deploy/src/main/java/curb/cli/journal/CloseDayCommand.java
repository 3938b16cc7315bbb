package curb.cli.journal;

import static java.util.Objects.requireNonNull;

import curb.cli.Exit;
import curb.files.Failures;
import curb.files.Folders;
import curb.journal.ledger.Bookkeeper;
import curb.journal.records.DayClose;
import curb.journal.records.Period;
import curb.journal.review.Review;
import curb.journal.review.Window;
import curb.journal.store.Durably;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.protocol.NewYork;
import curb.tools.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "close-day",
        sortOptions = false,
        description = "Write a day's trades for clearing, its prices, and each member's statement and bill, as CSV and"
                + " printable pages. Exits 1, and writes nothing, unless the totals reconcile.")
final class CloseDayCommand extends ReviewCommand {
    @Option(names = "--date", required = true, paramLabel = "D", description = "The day, in New York.")
    String date = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "Each file's name has the date, so one folder can hold many days.")
    Path folder = Path.of("");

    @Override
    int run(Review review, User user) {
        LocalDate day = Times.date(date);
        Period period = new Period(day);
        String outside = period.whyOutside(review);
        if (outside != null) {
            throw new CurbException(outside);
        }
        try {
            Path draft = Files.createTempDirectory(target(), ".unfinished-");
            try {
                return close(review, day, draft, user);
            } finally {
                Folders.delete(draft);
            }
        } catch (IOException e) {
            throw Failures.of("write in", folder, e);
        }
    }

    private int close(Review review, LocalDate day, Path draft, User user) throws IOException {
        DayClose.Outcome outcome = DayClose.write(new Bookkeeper(venue.journalOrItsCopy(), review), day, draft);
        if (!outcome.breaks().isEmpty() || review.isDamaged()) {
            outcome.breaks().forEach(sentence -> user.tell("curb: " + sentence));
            user.tell("curb: " + day + " does not reconcile, so nothing is written");
            return Exit.CHECK_FAILED;
        }
        try (Stream<Path> paths = Files.walk(draft)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path place = folder.resolve(draft.relativize(file));
                Files.createDirectories(place.getParent());
                Durably.rename(file, place);
            }
        }
        user.out().println("closed " + day + ": " + outcome.summary() + "; the totals reconcile");
        long endNs = Window.ALL.endNs(review);
        if (endNs < NewYork.toNanos(day, LocalTime.of(17, 0))) {
            user.tell("the journal ends at " + Times.format(endNs) + "; if more trades follow, close the day again");
        }
        return Exit.SUCCESS;
    }

    private Path target() throws IOException {
        Path existing = folder.toAbsolutePath().normalize();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (existing.toRealPath().startsWith(venue.journalOrItsCopy().toRealPath())) {
            throw new CurbException(
                    "a review never writes in the journal's folder; choose another place for " + folder);
        }
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }
}
