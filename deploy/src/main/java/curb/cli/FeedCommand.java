package curb.cli;

import curb.client.Connection;
import curb.protocol.CurbException;
import curb.tools.Access;
import curb.tools.User;
import curb.tools.Via;
import curb.tools.feed.FeedPlayer;
import curb.tools.feed.FeedTally;
import curb.venue.Venue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "feed",
        description = "Play NYSE TAQ quote and trade files into a running venue, as away quotes and last sales.")
final class FeedCommand extends Subcommand {
    @Mixin
    VenueArgument argument = new VenueArgument();

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV, gzipped or not. Several are merged by time.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Pace it: 1 is the file's own pace, and 60 a minute each second. By default, flat out.")
    double speed;

    @Option(
            names = "--list",
            description = "List the stocks that the venue lacks, instead of having their rows refused.")
    boolean list;

    @Option(names = "--via", paramLabel = "ipc|udp", description = "How to reach the venue; ipc by default.")
    Via via = Via.IPC;

    @Option(names = "--json", description = "Print the counts as JSON.")
    boolean json;

    @Override
    int run(User user) {
        if (!(speed >= 0)) {
            throw new CurbException("--speed cannot be negative");
        }
        Venue venue = argument.open();
        try (FeedPlayer player = new FeedPlayer(files, user);
                Connection connection = Access.connect(venue, via)) {
            FeedTally tally = player.play(venue, connection, speed, list);
            user.out().println(json ? tally.json() : tally);
            return tally.unreadable() == 0 ? Exit.SUCCESS : Exit.BAD_INPUT;
        }
    }
}
