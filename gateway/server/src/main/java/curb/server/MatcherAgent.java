package curb.server;

import curb.journal.JournaledMatcher;
import curb.matcher.Inspector;
import curb.protocol.Frames;
import curb.sbe.Role;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;

/** Each turn stamps and applies a batch of commands, appends it to the journal, and only then hands it to egress. */
final class MatcherAgent implements Agent, Ring.Handler {
    private static final int BATCH = 256;

    /** A batch ends early past this, so that one huge command does not hold up more of them. */
    private static final int BATCH_BYTES = 1 << 17;

    private final JournaledMatcher matcher;
    private final Sessions sessions;
    private final Stamper stamper;
    private final Sequencer sequencer;
    private final FrontDesk frontDesk;
    private final BackOffice backOffice;
    private final Ring.Reader inbound;
    private final Handover handover;
    private boolean handedOver = true;
    private long nowNs;

    MatcherAgent(
            JournaledMatcher matcher,
            Sessions sessions,
            Ring inbound,
            Handover handover,
            Stamper stamper,
            Sequencer sequencer,
            FrontDesk frontDesk,
            BackOffice backOffice) {
        this.matcher = matcher;
        this.sessions = sessions;
        this.inbound = inbound.reader(this);
        this.handover = handover;
        this.stamper = stamper;
        this.sequencer = sequencer;
        this.frontDesk = frontDesk;
        this.backOffice = backOffice;
    }

    @Override
    public String roleName() {
        return "matcher";
    }

    @Override
    public int doWork() {
        if (!handedOver) {
            handedOver = handover.flush();
            return handedOver ? 1 : 0;
        }
        // Here, and not after the commit, so that a snapshot's pause holds up no answer that is ready.
        backOffice.betweenBatches();
        // The commands of a batch were all waiting at this moment, so one reading of the clock serves them all.
        nowNs = stamper.nowNs();
        sequencer.tick(nowNs, backOffice.isDiskLow());
        int work = frontDesk.raiseAlarm() ? 1 : inbound.read(BATCH);
        if (work > 0 || matcher.units().length() > 0) {
            matcher.commit();
            handedOver = handover.flush();
        }
        return work;
    }

    /** Anything but a command ends the batch, so that its reply follows exactly the events before it. */
    @Override
    public boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        if (kind == Ring.PROBE) {
            handover.probe(buffer.getLong(offset));
            return false;
        }
        ClientSession session = sessions.inSlot(slot);
        if (kind == Ring.MESSAGES && Frames.isCommand(Frames.templateId(buffer, offset))) {
            onCommand(session, buffer, offset);
            return matcher.units().length() < BATCH_BYTES;
        }
        handover.replyTo(slot);
        switch (kind) {
            case Ring.MESSAGES -> frontDesk.answer(buffer, offset, nowNs);
            case Ring.DIRECT -> matcher.inspector().replies().append(buffer, offset, length);
            case Ring.OPENED -> {
                handover.endWith(kind, slot);
                frontDesk.open(session, nowNs);
            }
            default -> {
                handover.endWith(kind, slot);
                frontDesk.close(session);
            }
        }
        return false;
    }

    private void onCommand(ClientSession session, DirectBuffer buffer, int offset) {
        // A session that was opened with no account has been told to end, and may not act as the venue.
        if (session.accountId == Inspector.UNKNOWN) {
            return;
        }
        session.commands++;
        boolean operatorsAct = session.role == Role.OPERATOR
                && Frames.requestId(buffer, offset) > matcher.inspector().lastRequestId(session.accountId);
        sequencer.apply(stamper.stamp(nowNs, buffer, offset), session.accountId, buffer, offset);
        if (operatorsAct) {
            backOffice.carryOut(buffer, offset);
        }
    }
}
