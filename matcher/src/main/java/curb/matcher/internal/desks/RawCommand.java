package curb.matcher.internal.desks;

import curb.protocol.Frames;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.UnsafeApi;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's fields at the offsets that its generated decoder gives. The decoders check their buffer's bounds
 * for every field; here that is done once, by asking whether the buffer {@link #holds} the block.
 */
final class RawCommand {
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private byte @Nullable [] array;
    private long block;
    private int room;

    /** Returns its template. */
    int wrap(DirectBuffer buffer, int offset) {
        int templateId = Frames.templateId(buffer, offset);
        array = buffer.byteArray();
        block = buffer.addressOffset() + offset + Frames.HEADER_LENGTH;
        room = buffer.capacity() - offset - Frames.HEADER_LENGTH;
        return templateId;
    }

    boolean holds(int blockLength) {
        return blockLength <= room;
    }

    long int64(int offset) {
        long value = UnsafeApi.getLong(array, block + offset);
        return LITTLE_ENDIAN ? value : Long.reverseBytes(value);
    }

    int int32(int offset) {
        int value = UnsafeApi.getInt(array, block + offset);
        return LITTLE_ENDIAN ? value : Integer.reverseBytes(value);
    }

    int uint8(int offset) {
        return UnsafeApi.getByte(array, block + offset) & 0xFF;
    }
}
