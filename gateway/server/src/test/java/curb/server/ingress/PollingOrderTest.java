package curb.server.ingress;

import static org.assertj.core.api.Assertions.assertThat;

import curb.server.agents.Pipeline;
import curb.server.metrics.Costs;
import curb.server.transport.Peer;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PollingOrderTest {
    private static final int SESSIONS = 100;
    private static final long SHORT_TURN_NS = 100;
    private static final long MILLISECOND = 1_000_000;

    private final List<ClientConnection> all = new ArrayList<>();
    private final PollingOrder order = new PollingOrder(all);
    private final Set<Integer> sending = new HashSet<>();
    private long nowNs = 10 * MILLISECOND;

    PollingOrderTest() {
        // A connection asks its peer only for the host.
        Peer peer = (Peer) Proxy.newProxyInstance(
                Peer.class.getClassLoader(), new Class<?>[] {Peer.class}, (proxy, method, arguments) -> "");
        Costs costs = new Costs(() -> 0, () -> 0, () -> 0);
        for (int slot = 0; slot < SESSIONS; slot++) {
            all.add(new ClientConnection(slot, peer, new Window(slot, Pipeline.SHARED, costs), 0));
        }
        turn(0);
    }

    @Test
    void shortTurnsLookAtAFewIdleSessionsEachAndSoonReachThemAll() {
        assertThat(turn(SHORT_TURN_NS)).hasSize(32);
        sending.add(50);
        turn(MILLISECOND);
        Set<Integer> reached = new HashSet<>();
        for (int i = 0; i < 13; i++) {
            List<Integer> read = turn(SHORT_TURN_NS);
            assertThat(read).hasSizeBetween(8, 9);
            reached.addAll(read);
        }
        assertThat(reached).hasSize(SESSIONS);
    }

    @Test
    void anIdleSessionWaitsThroughOnlyOneLongTurn() {
        assertThat(turn(10_000)).hasSize(SESSIONS);
    }

    @Test
    void aSessionIsReadInEveryTurnUntilItHasBeenSilentForAMillisecond() {
        sending.add(50);
        turn(MILLISECOND);
        sending.clear();
        for (int i = 0; i < 30; i++) {
            assertThat(turn(SHORT_TURN_NS)).contains(50);
        }
        turn(MILLISECOND);
        assertThat(List.of(turn(SHORT_TURN_NS), turn(SHORT_TURN_NS))).anyMatch(read -> !read.contains(50));
    }

    @Test
    void activeSessionsTakeTurnsAtGoingFirst() {
        sending.addAll(List.of(3, 4, 90));
        turn(MILLISECOND);
        Set<Integer> firsts = new HashSet<>();
        for (int i = 0; i < 3; i++) {
            firsts.add(turn(SHORT_TURN_NS).stream()
                    .filter(sending::contains)
                    .findFirst()
                    .orElseThrow());
        }
        assertThat(firsts).isEqualTo(sending);
    }

    @Test
    void aConnectionThatHasGoneIsNotReadAgain() {
        sending.addAll(List.of(98, 99));
        turn(MILLISECOND);
        turn(SHORT_TURN_NS);
        order.remove(all.remove(99));
        assertThat(turn(MILLISECOND)).hasSize(SESSIONS - 1).doesNotContain(99);
    }

    /** Returns the slots that were read, in order. */
    private List<Integer> turn(long afterNs) {
        nowNs += afterNs;
        List<Integer> read = new ArrayList<>();
        order.poll(
                client -> {
                    assertThat(read).doesNotContain(client.slot);
                    read.add(client.slot);
                    client.activeNs = sending.contains(client.slot) ? nowNs : client.activeNs;
                    return 0;
                },
                nowNs);
        return read;
    }
}
