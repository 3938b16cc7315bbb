package curb.cli.journal;

import curb.cli.Exit;
import curb.journal.ledger.Bookkeeper;
import curb.journal.records.BackgroundPrinter;
import curb.journal.records.Period;
import curb.journal.records.StatementPrinter;
import curb.journal.records.StatementText;
import curb.journal.records.Statements;
import curb.journal.review.Review;
import curb.notation.Times;
import curb.protocol.Ascii;
import curb.tools.User;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "statement",
        sortOptions = false,
        description = "Print members' fills, positions, profit at average cost, fees and rebates.")
final class StatementCommand extends ReviewCommand {
    @Option(names = "--member", paramLabel = "NAME", description = "Only this member's. By default, everyone's.")
    @Nullable
    String member;

    @Option(
            names = "--date",
            paramLabel = "D",
            description =
                    "Only this day's fills and fees, with the positions at its end. By default, the whole journal.")
    @Nullable
    String date;

    @Option(names = "--json", description = "Print it as one JSON object.")
    boolean json;

    @Override
    int run(Review review, User user) {
        Period period = new Period(date == null ? null : Times.date(date));
        String name = member == null ? null : Ascii.MEMBER.require(member);
        String outside = period.whyOutside(review);
        if (outside != null) {
            user.tell(outside);
        }
        StatementPrinter printer = new BackgroundPrinter(
                json ? new StatementJson(user.out(), name != null) : new StatementText(user.out()::println));
        Statements statements = Statements.read(new Bookkeeper(venue.journalOrItsCopy(), review), period, fill -> {
            if (name == null || name.equals(fill.member())) {
                printer.print(fill);
            }
        });
        printer.finish(period, name == null ? statements.all() : List.of(statements.of(name)));
        if (!statements.complete()) {
            user.tell("the journal has lost units, so fills may be missing from these positions");
        }
        return Exit.SUCCESS;
    }
}
