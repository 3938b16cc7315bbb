package curb.protocol;

import java.lang.reflect.Field;
import java.util.concurrent.TimeUnit;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.CompositeAgent;

/**
 * Runs a media driver that has no thread of its own.
 *
 * <p>A whole turn of the driver runs its sender, receiver and conductor, and tries two sockets. While nothing is being
 * sent, most turns are the receiver's alone, which finds a datagram sooner.
 *
 * <p>The driver reads one datagram from a socket at each turn, so an owner that is behind would answer each by itself,
 * and pay a system call for every message just when it can least afford to. Once the driver has been busy for a few
 * turns running, it is run until its sockets are empty.
 */
public final class DriverPump {
    /** A lone order and its answer take fewer, and so never wait for a look at an empty socket. */
    private static final int BUSY_TURNS = 4;

    /** Keeps a flood from starving the owner's other work. */
    private static final int MOST_TURNS = 32;

    /** The longest that flow control, retransmission and the conductor wait for a turn. */
    private static final long WHOLE_TURN_INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(50);

    private final AgentInvoker driver;
    private final AgentInvoker receiver;
    private int busyTurns;
    private long nextWholeTurnNs = System.nanoTime();
    private boolean offered;

    /** Every turn is a whole one. */
    public DriverPump(AgentInvoker driver) {
        this.driver = driver;
        receiver = driver;
    }

    /** For an owner that calls {@link #onOffer} and {@link #doWork(long)}. The handler is the driver's own. */
    public DriverPump(AgentInvoker driver, ErrorHandler errors) {
        this.driver = driver;
        receiver = receiverOf(driver, errors);
    }

    /** Says that a UDP publication has something new, so that the next turn sends it. */
    public void onOffer() {
        offered = true;
    }

    /** Returns 0 if there was nothing to do. */
    public int doWork(long nowNs) {
        if (offered || busyTurns > 0 || nowNs - nextWholeTurnNs >= 0) {
            offered = false;
            nextWholeTurnNs = nowNs + WHOLE_TURN_INTERVAL_NS;
            return doWork();
        }
        int work = receiver.invoke();
        busyTurns = work == 0 ? 0 : 1;
        return work;
    }

    /** Whole turns. Returns 0 if there was nothing to do. */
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

    /** Aeron offers its agents only as one. With a version that keeps them elsewhere, every turn is a whole one. */
    private static AgentInvoker receiverOf(AgentInvoker driver, ErrorHandler errors) {
        Agent[] parts;
        try {
            Field agents = CompositeAgent.class.getDeclaredField("agents");
            agents.setAccessible(true);
            parts = (Agent[]) agents.get(driver.agent());
        } catch (ReflectiveOperationException | RuntimeException e) {
            return driver;
        }
        for (Agent part : parts) {
            if (part.roleName().equals("receiver")) {
                AgentInvoker receiver = new AgentInvoker(errors, null, new Borrowed(driver, part));
                receiver.start();
                return receiver;
            }
        }
        return driver;
    }

    /** One of the driver's agents, which only the driver starts and closes. */
    private record Borrowed(AgentInvoker driver, Agent part) implements Agent {
        @Override
        public int doWork() throws Exception {
            return driver.isRunning() ? part.doWork() : 0;
        }

        @Override
        public String roleName() {
            return part.roleName();
        }
    }
}
