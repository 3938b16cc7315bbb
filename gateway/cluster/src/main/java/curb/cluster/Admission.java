package curb.cluster;

import curb.protocol.CurbException;
import curb.venue.ClusterConfig;
import curb.venue.Standing;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Decides from each roll call whether this node may take part, so that no odd one out ever votes or leads. */
final class Admission {
    private final ClusterConfig cluster;
    private final int self;
    private final Map<String, String> marks;
    private final Consumer<String> log;
    private final Set<String> told = new HashSet<>();
    private boolean seated;

    Admission(ClusterConfig cluster, Map<String, String> marks, Consumer<String> log) {
        this.cluster = cluster;
        this.marks = marks;
        this.log = log;
        self = cluster.self().orElseThrow();
    }

    /** Whether a majority, this node included, has been found to agree. */
    boolean isSeated() {
        return seated;
    }

    /** @throws CurbException if a majority differs from this node, or one that was seated before it does */
    void consider(Collection<Standing> answers) {
        List<Standing> others =
                answers.stream().filter(other -> other.node() != self).toList();
        List<Standing> unlike =
                others.stream().filter(other -> !other.marks().equals(marks)).toList();
        boolean late = !seated && unlike.stream().anyMatch(other -> other.state() != Standing.State.WAITING);
        if (late || unlike.size() >= cluster.majority()) {
            throw new CurbException(ClusterConfig.name(self) + " is refused: it differs from "
                    + unlike.stream().map(this::describe).collect(Collectors.joining(", and from "))
                    + "; every node needs the same release of Curb and the same configuration");
        }
        for (Standing other : unlike) {
            if (told.add(describe(other))) {
                log.accept("this node differs from " + describe(other) + ", so the two will not work together");
            }
        }
        seated |= 1 + others.size() - unlike.size() >= cluster.majority();
    }

    private String describe(Standing other) {
        return other.name() + " in " + String.join(", ", Marks.differences(marks, other.marks()));
    }
}
