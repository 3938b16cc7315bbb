package curb.matcher.internal.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.matcher.internal.memory.Ints;
import curb.matcher.internal.memory.Slab;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RegionTest {
    /** From a block that is copied, to one that is mapped, to one that is mapped again. */
    private static final int INTS = 20_000_000;

    private static final int STRIDE = 1_009;

    @Test
    void growingKeepsWhatWasStoredAndAddsOnlyZerosOnWholeCacheLines() {
        Ints ints = new Ints(1);
        for (int index = 0; index < INTS; index += STRIDE) {
            ints.makeRoomFor(index + 1);
            assertThat(ints.get(index)).isZero();
            assertThat(ints.base() % 64).isZero();
            ints.set(index, ~index);
        }

        assertThat(IntStream.iterate(0, index -> index < INTS, index -> index + STRIDE))
                .allMatch(index -> ints.get(index) == ~index);
        assertThat(ints.bytes()).isBetween(4L * (INTS - STRIDE), 4L * INTS + 4_096);
    }

    @Test
    void testsWouldNoticeAnAccessOutsideATable() {
        Ints ints = new Ints(1_024);
        OrderStore orders = new OrderStore(8);
        int order = orders.create(1, 1, 1, 0, 100);

        assertThat(ints.get(1_023)).isZero();
        assertThat(orders.open(order)).isEqualTo(100);
        assertThatThrownBy(() -> ints.get(1_024)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> ints.get(-1)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> orders.open(order + OrderStore.WORDS)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> orders.open(order - 1)).isInstanceOf(AssertionError.class);
    }

    /** Some three million orders at prices far apart take that many rungs. */
    @Tag("drill")
    @Test
    void aSlabGrowsPastTwoGigabytes() {
        Rungs rungs = new Rungs(1);
        int first = rungs.create(Slab.NONE, 0, 0);
        int last = first;
        while (rungs.bytes() <= Integer.MAX_VALUE + (1L << 20)) {
            last = rungs.create(last, 0, 0);
        }
        rungs.attach(last, 31, first);

        assertThat(rungs.child(last, 31)).isEqualTo(first);
        assertThat(rungs.parent(rungs.parent(last))).isEqualTo(last - 2 * first);
        assertThat(rungs.parent(first)).isEqualTo(Slab.NONE);
    }
}
