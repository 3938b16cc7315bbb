package curb.server.sequencer;

import curb.journal.Unit;
import curb.journal.recovery.JournaledMatcher;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.server.agents.Payload;
import curb.server.agents.Ring;
import curb.server.session.AccountPosition;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Carries one turn's output to egress: committed events, then any reply to one session, then that session's opening or
 * closing. It never blocks; what does not fit on the ring waits for the next turn.
 */
final class EventPublisher {
    private static final int NOTHING = 0;
    private static final DirectBuffer NO_BODY = new UnsafeBuffer(new byte[0]);

    private final Ring outbound;
    private final JournaledMatcher matcher;
    private final boolean sync;
    private final MessageBuffer units;
    private final MessageBuffer replies;
    private final Unit unit;
    private long announcedUnit;
    private boolean probing;
    private long probeNs;
    private int unitOffset;
    private int sent;
    private int slot = Ring.NO_SLOT;
    private int ending = NOTHING;
    private DirectBuffer endingBody = NO_BODY;

    /** @param sync whether egress must wait until the units are on disk */
    EventPublisher(Ring outbound, JournaledMatcher matcher, boolean sync) {
        this.outbound = outbound;
        this.matcher = matcher;
        this.sync = sync;
        units = matcher.units();
        replies = matcher.inspector().replies();
        unit = new Unit(units.buffer());
    }

    void probe(long readNs) {
        probeNs = readNs;
        probing = true;
    }

    /** Whom the replies are for; {@link Ring#NO_SLOT} is the operator and the market feed. */
    void replyTo(int sessionSlot) {
        slot = sessionSlot;
    }

    void endWithOpening(int sessionSlot, AccountPosition position) {
        endWith(Ring.OPENED, sessionSlot, Payload.of(position::write));
    }

    void endWithClosing(int sessionSlot) {
        endWith(Ring.CLOSED, sessionSlot, NO_BODY);
    }

    /** In place of {@link #flush}, where nobody is listening. */
    void discard() {
        units.clear();
        replies.clear();
        ending = NOTHING;
        slot = Ring.NO_SLOT;
        probing = false;
    }

    /** Returns whether everything has gone, and both buffers are empty. */
    boolean flush() {
        if (sync && announcedUnit != matcher.lastUnit()) {
            if (!outbound.offerNumber(Ring.AWAIT_SYNC, matcher.lastUnit())) {
                return false;
            }
            announcedUnit = matcher.lastUnit();
        }
        while (unitOffset < units.length()) {
            if (!sendUnits()) {
                return false;
            }
        }
        unitOffset = 0;
        units.clear();
        if (!send(Ring.DIRECT, replies, 0, replies.length())) {
            return false;
        }
        replies.clear();
        if (ending != NOTHING && !outbound.offer(ending, slot, endingBody)) {
            return false;
        }
        ending = NOTHING;
        slot = Ring.NO_SLOT;
        probing = probing && !outbound.offerNumber(Ring.PROBE, probeNs);
        return !probing;
    }

    private void endWith(int kind, int sessionSlot, DirectBuffer body) {
        ending = kind;
        slot = sessionSlot;
        endingBody = body;
    }

    /** As many as fit one entry; or the events of one that is longer than that. */
    private boolean sendUnits() {
        int end = units.length();
        if (end - unitOffset > Ring.MAX_ENTRY) {
            end = unitOffset;
            while (unit.at(end).end() - unitOffset <= Ring.MAX_ENTRY) {
                end = unit.end();
            }
        }
        if (end == unitOffset) {
            end = unit.end();
            if (!send(Ring.MESSAGES, units, unit.eventsOffset(), end)) {
                return false;
            }
        } else if (!offerUnits(end - unitOffset)) {
            return false;
        }
        unitOffset = end;
        return true;
    }

    /** With sync, egress leaves units in the ring until they are on disk. */
    private boolean offerUnits(int length) {
        return sync
                ? outbound.offer(Ring.UNITS, Ring.NO_SLOT, units.buffer(), unitOffset, length)
                : outbound.handOver(Ring.UNITS, Ring.NO_SLOT, units.buffer(), unitOffset, length);
    }

    private boolean send(int kind, MessageBuffer messages, int start, int end) {
        while (start + sent < end) {
            int length = Frames.wholeMessages(messages.buffer(), start + sent, end, Ring.MAX_ENTRY);
            if (!outbound.offer(kind, slot, messages.buffer(), start + sent, length)) {
                return false;
            }
            sent += length;
        }
        sent = 0;
        return true;
    }
}
