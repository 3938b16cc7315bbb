package curb.cli;

import curb.journal.JournalPrinter;
import curb.journal.JournalReader;
import curb.journal.Unit;
import curb.tools.User;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "Print the journal in the notation: each command, with its events as comments.")
final class ShowCommand extends Subcommand {
    private static final int UNITS_PER_LOOK = 1024;

    @Mixin
    VenueArgument venue = new VenueArgument();

    @Override
    int run(User user) {
        JournalPrinter printer = new JournalPrinter(user.out()::println);
        try (JournalReader journal = new JournalReader(venue.journal())) {
            for (Unit unit = journal.next(); unit != null; unit = journal.next()) {
                printer.print(unit);
                if (unit.number() % UNITS_PER_LOOK == 0 && user.hasLeft()) {
                    break;
                }
            }
        }
        return Exit.SUCCESS;
    }
}
