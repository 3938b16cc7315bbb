package curb.matcher;

import static org.assertj.core.api.Assertions.assertThat;

import curb.notation.Times;
import curb.protocol.Frames;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.Role;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class CommandBuffersTest {
    private static final long NOW_NS = Times.instant("2026-01-05 10:00:00");
    private static final int OFFSET = 3;

    @Test
    void theEventsAreTheSameWhereverTheCommandLies() {
        byte[] roomy = events(length -> new UnsafeBuffer(new byte[length + Frames.MAX_LENGTH]));

        assertThat(events(length -> new UnsafeBuffer(new byte[length]))).isEqualTo(roomy);
        assertThat(events(length -> new UnsafeBuffer(new byte[length + 99], 5, length)))
                .isEqualTo(roomy);
        assertThat(events(length -> new UnsafeBuffer(ByteBuffer.allocateDirect(length))))
                .isEqualTo(roomy);
        assertThat(events(ExpandableArrayBuffer::new)).isEqualTo(roomy);
    }

    private static byte[] events(IntFunction<MutableDirectBuffer> buffers) {
        Matcher matcher = new Matcher();
        matcher.apply(
                NOW_NS, Roles.VENUE_ACCOUNT_ID, new Request().listStock("ABC").buffer(), 0);
        matcher.apply(
                NOW_NS,
                Roles.VENUE_ACCOUNT_ID,
                new Request().logOn("A", Role.MEMBER).buffer(),
                0);
        List<Request> commands = List.of(
                new Request()
                        .newOrder(new OrderTicket().buy(300, 1).limit(Prices.DOLLAR))
                        .id(1),
                new Request().replace(1, 400, 2 * Prices.DOLLAR).id(2),
                new Request()
                        .newOrder(new OrderTicket().sell(100, 1).limit(Prices.DOLLAR))
                        .id(3),
                new Request().cancel(1).id(4));
        for (Request command : commands) {
            MutableDirectBuffer buffer = buffers.apply(OFFSET + command.length());
            buffer.putBytes(OFFSET, command.buffer(), 0, command.length());
            matcher.apply(NOW_NS, 1, buffer, OFFSET);
        }
        // Opened, accepted, replaced, accepted, two fills, and cancelled.
        assertThat(matcher.inspector().lastSequence(1)).isGreaterThanOrEqualTo(7);
        return Arrays.copyOf(matcher.events().array(), matcher.events().length());
    }
}
