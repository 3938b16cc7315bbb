package curb.server;

import static java.util.Objects.requireNonNull;

import curb.sbe.Parting;
import curb.sbe.Role;
import curb.venue.VenueConfig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of sessions, from a client's first packet to the release of its slot. Only ingress changes it. */
final class Sessions {
    private final @Nullable ClientSession[] bySlot = new ClientSession[ClientSession.SLOTS];
    private final List<ClientSession> all = new ArrayList<>();
    private final Ring inbound;
    private final VenueConfig.Limits limits;
    private volatile int count;

    Sessions(Ring inbound, VenueConfig.Limits limits) {
        this.inbound = inbound;
        this.limits = limits;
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

    /**
     * With too many waiting to log on, the one that has waited longest is turned away, so that idle connections cannot
     * keep members out. With every slot taken the client is not listened to, and gives up by itself.
     */
    void onPeer(Peer peer, long nowNs) {
        List<ClientSession> waiting = all.stream()
                .filter(other -> other.stage.isLoggingOn() && other.parting() == null)
                .toList();
        if (waiting.size() >= limits.logons()) {
            waiting.get(0).end(Parting.TOO_MANY_SESSIONS);
        }
        int slot = Arrays.asList(bySlot).indexOf(null);
        if (slot >= 0) {
            ClientSession session = new ClientSession(slot, peer, nowNs);
            bySlot[slot] = session;
            all.add(session);
            count = all.size();
        }
    }

    /** A second logon replaces the first. Returns false if the venue is full, which it never is for the operator. */
    boolean logOn(ClientSession session, long nowNs) {
        int loggedOn = 0;
        for (ClientSession other : all) {
            if (other.stage != ClientSession.Stage.LOGGED_ON) {
                continue;
            }
            if (!session.onlyListens() && !other.onlyListens() && other.account.equals(session.account)) {
                other.end(Parting.REPLACED);
                logOff(other);
            } else {
                loggedOn++;
            }
        }
        if (loggedOn >= limits.sessions() && session.role != Role.OPERATOR) {
            return false;
        }
        session.stage = ClientSession.Stage.LOGGED_ON;
        session.heardNs = nowNs;
        session.allowance.start(session.role == Role.MEMBER ? limits.rateOf(session.account) : 0, nowNs);
        announce(Ring.OPENED, session);
        return true;
    }

    void logOff(ClientSession session) {
        session.stage = ClientSession.Stage.CLOSING;
        announce(Ring.CLOSED, session);
    }

    void release(ClientSession session) {
        if (session.peer.tryClose()) {
            bySlot[session.slot] = null;
            all.remove(session);
            count = all.size();
        }
    }

    private void announce(int kind, ClientSession session) {
        if (!inbound.offer(kind, session.slot)) {
            throw new IllegalStateException("the room reserved for sessions on the ring is gone");
        }
    }
}
