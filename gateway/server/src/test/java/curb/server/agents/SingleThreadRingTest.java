package curb.server.agents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class SingleThreadRingTest {
    @Test
    void anEntryThatIsHandedOverIsReadAtOnceButNeverAheadOfAnEarlierOne() {
        List<Integer> read = new ArrayList<>();
        Ring ring = new SingleThreadRing();
        Ring.Reader reader =
                ring.reader((kind, slot, buffer, offset, length) -> read.add((int) buffer.getByte(offset)));
        UnsafeBuffer bodies = new UnsafeBuffer(new byte[] {1, 2, 3});

        ring.handOver(Ring.UNITS, Ring.NO_SLOT, bodies, 0, 1);
        ring.offer(Ring.DIRECT, 0, bodies, 1, 1);
        ring.handOver(Ring.UNITS, Ring.NO_SLOT, bodies, 2, 1);

        assertThat(read).containsExactly(1);
        assertThat(reader.read(10)).isEqualTo(2);
        assertThat(read).containsExactly(1, 2, 3);
    }
}
