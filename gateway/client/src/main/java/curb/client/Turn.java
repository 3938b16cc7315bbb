package curb.client;

import static java.nio.ByteOrder.BIG_ENDIAN;

import curb.protocol.MessageBuffer;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.function.IntFunction;
import org.agrona.DirectBuffer;

/**
 * What one side of a lockstep replay says before it waits for the other: a time, and the frames of any number of
 * sessions. From the replay the time is history's. From a program it is when the program next wants to wake.
 */
public final class Turn {
    /** A program's first byte on a socket. No JSON starts with it. */
    public static final int GREETING = 0xCB;

    public static final int MAX_LENGTH = 64 << 20;

    private static final int PART_HEADER = 2 * Integer.BYTES;

    /** Takes one frame of a program's, or any number of events. */
    public interface Reader {
        void onPart(int session, DirectBuffer buffer, int offset, int length);
    }

    /** Takes one session's events. */
    public interface Outlet {
        void add(DirectBuffer buffer, int offset, int length);
    }

    private final MessageBuffer parts = new MessageBuffer();
    private final IntFunction<Outlet> outlets;
    private long timeNs;
    private boolean last;

    public Turn() {
        outlets = session -> (buffer, offset, length) -> add(session, buffer, offset, length);
    }

    /** Where both sides are in one process, events can go straight to the session that will read them. */
    Turn(IntFunction<Outlet> outlets) {
        this.outlets = outlets;
    }

    /** The quickest way to {@link #add} to that session's part, in this turn and in later ones. */
    public Outlet outlet(int session) {
        return outlets.apply(session);
    }

    /** After its last turn, a side says no more. */
    public void stamp(long timeNs, boolean last) {
        this.timeNs = timeNs;
        this.last = last;
    }

    public long timeNs() {
        return timeNs;
    }

    public boolean isLast() {
        return last;
    }

    /** The session is a number that the program chooses for each logon. */
    public void add(int session, DirectBuffer buffer, int offset, int length) {
        int at = parts.claim(PART_HEADER);
        parts.buffer().putInt(at, session, BIG_ENDIAN);
        parts.buffer().putInt(at + Integer.BYTES, length, BIG_ENDIAN);
        parts.append(buffer, offset, length);
    }

    /** Hands over each part, and is then empty. */
    public void drain(Reader reader) {
        for (int at = 0; at < parts.length(); at += PART_HEADER + lengthAt(at)) {
            reader.onPart(parts.buffer().getInt(at, BIG_ENDIAN), parts.buffer(), at + PART_HEADER, lengthAt(at));
        }
        parts.clear();
    }

    public void clear() {
        parts.clear();
    }

    /** It is then empty. */
    public void write(DataOutputStream out) throws IOException {
        out.writeLong(timeNs);
        out.writeBoolean(last);
        out.writeInt(parts.length());
        out.write(parts.array(), 0, parts.length());
        out.flush();
        parts.clear();
    }

    public void read(DataInputStream in) throws IOException {
        stamp(in.readLong(), in.readBoolean());
        int length = in.readInt();
        if (length < 0 || length > MAX_LENGTH) {
            throw new ProtocolException("a turn may hold at most " + (MAX_LENGTH >> 20) + " MiB");
        }
        parts.clear();
        parts.claim(length);
        in.readFully(parts.array(), 0, length);
        for (int at = 0; at < length; at += PART_HEADER + lengthAt(at)) {
            if (length - at < PART_HEADER || lengthAt(at) < 0 || lengthAt(at) > length - at - PART_HEADER) {
                throw new ProtocolException("a turn's parts do not add up to its length");
            }
        }
    }

    private int lengthAt(int part) {
        return parts.buffer().getInt(part + Integer.BYTES, BIG_ENDIAN);
    }
}
