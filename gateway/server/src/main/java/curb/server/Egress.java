package curb.server;

import curb.matcher.Inspector;
import curb.protocol.Frames;
import curb.sbe.Role;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.concurrent.Agent;
import org.jspecify.annotations.Nullable;

/** Sorts committed events into the outboxes of those who may see them, and sends. It waits for nobody. */
final class Egress implements Agent, Ring.Handler {
    private static final int BATCH = 512;

    private final Sessions sessions;
    private final Resender resender;
    private final Ring.Reader outbound;
    private final @Nullable Outbox[] bySlot = new Outbox[ClientSession.SLOTS];
    private final Int2ObjectHashMap<Outbox> byAccount = new Int2ObjectHashMap<>();
    private final List<Outbox> open = new ArrayList<>();
    private final List<Outbox> readers = new ArrayList<>();
    private final List<Outbox> toFlush = new ArrayList<>();

    Egress(Sessions sessions, Ring outbound, Resender resender) {
        this.sessions = sessions;
        this.resender = resender;
        this.outbound = outbound.reader(this);
    }

    @Override
    public String roleName() {
        return "egress";
    }

    @Override
    public int doWork() {
        int work = outbound.read(BATCH);
        int kept = 0;
        for (int i = 0; i < toFlush.size(); i++) {
            Outbox outbox = toFlush.get(i);
            work += outbox.flush() > 0 ? 1 : 0;
            if (outbox.isFinished()) {
                bySlot[outbox.session.slot] = null;
                outbox.session.released = true;
            } else if (outbox.isIdle()) {
                outbox.listed = false;
            } else {
                toFlush.set(kept++, outbox);
            }
        }
        while (toFlush.size() > kept) {
            toFlush.remove(toFlush.size() - 1);
        }
        return work;
    }

    @Override
    public boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        switch (kind) {
            case Ring.MESSAGES -> distribute(buffer, offset, offset + length);
            case Ring.DIRECT -> reply(slot, buffer, offset, length);
            case Ring.OPENED -> attach(outbox(slot));
            default -> detach(outbox(slot));
        }
        return true;
    }

    private void distribute(DirectBuffer buffer, int start, int end) {
        for (int at = start; at < end; at += Frames.length(buffer, at)) {
            int templateId = Frames.templateId(buffer, at);
            int length = Frames.length(buffer, at);
            if (Frames.isReport(templateId)) {
                Outbox owner = byAccount.get(Frames.accountId(buffer, at));
                if (owner != null) {
                    list(owner).add(buffer, at, length);
                }
            } else {
                // Everyone needs the directory.
                List<Outbox> audience = Frames.isListing(templateId) ? open : readers;
                for (int i = 0; i < audience.size(); i++) {
                    list(audience.get(i)).add(buffer, at, length);
                }
            }
        }
    }

    private void reply(int slot, DirectBuffer buffer, int offset, int length) {
        if (slot != Ring.NO_SLOT) {
            list(outbox(slot)).add(buffer, offset, length);
            return;
        }
        for (Outbox outbox : open) {
            if (outbox.session.role == Role.OPERATOR || outbox.session.role == Role.MARKET_FEED) {
                list(outbox).add(buffer, offset, length);
            }
        }
    }

    private void attach(Outbox outbox) {
        ClientSession session = outbox.session;
        open.add(outbox);
        if (session.isReader()) {
            readers.add(outbox);
        } else if (session.accountId != Inspector.UNKNOWN) {
            byAccount.put(session.accountId, outbox);
        }
        if (session.nextSequence > 0 && session.nextSequence <= session.sequenceAtLogon) {
            list(outbox).startResend(resender.start(session.accountId, session.nextSequence, session.sequenceAtLogon));
        }
    }

    private void detach(Outbox outbox) {
        open.remove(outbox);
        readers.remove(outbox);
        byAccount.remove(outbox.session.accountId, outbox);
        list(outbox).close(System.nanoTime());
    }

    private Outbox outbox(int slot) {
        Outbox outbox = bySlot[slot];
        if (outbox == null) {
            outbox = new Outbox(sessions.inSlot(slot));
            bySlot[slot] = outbox;
        }
        return outbox;
    }

    private Outbox list(Outbox outbox) {
        if (!outbox.listed) {
            outbox.listed = true;
            toFlush.add(outbox);
        }
        return outbox;
    }
}
