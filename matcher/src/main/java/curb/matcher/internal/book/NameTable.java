package curb.matcher.internal.book;

import curb.protocol.MessageBuffer;
import curb.sbe.ListStockDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Numbers the 24-byte names of the wire from 1, and finds them again without making a string. */
public final class NameTable {
    public static final int ABSENT = 0;
    public static final int LENGTH = ListStockDecoder.symbolLength();

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final MessageBuffer names = new MessageBuffer(16 * LENGTH);
    private int[] ids = new int[32];
    private int size;

    public int size() {
        return size;
    }

    public int find(DirectBuffer buffer, int offset) {
        return ids[slot(buffer, offset)];
    }

    public int find(String name) {
        return find(field(name), 0);
    }

    /** The name must be absent. */
    public int add(DirectBuffer buffer, int offset) {
        names.append(buffer, offset, LENGTH);
        if (++size > ids.length / 2) {
            ids = new int[2 * ids.length];
            for (int id = 1; id < size; id++) {
                ids[slot(names.buffer(), start(id))] = id;
            }
        }
        ids[slot(buffer, offset)] = size;
        return size;
    }

    public void copy(int id, MutableDirectBuffer to, int offset) {
        to.putBytes(offset, names.buffer(), start(id), LENGTH);
    }

    /** Holds each name, padded with NULs, from its {@link #start}. */
    public DirectBuffer bytes() {
        return names.buffer();
    }

    public String text(int id) {
        return names.buffer().getStringWithoutLengthAscii(start(id), LENGTH).trim();
    }

    /** A name as the wire has it. */
    public static DirectBuffer field(String name) {
        return new UnsafeBuffer(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), LENGTH));
    }

    public static int start(int id) {
        return (id - 1) * LENGTH;
    }

    /** Where the name is, or would go. */
    private int slot(DirectBuffer buffer, int offset) {
        long hash = 0;
        for (int word = 0; word < LENGTH; word += Long.BYTES) {
            hash = (hash ^ (hash >>> 32) ^ buffer.getLong(offset + word)) * GOLDEN_RATIO;
        }
        int slot = (int) (hash >>> 32) & (ids.length - 1);
        while (ids[slot] != ABSENT && !isNamed(ids[slot], buffer, offset)) {
            slot = (slot + 1) & (ids.length - 1);
        }
        return slot;
    }

    private boolean isNamed(int id, DirectBuffer buffer, int offset) {
        long difference = 0;
        for (int word = 0; word < LENGTH; word += Long.BYTES) {
            difference |= names.buffer().getLong(start(id) + word) ^ buffer.getLong(offset + word);
        }
        return difference == 0;
    }
}
