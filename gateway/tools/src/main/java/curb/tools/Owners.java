package curb.tools;

import curb.client.Logon;
import curb.client.Partitions;
import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.Request;
import curb.sbe.Role;
import curb.venue.Venue;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds out, from the running partitions' directories, which of them an instrument belongs to. */
public final class Owners {
    private Owners() {}

    /** Throws unless exactly one that is up lists the symbol. */
    public static Venue of(List<Venue> partitions, String symbol) {
        try (Partitions feeds = readFeeds(partitions)) {
            return partitions.get(feeds.find(symbol).partition());
        }
    }

    /**
     * The one that lists the stock, or else the one with the fewest instruments. All must be up, or two could list it.
     */
    public static Venue forStock(List<Venue> partitions, String symbol) {
        try (Partitions feeds = readFeeds(partitions)) {
            List<Directory> directories = IntStream.range(0, feeds.size())
                    .mapToObj(partition -> feeds.session(partition).directory())
                    .toList();
            Directory chosen = Collections.min(
                    directories,
                    Comparator.<Directory, Boolean>comparing(
                                    directory -> directory.instrumentId(symbol) == Request.UNLISTED)
                            .thenComparing(directory -> directory.symbols().size()));
            return partitions.get(directories.indexOf(chosen));
        }
    }

    private static Partitions readFeeds(List<Venue> partitions) {
        List<Logon> logons = partitions.stream()
                .map(venue -> Access.staff(venue, Role.FEED_READER))
                .toList();
        return Partitions.logOn(IntStream.range(0, partitions.size())
                .mapToObj(i -> new Partitions.Partition(
                        Access.connect(partitions.get(i), Via.UDP), logons.get(i), new EventListener() {}))
                .toList());
    }
}
