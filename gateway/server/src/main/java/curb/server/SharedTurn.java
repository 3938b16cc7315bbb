package curb.server;

import org.agrona.concurrent.Agent;

/** The driver and the three agents, in turn. A command that arrives in a turn is answered in it. */
record SharedTurn(TurnClock clock, Wire wire, Gateway gateway) implements Agent {
    @Override
    public String roleName() {
        return "matcher";
    }

    @Override
    public int doWork() {
        int work = wire.doWork(clock.read());
        if (work > 0) {
            // The driver may have taken a while.
            clock.read();
        }
        return work + gateway.ingress.doWork() + gateway.matching.doWork() + gateway.egress.doWork();
    }
}
