package curb.server;

import static java.util.Objects.requireNonNull;

import curb.sbe.Parting;
import io.aeron.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;

/** The table of sessions, from a client's first packet to the release of its slot. Only ingress changes it. */
final class Sessions {
    private final @Nullable ClientSession[] bySlot = new ClientSession[ClientSession.SLOTS];
    private final List<ClientSession> all = new ArrayList<>();
    private final Ring inbound;
    private volatile int count;

    Sessions(Ring inbound) {
        this.inbound = inbound;
    }

    /** For any agent, of a slot that it has been told of and has not yet let go. */
    ClientSession inSlot(int slot) {
        return requireNonNull(bySlot[slot]);
    }

    /** For any thread. */
    int count() {
        return count;
    }

    List<ClientSession> all() {
        return all;
    }

    /** With every slot taken the client is not listened to, and gives up by itself. */
    void onImage(Image image, boolean remote) {
        int slot = Arrays.asList(bySlot).indexOf(null);
        if (slot >= 0) {
            ClientSession session = new ClientSession(slot, image, remote, System.nanoTime());
            bySlot[slot] = session;
            all.add(session);
            count = all.size();
        }
    }

    /** A second logon replaces the first. Returns false if the venue is full. */
    boolean logOn(ClientSession session) {
        int loggedOn = 0;
        for (ClientSession other : all) {
            if (other.stage != ClientSession.Stage.LOGGED_ON) {
                continue;
            }
            if (!session.isReader() && !other.isReader() && other.account.equals(session.account)) {
                other.end(Parting.REPLACED);
                logOff(other);
            } else {
                loggedOn++;
            }
        }
        if (loggedOn >= ClientSession.MAX_SESSIONS) {
            return false;
        }
        session.stage = ClientSession.Stage.LOGGED_ON;
        announce(Ring.OPENED, session);
        return true;
    }

    void logOff(ClientSession session) {
        session.stage = ClientSession.Stage.CLOSING;
        announce(Ring.CLOSED, session);
    }

    /** The driver still delivers what was sent on the publication. */
    void release(ClientSession session) {
        CloseHelper.quietClose(session.publication);
        bySlot[session.slot] = null;
        all.remove(session);
        count = all.size();
    }

    private void announce(int kind, ClientSession session) {
        if (!inbound.offer(kind, session.slot)) {
            throw new IllegalStateException("the room reserved for sessions on the ring is gone");
        }
    }
}
