package curb.protocol.codec;

import java.nio.ByteOrder;
import java.util.Objects;
import org.agrona.BufferUtil;
import org.agrona.UnsafeApi;

/**
 * The only class in Curb that uses {@code Unsafe}. It serves two kinds of memory.
 *
 * <p>A message's block in an array is checked once, as a whole: by {@code MessageBuffer}'s claim before it is written,
 * or by {@link #requireBlock} before it is read. Its fields are then at constant offsets, in the wire's byte order.
 * A check for each field cost 7% of the matcher's time, so that is made only when assertions are on, as in tests.
 *
 * <p>An address outside the heap is not checked here. Whoever allocated the memory answers for it.
 */
public final class RawMemory {
    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    private RawMemory() {}

    /** Throws {@link IndexOutOfBoundsException} unless the array holds that whole block. */
    public static void requireBlock(byte[] bytes, int block, int length) {
        if ((block | length) < 0 || block > bytes.length - length) {
            throw new IndexOutOfBoundsException(block);
        }
    }

    public static long getLong(byte[] bytes, int block, int offset) {
        long value = UnsafeApi.getLong(onHeap(bytes), at(bytes, block, offset, Long.BYTES));
        return LITTLE_ENDIAN ? value : Long.reverseBytes(value);
    }

    public static int getInt(byte[] bytes, int block, int offset) {
        int value = UnsafeApi.getInt(onHeap(bytes), at(bytes, block, offset, Integer.BYTES));
        return LITTLE_ENDIAN ? value : Integer.reverseBytes(value);
    }

    /** From 0 to 255. */
    public static int getByte(byte[] bytes, int block, int offset) {
        return UnsafeApi.getByte(onHeap(bytes), at(bytes, block, offset, Byte.BYTES)) & 0xFF;
    }

    public static void putLong(byte[] bytes, int block, int offset, long value) {
        UnsafeApi.putLong(
                onHeap(bytes), at(bytes, block, offset, Long.BYTES), LITTLE_ENDIAN ? value : Long.reverseBytes(value));
    }

    public static void putInt(byte[] bytes, int block, int offset, int value) {
        UnsafeApi.putInt(
                onHeap(bytes),
                at(bytes, block, offset, Integer.BYTES),
                LITTLE_ENDIAN ? value : Integer.reverseBytes(value));
    }

    public static void putByte(byte[] bytes, int block, int offset, int value) {
        UnsafeApi.putByte(onHeap(bytes), at(bytes, block, offset, Byte.BYTES), (byte) value);
    }

    /** For a short constant length of eight or more, which a call to the JVM's bulk copy would cost more than. */
    public static void copy(byte[] from, int fromAt, byte[] to, int toAt, int length) {
        int last = length - Long.BYTES;
        for (int word = 0; word < last; word += Long.BYTES) {
            putLong(to, toAt, word, getLong(from, fromAt, word));
        }
        putLong(to, toAt, last, getLong(from, fromAt, last));
    }

    public static int getInt(long address) {
        return UnsafeApi.getInt(address);
    }

    public static long getLong(long address) {
        return UnsafeApi.getLong(address);
    }

    public static void putInt(long address, int value) {
        UnsafeApi.putInt(address, value);
    }

    public static void putLong(long address, long value) {
        UnsafeApi.putLong(address, value);
    }

    /** Gives memory of that size which starts with what the old held. The address 0 stands for none. */
    public static long reallocate(long address, long bytes) {
        return UnsafeApi.reallocateMemory(address, bytes);
    }

    public static void free(long address) {
        UnsafeApi.freeMemory(address);
    }

    public static void zero(long address, long bytes) {
        UnsafeApi.setMemory(address, bytes, (byte) 0);
    }

    /** The two stretches may overlap. */
    public static void move(long from, long to, long bytes) {
        UnsafeApi.copyMemory(from, to, bytes);
    }

    /** If the array might be null, the access might be to anything, and the compiler reloads every field after it. */
    private static byte[] onHeap(byte[] bytes) {
        return Objects.requireNonNull(bytes);
    }

    private static long at(byte[] bytes, int block, int offset, int size) {
        assert holds(bytes, block + offset, size);
        return BufferUtil.ARRAY_BASE_OFFSET + offset + block;
    }

    private static boolean holds(byte[] bytes, int index, int size) {
        return index >= 0 && index <= bytes.length - size;
    }
}
