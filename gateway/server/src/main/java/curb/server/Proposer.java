package curb.server;

import static java.util.Objects.requireNonNull;

import curb.matcher.Matcher;
import curb.protocol.MessageBuffer;
import curb.protocol.Roles;
import curb.sbe.Parting;
import curb.venue.VenueConfig;
import java.util.BitSet;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** On a cluster's leader, puts into the log, in batches, what a single server would put before its matcher. */
final class Proposer implements Ring.Handler {
    private static final int BATCH = 256;
    private static final int MAX_MESSAGE = 1 << 15;

    private final Gateway gateway;
    private final Ring.Reader inbound;
    private final MessageBuffer entries = new MessageBuffer();

    /** Slots whose closing is on its way through the log. */
    private final BitSet closing = new BitSet(ClientSession.SLOTS);

    private Replica.@Nullable Log log;
    private int offered;
    private boolean diskLow;

    Proposer(Gateway gateway) {
        this.gateway = gateway;
        inbound = gateway.inbound.reader(this);
        gateway.handshake.admit(false);
    }

    boolean isActive() {
        return log != null;
    }

    /** Whether this is who the log says its entries are from. */
    boolean isAuthor(long author) {
        return log != null && log.author() == author;
    }

    void claim(Replica.Log way, VenueConfig config) {
        log = way;
        Entries.add(entries, Entries.CLAIM, Ring.NO_SLOT, Tenure.Terms.of(config)::write);
        diskLow = gateway.matcher.inspector().isDiskLow();
    }

    /** Which commands the configuration calls for depends on those before, so they are tried on a copy of the books. */
    void seed(VenueConfig config, String digest, long nowNs, Consumer<String> notices) {
        Matcher rehearsal = gateway.matcher.copy();
        Seeding seeding = new Seeding(unit -> {});
        seeding.restore(gateway.seeding.notes());
        seeding.apply(
                config,
                rehearsal.inspector(),
                nowNs,
                command -> {
                    rehearsal.apply(nowNs, Roles.VENUE_ACCOUNT_ID, command.buffer(), 0);
                    rehearsal.events().clear();
                    Entries.add(entries, Entries.SEED, Ring.NO_SLOT, command.buffer(), 0, command.length());
                },
                notices);
        Entries.add(entries, Entries.SEEDED, Ring.NO_SLOT, out -> out.writeUTF(digest));
    }

    /** The claim has been committed. Whatever the sessions send goes behind the seeds. */
    void open() {
        gateway.handshake.admit(true);
    }

    void onClosed(int slot) {
        closing.clear(slot);
    }

    /** Drops what has not been offered, and ends every session here and now: the log may never do so. */
    void stepDown(Parting reason) {
        log = null;
        entries.clear();
        offered = 0;
        gateway.handshake.admit(false);
        closing.stream().forEach(this::release);
        closing.clear();
        for (ClientSession session : gateway.sessions.all()) {
            if (session.stage == ClientSession.Stage.LOGGED_ON) {
                session.end(reason);
                gateway.sessions.logOff(session);
            }
        }
        inbound.read(Integer.MAX_VALUE);
    }

    int doWork() {
        if (log == null) {
            return 0;
        }
        if (gateway.disk.isLow() != diskLow) {
            diskLow = !diskLow;
            Entries.add(entries, Entries.DISK, Ring.NO_SLOT, out -> out.writeBoolean(diskLow));
        }
        int work = entries.length() - offered < MAX_MESSAGE ? inbound.read(BATCH) : 0;
        int end = offered;
        while (end < entries.length() && Entries.end(entries.buffer(), end) - offered <= MAX_MESSAGE) {
            end = Entries.end(entries.buffer(), end);
        }
        if (end > offered && log.offer(entries.buffer(), offered, end - offered)) {
            offered = end;
            work++;
        }
        if (offered > entries.length() / 2) {
            entries.discard(offered);
            offered = 0;
        }
        return work;
    }

    @Override
    public boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        if (log == null) {
            if (kind == Ring.CLOSED) {
                release(slot);
            }
        } else if (kind == Ring.OPENED) {
            ClientSession session = gateway.sessions.inSlot(slot);
            Entries.add(entries, kind, slot, out -> StandIn.describe(session, out));
        } else if (kind == Ring.CLOSED) {
            Parting reason = requireNonNull(gateway.sessions.inSlot(slot).parting());
            Entries.add(entries, kind, slot, out -> out.writeShort(reason.value()));
            closing.set(slot);
        } else {
            Entries.add(entries, kind, slot, buffer, offset, length);
        }
        return true;
    }

    private void release(int slot) {
        while (!gateway.outbound.offer(Ring.CLOSED, slot)) {
            gateway.egress.doWork();
        }
    }
}
