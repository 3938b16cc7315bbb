package curb.server;

import curb.protocol.MessageBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * How a {@link Ring}'s entries lie in a message of a cluster's log. Each is a kind and a slot of 16 bits,
 * a length of 32, and that many bytes. {@code OPENED} says who the session is, and {@code CLOSED} why it ended.
 */
final class Entries {
    /** A leader's first entry, with its {@link Tenure.Terms}. It ends every earlier session. */
    static final int CLAIM = 16;

    /** A command that the leader's {@code curb.toml} calls for. */
    static final int SEED = 17;

    /** The last of those has been given, for the configuration with this digest. */
    static final int SEEDED = 18;

    /** Whether the leader's disk is low. */
    static final int DISK = 19;

    static final int HEADER_LENGTH = 8;

    interface Writer {
        void write(DataOutput out) throws IOException;
    }

    interface Parser<T> {
        T read(DataInput in) throws IOException;
    }

    private Entries() {}

    static void add(MessageBuffer out, int kind, int slot, DirectBuffer buffer, int offset, int length) {
        int at = out.claim(HEADER_LENGTH);
        out.buffer().putShort(at, (short) kind, ByteOrder.LITTLE_ENDIAN);
        out.buffer().putShort(at + Short.BYTES, (short) slot, ByteOrder.LITTLE_ENDIAN);
        out.buffer().putInt(at + Integer.BYTES, length, ByteOrder.LITTLE_ENDIAN);
        out.append(buffer, offset, length);
    }

    /** For the rare ones, since it allocates. */
    static void add(MessageBuffer out, int kind, int slot, Writer body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            body.write(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        add(out, kind, slot, new UnsafeBuffer(bytes.toByteArray()), 0, bytes.size());
    }

    static <T> T parse(DirectBuffer buffer, int entry, Parser<T> parser) {
        byte[] bytes = new byte[end(buffer, entry) - body(entry)];
        buffer.getBytes(body(entry), bytes);
        try {
            return parser.read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static int kind(DirectBuffer buffer, int entry) {
        return buffer.getShort(entry, ByteOrder.LITTLE_ENDIAN);
    }

    static int slot(DirectBuffer buffer, int entry) {
        return buffer.getShort(entry + Short.BYTES, ByteOrder.LITTLE_ENDIAN);
    }

    static int body(int entry) {
        return entry + HEADER_LENGTH;
    }

    static int end(DirectBuffer buffer, int entry) {
        return body(entry) + buffer.getInt(entry + Integer.BYTES, ByteOrder.LITTLE_ENDIAN);
    }
}
