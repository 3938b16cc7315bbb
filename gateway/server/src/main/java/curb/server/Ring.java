package curb.server;

import curb.protocol.Frames;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/** A queue from one agent to the next. Each entry is a kind, a session's slot, and perhaps some messages. */
abstract sealed class Ring permits ThreadRing, Tray {
    /** To the matcher's agent: one checked command or query. To egress: events for whoever they concern. */
    static final int MESSAGES = 1;
    /** Session messages for that slot alone. */
    static final int DIRECT = 2;

    static final int OPENED = 3;
    static final int CLOSED = 4;

    /** When the commands before it were read, to time them by. */
    static final int PROBE = 5;

    /** To egress: what follows may not be sent until this unit is on disk. */
    static final int AWAIT_SYNC = 6;

    /** To egress: whole units as the journal has them, for their events. */
    static final int UNITS = 7;

    static final int NO_SLOT = -1;
    static final int MAX_ENTRY = 1 << 15;

    static final int CAPACITY = 1 << 20;
    private static final int OVERHEAD = 32;
    /** Each slot can have one opening and one closing on the way, and those never wait for room. */
    private static final int RESERVED = 2 * ClientSession.SLOTS * OVERHEAD + Frames.MAX_LENGTH + OVERHEAD;

    interface Handler {
        /** Returns whether to go on to the next entry. */
        boolean onEntry(int kind, int slot, DirectBuffer buffer, int offset, int length);
    }

    interface Reader {
        /** Returns how many entries it has handled. */
        int read(int limit);
    }

    /** How many single messages are sure to fit. */
    final int room() {
        return (CAPACITY - RESERVED - size()) / (Frames.MAX_LENGTH + OVERHEAD);
    }

    final boolean offer(int kind, int slot) {
        return offer(kind, slot, buffer(), 0, 0);
    }

    final boolean offer(int kind, int slot, DirectBuffer buffer, int offset, int length) {
        int at = claim(kind, Integer.BYTES + length);
        if (at < 0) {
            return false;
        }
        buffer().putInt(at, slot);
        buffer().putBytes(at + Integer.BYTES, buffer, offset, length);
        commit(at);
        return true;
    }

    final boolean offerNumber(int kind, long number) {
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
    abstract Reader reader(Handler handler);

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
