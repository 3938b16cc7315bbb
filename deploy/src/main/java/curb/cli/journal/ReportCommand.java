package curb.cli.journal;

import static java.util.Objects.requireNonNull;

import curb.cli.Exit;
import curb.files.Failures;
import curb.journal.ledger.Bookkeeper;
import curb.journal.records.MemberViews;
import curb.journal.review.Report;
import curb.journal.review.Review;
import curb.journal.review.Window;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.tools.Progress;
import curb.tools.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        sortOptions = false,
        description = "Write one HTML page, which works offline, of a symbol's quotes, trades, book and events.")
final class ReportCommand extends ReviewCommand {
    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The page to write.")
    Path file = Path.of("");

    @Option(
            names = "--symbol",
            paramLabel = "SYM",
            description = "By default, the first in the window to have an order.")
    @Nullable
    String symbol;

    @Option(
            names = "--member",
            paramLabel = "NAME",
            description = "Mark this member's trades, give its position, and leave out what it may not know.")
    @Nullable
    String member;

    @Mixin
    WindowOptions bounds = new WindowOptions();

    @Mixin
    PriceOptions prices = new PriceOptions();

    @Override
    int run(Review review, User user) {
        Window window = bounds.in(review).asItStands(review);
        window.requireUnitsOrLateTimersIn(review);
        try {
            Path target = target();
            String named = symbolOrFirst(symbol, review, window, user);
            Report report = new Report(review, window, prices.about(List.of(named)));
            if (member != null) {
                report.showOnlyTo(MemberViews.of(
                        new Bookkeeper(venue.journalOrItsCopy(), review),
                        Ascii.MEMBER.require(member),
                        report.instrumentId(),
                        window));
            }
            long lines = write(report, target);
            user.out().println("wrote " + file + ": " + Progress.count(lines) + " commands and events");
            return Exit.SUCCESS;
        } catch (IOException e) {
            throw Failures.of("write", file, e);
        } catch (UncheckedIOException e) {
            throw Failures.of("write", file, requireNonNull(e.getCause()));
        }
    }

    private Path target() throws IOException {
        Path whole = file.toAbsolutePath();
        Path target = Files.exists(whole)
                ? whole.toRealPath()
                : requireNonNull(whole.getParent()).toRealPath().resolve(whole.getFileName());
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new CurbException(file + " is not a file; name one, such as report.html");
        }
        if (target.startsWith(venue.journalOrItsCopy().toRealPath())) {
            throw new CurbException("a review never writes in the journal's folder; choose another place for " + file);
        }
        return target;
    }

    /** A report that fails leaves any earlier one as it was. */
    private static long write(Report report, Path target) throws IOException {
        Path draft = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            long lines;
            try (Writer out = Files.newBufferedWriter(draft)) {
                lines = report.write(out);
            }
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
            return lines;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
