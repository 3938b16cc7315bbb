package curb.matcher.internal.events;

import curb.sbe.Flag;
import java.nio.ByteOrder;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * Stores a field of an event at the offset that its generated encoder gives. The encoders themselves reload their
 * buffer and check its bounds for every field, which was a quarter of the matcher's time. Here the block has been
 * claimed and the offsets are constants within it, so each field is one store.
 */
final class Fields {
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private static final short ON = Flag.ON.value();
    private static final short OFF = Flag.OFF.value();

    private Fields() {}

    static void int64(byte[] bytes, int block, int offset, long value) {
        UnsafeApi.putLong(bytes, address(block, offset), LITTLE_ENDIAN ? value : Long.reverseBytes(value));
    }

    static void int32(byte[] bytes, int block, int offset, int value) {
        UnsafeApi.putInt(bytes, address(block, offset), LITTLE_ENDIAN ? value : Integer.reverseBytes(value));
    }

    /** For an enum's value. */
    static void uint8(byte[] bytes, int block, int offset, short value) {
        UnsafeApi.putByte(bytes, address(block, offset), (byte) value);
    }

    static void flag(byte[] bytes, int block, int offset, boolean on) {
        uint8(bytes, block, offset, on ? ON : OFF);
    }

    /** For a short constant length of eight or more, which a call to the JVM's bulk copy would cost more than. */
    static void copy(byte[] from, int offset, byte[] bytes, int at, int length) {
        int last = length - Long.BYTES;
        for (int word = 0; word < last; word += Long.BYTES) {
            UnsafeApi.putLong(bytes, address(at, word), UnsafeApi.getLong(from, address(offset, word)));
        }
        UnsafeApi.putLong(bytes, address(at, last), UnsafeApi.getLong(from, address(offset, last)));
    }

    private static long address(int block, int offset) {
        return BufferUtil.ARRAY_BASE_OFFSET + offset + block;
    }
}
