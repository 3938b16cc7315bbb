package curb.server.ingress;

import static java.util.Objects.requireNonNull;

import curb.sbe.Parting;
import curb.sbe.Role;
import curb.server.session.ClientSession;
import curb.server.session.Dismissal;
import curb.server.session.Login;
import curb.server.transport.Peer;
import org.jspecify.annotations.Nullable;

/** One client as ingress knows it, from its first packet until its slot is free again. No other thread sees it. */
final class ClientConnection {
    enum Stage {
        AWAITING_HELLO,
        CONNECTING,
        CHALLENGED,
        /** Its credentials are good, and it waits for its account's turn. */
        PROVEN,
        /** They are not, and it waits for its turn to be told. */
        FAILED,
        LOGGED_ON,
        /** Told why it is turned away; waiting for that to be sent. */
        REFUSED,
        /** Ended; waiting for egress to let go. */
        CLOSING;

        boolean isLoggingOn() {
            return this == AWAITING_HELLO || this == CONNECTING || this == CHALLENGED || isJudged();
        }

        boolean isJudged() {
            return this == PROVEN || this == FAILED;
        }
    }

    final int slot;
    final Peer peer;
    final boolean remote;
    final Throttle throttle = new Throttle();
    final Window window;
    final Activity activity;

    Stage stage = Stage.AWAITING_HELLO;
    byte[] nonce = new byte[0];
    long heardNs;
    long nextReadNs;

    /** When it last had a request read, or was passed over. A heartbeat does not count. */
    long activeNs;

    /** Whether {@link PollingOrder} has it read in every turn. */
    boolean active;

    /** Whether its last turn found nothing to read and nothing on the way, so that only a new frame needs another. */
    boolean drained;
    /** Of the schema: the newest that the headers of its hello and its credentials have named. */
    int version;

    /** What it will have, while it is {@link Stage#PROVEN}. */
    @Nullable
    ClientSession proposed;

    /** What it will be told, while it is {@link Stage#FAILED}. */
    Parting refusal = Parting.NULL_VAL;

    /** Null before the logon, and for those who never wait. */
    @Nullable
    TimeShare share;

    /** Whether its last turn was passed over for the matcher's sake, so that its silence means nothing. */
    boolean heldBack;

    /** Whether requests that its account's overdraft held up may still be waiting. */
    boolean behind;

    private @Nullable ClientSession session;
    private Role role = Role.NULL_VAL;
    private @Nullable Parting partingBeforeLogon;

    ClientConnection(int slot, Peer peer, Window window, long connectedNs) {
        this.slot = slot;
        this.peer = peer;
        this.window = window;
        activity = new Activity(connectedNs);
        remote = !peer.host().isEmpty();
        heardNs = connectedNs;
        nextReadNs = connectedNs;
        activeNs = connectedNs;
    }

    void logOn(ClientSession opened) {
        stage = Stage.LOGGED_ON;
        peer.allowLongFrames();
        session = opened;
        role = opened.login().role();
        if (partingBeforeLogon != null) {
            opened.end(partingBeforeLogon);
        }
    }

    /** From its logon until egress has let go. */
    boolean hasSession() {
        return session != null;
    }

    ClientSession session() {
        return requireNonNull(session);
    }

    boolean isLoggedOn() {
        return stage == Stage.LOGGED_ON;
    }

    /** Whether it has logged on to send commands, which must be read at once. */
    boolean sends() {
        return isLoggedOn() && !login().onlyListens();
    }

    Login login() {
        return session().login();
    }

    Role role() {
        return role;
    }

    boolean isBacklogged() {
        return session != null && session.isBacklogged();
    }

    /** The first reason stands. */
    void end(Parting reason) {
        if (session != null) {
            session.end(reason);
        } else if (partingBeforeLogon == null) {
            partingBeforeLogon = reason;
        }
    }

    /** One that has proved its secret, and only waits for its turn, is dismissed too. */
    void dismissIf(Dismissal dismissal) {
        if (session != null && dismissal.covers(session)) {
            session.end(dismissal.reason(), dismissal.by());
        } else if (proposed != null && dismissal.covers(proposed)) {
            end(dismissal.reason());
        }
    }

    @Nullable
    Parting parting() {
        return session == null ? partingBeforeLogon : session.parting();
    }
}
