package curb.server;

import curb.sbe.Parting;
import curb.sbe.Role;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One client, as the three agents share it. Ingress fills in who it is before the session is announced on the ring, and
 * the matcher's agent the rest before egress hears of it; the rings order those writes.
 */
final class ClientSession {
    /** Leaves room for clients that are logging on or off. */
    static final int SLOTS = 768;

    enum Stage {
        AWAITING_HELLO,
        CONNECTING,
        CHALLENGED,
        LOGGED_ON,
        /** Told why it is turned away; waiting for that to be sent. */
        REFUSED,
        /** Ended; waiting for egress to let go. */
        CLOSING;

        boolean isLoggingOn() {
            return this == AWAITING_HELLO || this == CONNECTING || this == CHALLENGED;
        }
    }

    final int slot;
    final Peer peer;
    final boolean remote;

    // Ingress's own.
    Stage stage = Stage.AWAITING_HELLO;
    byte[] nonce = new byte[0];
    long heardNs;
    final Allowance allowance = new Allowance();

    // Set by ingress.
    String account = "";
    Role role = Role.NULL_VAL;
    long nextSequence;
    boolean cancelOnDisconnect;
    long programId;
    String person = "";

    // Set by the matcher's agent.
    int accountId;
    long sequenceAtLogon;
    long commands;

    /** Egress has much to send it, so ingress reads no more of its requests for now. */
    volatile boolean backlogged;

    /** Egress will not touch it again. */
    volatile boolean released;

    private final AtomicReference<@Nullable Parting> parting = new AtomicReference<>();

    ClientSession(int slot, Peer peer, long connectedNs) {
        this.slot = slot;
        this.peer = peer;
        remote = !peer.host().isEmpty();
        heardNs = connectedNs;
    }

    /** Any agent may ask for the end; ingress carries it out. The first reason stands. */
    void end(Parting reason) {
        parting.compareAndSet(null, reason);
    }

    @Nullable
    Parting parting() {
        return parting.get();
    }

    /** Feed readers have no events of their own, and leave no trace in the journal. */
    boolean isReader() {
        return role == Role.FEED_READER;
    }

    /** Any number of these may share an account, with each other and with the one session that sends for it. */
    boolean onlyListens() {
        return isReader() || role == Role.DROP_COPY;
    }
}
