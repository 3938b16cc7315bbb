package curb.matcher.internal.desks;

import curb.protocol.Frames;
import curb.sbe.RequestHeaderDecoder;
import java.nio.ByteOrder;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * Reads a command's fields at the offsets that its generated decoder gives. The decoders reload their buffer and check
 * its bounds for every field; here that is done once, by asking whether the array {@link #holds} the block.
 */
final class RawCommand {
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private RawCommand() {}

    static boolean holds(byte[] bytes, int block, int blockLength) {
        return block >= Frames.HEADER_LENGTH && block <= bytes.length - blockLength;
    }

    static int templateId(byte[] bytes, int block) {
        // It is the upper half of the header's first four bytes.
        return int32(bytes, block, -Frames.HEADER_LENGTH) >>> Short.SIZE;
    }

    static long requestId(byte[] bytes, int block) {
        return int64(bytes, block, RequestHeaderDecoder.requestIdEncodingOffset());
    }

    static long int64(byte[] bytes, int block, int offset) {
        long value = UnsafeApi.getLong(bytes, BufferUtil.ARRAY_BASE_OFFSET + offset + block);
        return LITTLE_ENDIAN ? value : Long.reverseBytes(value);
    }

    static int int32(byte[] bytes, int block, int offset) {
        int value = UnsafeApi.getInt(bytes, BufferUtil.ARRAY_BASE_OFFSET + offset + block);
        return LITTLE_ENDIAN ? value : Integer.reverseBytes(value);
    }

    static int uint8(byte[] bytes, int block, int offset) {
        return UnsafeApi.getByte(bytes, BufferUtil.ARRAY_BASE_OFFSET + offset + block) & 0xFF;
    }
}
