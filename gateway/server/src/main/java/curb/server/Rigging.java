package curb.server;

import java.util.function.Supplier;
import org.agrona.concurrent.EpochNanoClock;
import org.agrona.concurrent.NanoClock;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.agrona.concurrent.SystemNanoClock;

/**
 * What joins a gateway's agents, and tells them the time.
 *
 * @param turnClock may stand still for a turn
 */
record Rigging(Supplier<Ring> rings, NanoClock clock, NanoClock turnClock, EpochNanoClock wall) {
    static Rigging acrossThreads() {
        return new Rigging(
                ThreadRing::new, SystemNanoClock.INSTANCE, SystemNanoClock.INSTANCE, new OffsetEpochNanoClock());
    }

    static Rigging onOneThread(NanoClock clock) {
        return new Rigging(Tray::new, clock, clock, new OffsetEpochNanoClock());
    }

    static Rigging forSharedTurns(TurnClock turns) {
        return new Rigging(Tray::new, SystemNanoClock.INSTANCE, turns, turns::wallNs);
    }
}
