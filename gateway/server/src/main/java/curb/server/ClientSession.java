package curb.server;

import curb.sbe.Parting;
import curb.sbe.Role;
import io.aeron.Aeron;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One client, as the three agents share it. Ingress fills in who it is before the session is announced on the ring, and
 * the matcher's agent the rest before egress hears of it; the rings order those writes.
 */
final class ClientSession {
    /** The media driver's counters, at their default size, are enough for this many over UDP. */
    static final int MAX_SESSIONS = 500;
    /** Leaves room for clients that are logging on or off. */
    static final int SLOTS = 512;

    enum Stage {
        AWAITING_HELLO,
        CONNECTING,
        CHALLENGED,
        LOGGED_ON,
        /** Told why it is turned away; waiting for that to be sent. */
        REFUSED,
        /** Ended; waiting for egress to let go. */
        CLOSING
    }

    final int slot;
    final Image requests;
    final boolean remote;
    final long connectedNs;

    // Ingress's own.
    Stage stage = Stage.AWAITING_HELLO;
    long publicationId = Aeron.NULL_VALUE;
    byte[] nonce = new byte[0];

    // Set by ingress.
    @Nullable
    ExclusivePublication publication;

    String account = "";
    Role role = Role.NULL_VAL;
    long nextSequence;

    // Set by the matcher's agent.
    int accountId;
    long sequenceAtLogon;

    /** Egress has much to send it, so ingress reads no more of its requests for now. */
    volatile boolean backlogged;
    /** Egress will not touch it again. */
    volatile boolean released;

    private final AtomicReference<@Nullable Parting> parting = new AtomicReference<>();

    ClientSession(int slot, Image requests, boolean remote, long connectedNs) {
        this.slot = slot;
        this.requests = requests;
        this.remote = remote;
        this.connectedNs = connectedNs;
    }

    /** Any agent may ask for the end; ingress carries it out. The first reason stands. */
    void end(Parting reason) {
        parting.compareAndSet(null, reason);
    }

    @Nullable
    Parting parting() {
        return parting.get();
    }

    /** Feed readers have no events of their own, may share an account, and leave no trace in the journal. */
    boolean isReader() {
        return role == Role.FEED_READER;
    }
}
