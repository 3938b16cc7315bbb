package curb.cli;

import curb.notation.Keywords;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.sbe.Hours;
import curb.tools.Progress;
import curb.tools.User;
import curb.venue.OptionChain;
import curb.venue.ReferenceFiles;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import curb.venue.VenueDraft;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "init",
        description = "Write a venue that works at once, on loopback, with a fresh secret for each member.")
final class InitCommand extends Subcommand {
    private static final int MOST_STOCKS_NAMED = 20;

    @Mixin
    VenueArgument venue = new VenueArgument();

    @Option(
            names = "--stocks",
            split = ",",
            paramLabel = "SYM",
            description = "What to list; ABC by default, unless there is a --stock-file.")
    List<String> stocks = new ArrayList<>();

    @Option(
            names = "--stock-file",
            paramLabel = "FILE",
            description = "List the stocks in this file, such as nasdaqlisted.txt or otherlisted.txt. Repeat for more.")
    List<Path> stockFiles = new ArrayList<>();

    @Option(
            names = "--holiday-file",
            paramLabel = "FILE",
            description = "Stay closed on the dates in this file. It implies --market-hours.")
    List<Path> holidayFiles = new ArrayList<>();

    @Option(
            names = "--members",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "ALPHA,BRAVO",
            description = "Who may trade; ALPHA and BRAVO by default.")
    List<String> members = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The UDP port; by default one that is free now.")
    int port;

    @Option(names = "--market-hours", description = "Keep New York's sessions, instead of being always open.")
    boolean marketHours;

    @Option(
            names = "--scripted",
            paramLabel = "'DATE TIME'",
            description = "Use a clock that starts here, and that only commands and files move.")
    @Nullable
    String scriptedFrom;

    @Option(names = "--start", paramLabel = "'DATE TIME'", description = "Use a running clock that starts here.")
    @Nullable
    String start;

    @Option(
            names = "--chain",
            paramLabel = "FILE",
            description = "List the options in this file: Cboe's delayed-quotes CSV, or OSI symbols.")
    @Nullable
    Path chain;

    @Option(
            names = "--ticks",
            paramLabel = "nickel|penny|allpenny",
            description = "The chain's tick table; nickel by default.")
    String ticks = "nickel";

    @Override
    int run(User user) {
        if (port < 0 || port > 65_535) {
            throw new CurbException("--port must be from 1 to 65535");
        }
        VenueDraft draft = new VenueDraft()
                .withMetrics()
                .stocks(stocks.isEmpty() && stockFiles.isEmpty() ? List.of("ABC") : stocks)
                .reference(new ReferenceFiles(stockFiles, holidayFiles))
                .members(members)
                .port(port)
                .hours(marketHours || !holidayFiles.isEmpty() ? Hours.MARKET : Hours.ALWAYS);
        if (chain != null) {
            draft.chain(new OptionChain(chain, "", Keywords.tickTable(ticks)));
        }
        if (start != null && scriptedFrom != null) {
            throw new CurbException("give --start or --scripted, not both");
        }
        if (start != null) {
            draft.clock(VenueConfig.ClockKind.WALL, Times.instant(start));
        }
        if (scriptedFrom != null) {
            draft.clock(VenueConfig.ClockKind.SCRIPTED, Times.instant(scriptedFrom));
        }
        VenueConfig config = Venue.create(venue.folder, draft).config();
        user.out()
                .println("wrote " + venue.folder + ": " + stocksAndHolidays(config) + "; members "
                        + String.join(", ", config.members().keySet()) + "; UDP port "
                        + config.address().getPort());
        user.out().println("start it with: curb serve " + venue.folder);
        return Exit.SUCCESS;
    }

    private static String stocksAndHolidays(VenueConfig config) {
        String stocks = config.stocks().size() > MOST_STOCKS_NAMED
                ? Progress.count(config.stocks().size()) + " stocks"
                : "stocks " + String.join(", ", config.stocks());
        return stocks + (config.holidays().isEmpty() ? "" : "; holidays to " + Collections.max(config.holidays()));
    }
}
