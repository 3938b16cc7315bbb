package curb.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentInvoker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DriverPumpTest {
    private final Driver driver = new Driver();
    private final AgentInvoker invoker = new AgentInvoker(Throwable::printStackTrace, null, driver);
    private final DriverPump pump = new DriverPump(invoker);

    @BeforeEach
    void start() {
        invoker.start();
    }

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

    /** Like Aeron's, it reads one datagram at a turn. */
    private static final class Driver implements Agent {
        int waiting;
        int turns;

        @Override
        public int doWork() {
            int read = Math.min(waiting, 1);
            waiting -= read;
            turns++;
            return read;
        }

        @Override
        public String roleName() {
            return "driver";
        }
    }
}
