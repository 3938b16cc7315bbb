package curb.benchmarks;

import curb.matcher.Matcher;
import curb.protocol.NewYork;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.Role;
import curb.tools.flow.Step;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/** A matcher with one stock and two members, on a trading day. */
final class Pit {
    static final int STOCK = 1;
    static final int MAKER = 1;
    static final int TAKER = 2;
    static final long NOW_NS = NewYork.toNanos(LocalDate.of(2026, 1, 5), LocalTime.of(10, 0));

    final Matcher matcher;
    final long nowNs;
    private long requests;

    Pit(int orderCapacity) {
        this(orderCapacity, NOW_NS);
    }

    Pit(int orderCapacity, long nowNs) {
        this.nowNs = nowNs;
        matcher = new Matcher(orderCapacity);
        opening().forEach(command -> give(Roles.VENUE_ACCOUNT_ID, command));
    }

    static List<Request> opening() {
        return List.of(
                new Request().listStock("ABC"),
                new Request().logOn("MAKER", Role.MEMBER),
                new Request().logOn("TAKER", Role.MEMBER));
    }

    /** For setting the scene. Its events stay in the matcher until the next command. */
    void give(int senderId, Request command) {
        matcher.events().clear();
        matcher.apply(nowNs, senderId, command.id(nextRequestId()).buffer(), 0);
    }

    long nextRequestId() {
        return ++requests;
    }

    static int sender(Step step) {
        return step.kind() == Step.Kind.TAKE ? TAKER : MAKER;
    }
}
