package curb.venue;

import curb.protocol.MemberProfile;
import curb.protocol.VenueSettings;
import curb.sbe.Hours;
import java.net.InetSocketAddress;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * What {@code curb.toml} says. See {@code docs/operating.md}.
 *
 * @param members in the order of the file
 */
public record VenueConfig(
        Hours hours,
        List<LocalDate> holidays,
        Map<VenueSettings.Key, Long> settings,
        List<String> stocks,
        List<String> minis,
        List<OptionChain> chains,
        Map<String, MemberProfile> members,
        InetSocketAddress address,
        Clock clock,
        Silence silence,
        Tuning tuning) {

    public enum ClockKind {
        WALL,
        /** Only the times that commands carry move it. */
        SCRIPTED
    }

    public enum Threads {
        /** Dedicated where there are cores to spare, and otherwise shared. */
        AUTO,
        SHARED,
        DEDICATED
    }

    public enum Idle {
        SPIN,
        BACKOFF
    }

    /** With a start, it begins there and not at the real time. */
    public record Clock(ClockKind kind, OptionalLong startNs) {}

    /** How long an away venue may go without quoting, where 0 is for ever; and what happens then. */
    public record Silence(long afterNs, boolean dropQuotes) {}

    /**
     * Nothing here changes a result.
     *
     * @param matcherCpu negative if the matcher's thread is not pinned
     * @param orders how many open orders to take memory for at the start
     */
    public record Tuning(Threads threads, Idle idle, int matcherCpu, int orders) {}
}
