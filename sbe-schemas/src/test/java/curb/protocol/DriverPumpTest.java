package curb.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.CompositeAgent;
import org.junit.jupiter.api.Test;

class DriverPumpTest {
    private final Driver driver = new Driver("driver");
    private final AgentInvoker invoker = started(driver);
    private final DriverPump pump = new DriverPump(invoker);
    private final List<Throwable> errors = new ArrayList<>();

    @Test
    void aLoneDatagramCostsOneTurn() {
        for (int order = 1; order <= 10; order++) {
            driver.waiting = 1;
            assertThat(pump.doWork()).isOne();
            assertThat(pump.doWork()).isZero();
            assertThat(driver.turns).isEqualTo(2 * order);
        }
    }

    @Test
    void aBacklogIsTakenInOneGoOnceItShows() {
        driver.waiting = 20;
        assertThat(new int[] {pump.doWork(), pump.doWork(), pump.doWork(), pump.doWork()})
                .containsExactly(1, 1, 1, 17);

        driver.waiting = 2;
        assertThat(pump.doWork()).as("the next, which is no backlog yet").isOne();
    }

    @Test
    void aFloodLeavesTheOwnerItsTurns() {
        driver.waiting = 1_000_000;
        for (int turn = 0; turn < 3; turn++) {
            pump.doWork();
        }
        assertThat(new int[] {pump.doWork(), pump.doWork()}).containsOnly(32);
    }

    @Test
    void theSenderRunsAfterAnOfferOrADatagramAndOtherwiseEvery50Microseconds() {
        Driver sender = new Driver("sender");
        Driver receiver = new Driver("receiver");
        AgentInvoker whole = started(new CompositeAgent(sender, receiver));
        DriverPump split = new DriverPump(whole, errors::add);
        long nowNs = System.nanoTime();

        for (int turn = 0; turn < 50; turn++) {
            split.doWork(nowNs + turn * 1_000);
        }
        assertThat(new int[] {sender.turns, receiver.turns}).containsExactly(1, 50);

        nowNs += 50_000;
        split.doWork(nowNs);
        assertThat(sender.turns).as("when it is due").isEqualTo(2);

        split.onOffer();
        split.doWork(nowNs);
        split.doWork(nowNs);
        assertThat(sender.turns).as("once for an offer").isEqualTo(3);

        receiver.waiting = 20;
        assertThat(new int[] {split.doWork(nowNs), split.doWork(nowNs), split.doWork(nowNs), split.doWork(nowNs)})
                .containsExactly(1, 1, 1, 17);

        whole.close();
        receiver.waiting = 1;
        assertThat(split.doWork(nowNs)).as("once the driver is closed").isZero();
    }

    @Test
    void aFailureInTheReceiversOwnTurnGoesToTheHandler() {
        Driver receiver = new Driver("receiver");
        DriverPump split = new DriverPump(started(new CompositeAgent(receiver)), errors::add);
        long nowNs = System.nanoTime();
        split.doWork(nowNs);

        receiver.failure = new IllegalStateException("a bad datagram");
        assertThat(split.doWork(nowNs)).isZero();
        assertThat(errors).containsExactly(receiver.failure);
    }

    @Test
    void aDriverOfAnotherMakeHasWholeTurns() {
        DriverPump split = new DriverPump(invoker, errors::add);
        long nowNs = System.nanoTime();
        split.doWork(nowNs);
        split.doWork(nowNs);
        assertThat(driver.turns).isEqualTo(2);
    }

    private static AgentInvoker started(Agent agent) {
        AgentInvoker invoker = new AgentInvoker(Throwable::printStackTrace, null, agent);
        invoker.start();
        return invoker;
    }

    /** Like Aeron's, it reads one datagram at a turn. */
    private static final class Driver implements Agent {
        final String role;
        int waiting;
        int turns;
        RuntimeException failure;

        Driver(String role) {
            this.role = role;
        }

        @Override
        public int doWork() {
            if (failure != null) {
                throw failure;
            }
            int read = Math.min(waiting, 1);
            waiting -= read;
            turns++;
            return read;
        }

        @Override
        public String roleName() {
            return role;
        }
    }
}
