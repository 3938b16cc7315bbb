package curb.server.agents;

import curb.protocol.Frames;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * A queue from one agent to the next: the inbound ring from ingress to the sequencer, or the outbound one from there to
 * egress. Each entry is a kind, a session's slot, and a body. A cluster's log stores inbound entries as they are, so
 * their kinds and bodies are a stored format.
 */
public abstract sealed class Ring permits CrossThreadRing, SingleThreadRing {
    /** Inbound: one checked command or query. Outbound: events for whoever they concern. */
    public static final int MESSAGES = 1;

    /** Session messages for that slot alone. */
    public static final int DIRECT = 2;

    /** A session begins. Inbound, the body says who has logged on; outbound, where its account's events stand. */
    public static final int OPENED = 3;

    /** A session ends. Inbound, the body says why. */
    public static final int CLOSED = 4;

    /** When the commands before it were read, to time them by. */
    public static final int PROBE = 5;

    /** Outbound: what follows may not be sent until this unit is on disk. */
    public static final int AWAIT_SYNC = 6;

    /** Outbound: whole units as the journal has them, for their events. */
    public static final int UNITS = 7;

    /** A slot numbers a connection. There are more than the most sessions, for clients that are logging on or off. */
    public static final int SLOTS = 768;

    public static final int NO_SLOT = -1;
    public static final int MAX_ENTRY = 1 << 15;

    /** An entry takes no more than this besides its body. */
    public static final int OVERHEAD = 32;

    /** The most that one client's frame can take. */
    public static final int LARGEST_FRAME = Frames.MAX_COMMAND_LENGTH + OVERHEAD;

    static final int CAPACITY = 1 << 20;

    /** Two names, an IPv6 address with its zone, and a few numbers. */
    private static final int LONGEST_OPENING = 128;

    /**
     * Each slot can have one opening and one closing on the way, and those never wait for room. A frame's worth is also
     * lost where the ring wraps.
     */
    private static final int RESERVED = SLOTS * (LONGEST_OPENING + 2 * OVERHEAD) + LARGEST_FRAME;

    /** Takes a ring's entries. */
    public interface Handler {
        /** Returns whether to go on to the next entry. */
        boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length);
    }

    /** A ring's one consumer. */
    public interface Reader {
        /** Returns how many entries it has handled. */
        int read(int limit);
    }

    /** How many bytes of entries are sure to fit, each counted with its {@link #OVERHEAD}. */
    public final int room() {
        return CAPACITY - RESERVED - size();
    }

    public final boolean offer(int kind, int slot) {
        return offer(kind, slot, buffer(), 0, 0);
    }

    public final boolean offer(int kind, int slot, DirectBuffer body) {
        return offer(kind, slot, body, 0, body.capacity());
    }

    public final boolean offer(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        int at = claim(kind, Integer.BYTES + length);
        if (at < 0) {
            return false;
        }
        buffer().putInt(at, slot);
        buffer().putBytes(at + Integer.BYTES, buffer, offset, length);
        commit(at);
        return true;
    }

    /**
     * As {@link #offer}, for a consumer that takes every entry as soon as it can. If that is on this thread, and has
     * nothing earlier to read, it reads the entry now, where it lies.
     */
    public boolean handOver(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        return offer(kind, slot, buffer, offset, length);
    }

    public final boolean offerNumber(int kind, long number) {
        int at = claim(kind, Integer.BYTES + Long.BYTES);
        if (at < 0) {
            return false;
        }
        buffer().putInt(at, NO_SLOT);
        buffer().putLong(at + Integer.BYTES, number);
        commit(at);
        return true;
    }

    /** Made once, so that reading allocates nothing. */
    public abstract Reader reader(Handler handler);

    /** The bytes that are not free. */
    abstract int size();

    abstract MutableDirectBuffer buffer();

    /** Returns where in the {@link #buffer()} the entry goes, or less than 0 if there is no room. */
    abstract int claim(int kind, int length);

    abstract void commit(int at);

    static boolean deliver(Handler handler, int kind, DirectBuffer buffer, int at, int length) {
        return handler.onEntry(kind, buffer.getInt(at), buffer, at + Integer.BYTES, length - Integer.BYTES);
    }
}
