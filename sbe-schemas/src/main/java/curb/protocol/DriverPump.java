package curb.protocol;

import org.agrona.concurrent.AgentInvoker;

/**
 * Runs a media driver that has no thread of its own. The driver reads one datagram from a socket at each turn, so an
 * owner that is behind would answer each by itself, and pay a system call for every message just when it can least
 * afford to. Once the driver has been busy for a few turns running, it is run until its sockets are empty.
 */
public final class DriverPump {
    /** A lone order and its answer take fewer, and so never wait for a look at an empty socket. */
    private static final int BUSY_TURNS = 4;

    /** Keeps a flood from starving the owner's other work. */
    private static final int MOST_TURNS = 32;

    private final AgentInvoker driver;
    private int busyTurns;

    public DriverPump(AgentInvoker driver) {
        this.driver = driver;
    }

    /** Returns 0 if there was nothing to do. */
    public int doWork() {
        int work = 0;
        int turns = 0;
        do {
            int done = driver.invoke();
            busyTurns = done == 0 ? 0 : Math.min(busyTurns + 1, BUSY_TURNS);
            work += done;
        } while (busyTurns == BUSY_TURNS && ++turns < MOST_TURNS);
        return work;
    }
}
