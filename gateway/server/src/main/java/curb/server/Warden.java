package curb.server;

import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Transport;
import curb.sbe.Parting;
import curb.sbe.Role;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Goes round the sessions on ingress's thread: it refills allowances, and ends those that are over or silent. */
final class Warden {
    private static final long ROUND_INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(250);

    /** A rejection is journaled too, so a flood of them must not use up what is left for cancels. */
    private static final int RATE_WHILE_DISK_IS_LOW = 1_000;

    private final Sessions sessions;
    private final Handshake handshake;
    private final Ring inbound;
    private final Meters meters;
    private final DiskWatch disk;
    private final MessageBuffer notice = new MessageBuffer(Frames.MAX_LENGTH);
    private final SessionMessages messages = new SessionMessages(notice);
    private long nextRoundNs;
    private volatile boolean stopping;
    private volatile boolean cutShortRemote;

    Warden(Sessions sessions, Handshake handshake, Ring inbound, Meters meters, DiskWatch disk, long nowNs) {
        this.sessions = sessions;
        this.handshake = handshake;
        this.inbound = inbound;
        this.meters = meters;
        this.disk = disk;
        nextRoundNs = nowNs;
    }

    /** From any thread: ends every session, and any that comes later. */
    void stop() {
        stopping = true;
    }

    /** Whether stopping has ended a session over UDP, whose goodbye the driver has still to send. */
    boolean cutShortARemoteSession() {
        return cutShortRemote;
    }

    /** @param allRead false if the ring was too full for every session to have been read */
    void makeRound(long nowNs, boolean allRead) {
        if (nowNs - nextRoundNs < 0) {
            return;
        }
        nextRoundNs = nowNs + ROUND_INTERVAL_NS;
        if (!allRead) {
            meters.fullRings.increment();
        }
        List<ClientSession> all = sessions.all();
        for (int i = all.size() - 1; i >= 0; i--) {
            visit(all.get(i), nowNs, allRead);
        }
    }

    private void visit(ClientSession session, long nowNs, boolean allRead) {
        if (stopping) {
            session.end(Parting.VENUE_STOPPING);
            if (session.remote && session.parting() == Parting.VENUE_STOPPING) {
                cutShortRemote = true;
            }
        } else if (session.peer.hasHungUp()) {
            session.end(Parting.DISCONNECTED);
        }
        switch (session.stage) {
            case LOGGED_ON -> visitLoggedOn(session, nowNs, allRead);
            case CLOSING -> {
                if (session.released) {
                    sessions.release(session);
                }
            }
            case REFUSED -> sessions.release(session);
            default -> handshake.tend(session, nowNs);
        }
    }

    private void visitLoggedOn(ClientSession session, long nowNs, boolean allRead) {
        if (!allRead || session.backlogged) {
            // It is not silent; we are not listening.
            session.heardNs = nowNs;
        } else if (nowNs - session.heardNs > Transport.LIVENESS_TIMEOUT.toNanos()) {
            session.end(Parting.TIMED_OUT);
        }
        if (session.parting() != null) {
            sessions.logOff(session);
        } else if (session.role == Role.MEMBER) {
            session.allowance.refill(disk.isLow() ? RATE_WHILE_DISK_IS_LOW : 0, nowNs);
            if (session.allowance.takeNotice(nowNs) && inbound.room() > 0) {
                meters.throttles.increment();
                notice.clear();
                messages.throttled(session.allowance.rate());
                inbound.offer(Ring.DIRECT, session.slot, notice.buffer(), 0, notice.length());
            }
        }
    }
}
