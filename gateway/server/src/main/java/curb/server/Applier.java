package curb.server;

import curb.matcher.Matcher;
import curb.protocol.CurbException;
import curb.protocol.Roles;
import curb.sbe.Parting;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Applies a cluster's committed log, alike on every node. Only the entries of the present {@link Tenure} count, so no
 * request can overtake one that was lost with a leader. The node that proposed them also hands the results to egress.
 */
final class Applier {
    private static final long NOBODY = -1;

    private final Gateway gateway;
    private final Proposer proposer;
    private final Handover handover;
    private final Consumer<String> log;
    private @Nullable Tenure tenure;
    private long author = NOBODY;
    private long clockSetNs;
    private String seededDigest = "";

    Applier(Gateway gateway, Proposer proposer, Consumer<String> log) {
        this.gateway = gateway;
        this.proposer = proposer;
        this.log = log;
        // What a majority has needs no waiting for this node's disk.
        handover = new Handover(gateway.outbound, gateway.matcher, false);
    }

    /** Whether the present tenure is this node's. */
    boolean isLeading() {
        return proposer.isAuthor(author);
    }

    /** Of the configuration that the books were last brought into line with. */
    String seededDigest() {
        return seededDigest;
    }

    long venueTimeNs() {
        return tenure == null ? 0 : tenure.venueTimeNs();
    }

    long nextDeadlineNs() {
        return tenure == null ? Long.MAX_VALUE : tenure.nextDeadlineNs();
    }

    void onMessage(long from, long timeNs, DirectBuffer buffer, int offset, int length) {
        int first = offset;
        if (Entries.kind(buffer, offset) == Entries.CLAIM) {
            begin(from, Entries.parse(buffer, offset, Tenure.Terms::read), timeNs);
            first = Entries.end(buffer, offset);
        }
        Tenure present = tenure;
        if (present == null || from != author) {
            return;
        }
        onTime(timeNs);
        for (int entry = first; entry < offset + length; entry = Entries.end(buffer, entry)) {
            if (!apply(present, buffer, entry)) {
                deliver(present);
            }
        }
        deliver(present);
    }

    void onTime(long timeNs) {
        if (tenure != null) {
            tenure.advance(timeNs);
            deliver(tenure);
        }
    }

    void onAuthorGone(long who, long timeNs) {
        if (who == author) {
            endTenure(timeNs);
        }
    }

    /** The clock goes on under the old terms until the next claim. */
    void endTenure(long timeNs) {
        if (isLeading()) {
            proposer.stepDown(Parting.NO_MAJORITY);
        }
        author = NOBODY;
        Tenure ending = tenure;
        if (ending == null) {
            return;
        }
        onTime(timeNs);
        for (ClientSession session : ending.sessions()) {
            close(ending, session.slot, Parting.DISCONNECTED);
            deliver(ending);
        }
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(author);
        out.writeLong(clockSetNs);
        out.writeUTF(seededDigest);
        out.writeBoolean(tenure != null);
        if (tenure != null) {
            tenure.terms.write(out);
            tenure.save(out);
        }
    }

    Applier restore(DataInput in) throws IOException {
        author = in.readLong();
        clockSetNs = in.readLong();
        seededDigest = in.readUTF();
        if (in.readBoolean()) {
            tenure = new Tenure(Tenure.Terms.read(in), clockSetNs, gateway, handover, log);
            tenure.restore(in);
        }
        return this;
    }

    private void begin(long claimant, Tenure.Terms terms, long timeNs) {
        if (terms.rulesVersion() != Matcher.RULES_VERSION) {
            throw new CurbException("this part of the cluster's log was written under rules version "
                    + terms.rulesVersion() + ", and this Curb has version " + Matcher.RULES_VERSION
                    + "; give this node a copy of a stopped node's journal, snapshots and cluster folders");
        }
        endTenure(timeNs);
        gateway.backOffice.forgetStop();
        if (tenure == null || !tenure.terms.clock().equals(terms.clock())) {
            clockSetNs = timeNs;
        }
        author = claimant;
        tenure = new Tenure(terms, clockSetNs, gateway, handover, log);
    }

    /** Returns false if the batch must end here. */
    private boolean apply(Tenure present, DirectBuffer buffer, int entry) {
        int kind = Entries.kind(buffer, entry);
        int slot = Entries.slot(buffer, entry);
        int body = Entries.body(entry);
        switch (kind) {
            case Entries.SEED -> {
                present.sequencer.apply(present.venueTimeNs(), Roles.VENUE_ACCOUNT_ID, buffer, body);
                gateway.seeding.note(buffer, body);
                return true;
            }
            case Entries.SEEDED -> seededDigest = Entries.parse(buffer, entry, DataInput::readUTF);
            case Entries.DISK -> present.clerk.startBatch(buffer.getByte(body) != 0);
            case Ring.OPENED -> open(present, Entries.parse(buffer, entry, in -> StandIn.session(slot, in)));
            case Ring.CLOSED -> close(present, slot, Entries.parse(buffer, entry, in -> Parting.get(in.readShort())));
            default -> {
                return present.clerk.onEntry(kind, slot, buffer, body, Entries.end(buffer, entry) - body);
            }
        }
        return false;
    }

    private void open(Tenure present, ClientSession standIn) {
        present.seat(standIn);
        present.clerk.onEntry(Ring.OPENED, standIn.slot, gateway.matcher.units().buffer(), 0, 0);
        if (isLeading()) {
            ClientSession real = gateway.sessions.inSlot(standIn.slot);
            real.accountId = standIn.accountId;
            real.sequenceAtLogon = standIn.sequenceAtLogon;
            Parting refusal = standIn.parting();
            if (refusal != null) {
                real.end(refusal);
            }
        }
    }

    private void close(Tenure present, int slot, Parting reason) {
        present.inSlot(slot).end(reason);
        present.clerk.onEntry(Ring.CLOSED, slot, gateway.matcher.units().buffer(), 0, 0);
        present.vacate(slot);
        if (isLeading()) {
            proposer.onClosed(slot);
        }
    }

    private void deliver(Tenure present) {
        do {
            gateway.matcher.commit();
            if (isLeading()) {
                // Egress is on this thread too, and waits for nobody.
                while (!handover.flush()) {
                    gateway.egress.doWork();
                }
            } else {
                handover.discard();
            }
        } while (present.clerk.raiseAlarm());
    }
}
