package curb.matcher.internal.book;

import static org.assertj.core.api.Assertions.assertThat;

import curb.matcher.internal.memory.Slab;
import curb.protocol.Prices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LadderTest {
    private static final long[] CENTRES = {1, 9_990, 10_000, 5_856_900, 1_000_000_000, Prices.MAX};

    @ParameterizedTest
    @EnumSource(Side.class)
    void keepsAnyPricesInOrderAsTheyComeAndGo(Side side) {
        SplittableRandom random = new SplittableRandom(7);
        Levels levels = new Levels(1);
        Ladder ladder = new Ladder(side, false, levels);
        NavigableMap<Long, Integer> expected =
                side == Side.BUY ? new TreeMap<>(Comparator.reverseOrder()) : new TreeMap<>();
        for (int i = 0; i < 20_000; i++) {
            boolean draining = i / 500 % 2 == 1;
            if (!expected.isEmpty() && random.nextInt(10) < (draining ? 9 : 3)) {
                ladder.remove(expected.remove(List.copyOf(expected.keySet()).get(random.nextInt(expected.size()))));
            } else {
                long price = price(random);
                int level = ladder.level(price);
                assertThat(expected.computeIfAbsent(price, absent -> level)).isEqualTo(level);
            }
            List<Long> walked = new ArrayList<>();
            for (int level = ladder.best(); level != Slab.NONE; level = ladder.next(level)) {
                walked.add(levels.price(level));
            }
            assertThat(walked).isEqualTo(List.copyOf(expected.keySet()));
            assertThat(ladder.worst())
                    .isEqualTo(
                            expected.isEmpty()
                                    ? Slab.NONE
                                    : expected.lastEntry().getValue());
        }
    }

    @Test
    void queuesOffTheBookAreFoundFromEitherEnd() {
        OrderStore orders = new OrderStore(4);
        PriceQueues queues = new PriceQueues(Side.SELL, orders, new Levels(1));
        for (long dollars : new long[] {20, 3, 700}) {
            queues.add(orders.create(1, dollars, 1, 0, 100), dollars * Prices.DOLLAR, Place.UNTRIGGERED);
        }

        assertThat(orders.id(queues.first(queues.bestLevel()))).isEqualTo(3);
        assertThat(orders.id(queues.first(queues.nextLevel(queues.nextLevel(queues.bestLevel())))))
                .isEqualTo(700);
    }

    /** The lowest net price has the last rank there is. */
    @Test
    void theLowestNetBidIsStillTheBestOfItsOwnLadder() {
        Ladder ladder = new Ladder(Side.BUY, true, new Levels(1));

        assertThat(ladder.level(-Prices.MAX)).isEqualTo(ladder.best());
        assertThat(ladder.bestPrice()).isEqualTo(-Prices.MAX);
    }

    private static long price(SplittableRandom random) {
        long centre = random.nextInt(8) == 0 ? random.nextLong(Prices.MAX) : CENTRES[random.nextInt(CENTRES.length)];
        long price = Math.max(
                1, Math.min(Prices.MAX, centre + random.nextInt(-40, 40) * (centre < Prices.DOLLAR ? 1 : Prices.CENT)));
        return price < Prices.DOLLAR ? price : price - price % Prices.CENT;
    }

    /** So many that they take each other's places among the recent leaves. */
    @Test
    void laddersThatShareTheirLevelsAndPricesStayApart() {
        SplittableRandom random = new SplittableRandom(11);
        Levels levels = new Levels(1);
        List<Ladder> ladders = Stream.generate(() -> new Ladder(Side.SELL, false, levels))
                .limit(5_000)
                .toList();
        Map<Ladder, Map<Long, Integer>> expected = new HashMap<>();
        for (int i = 0; i < 200_000; i++) {
            Ladder ladder = ladders.get(random.nextInt(random.nextBoolean() ? 5 : ladders.size()));
            Map<Long, Integer> own = expected.computeIfAbsent(ladder, absent -> new HashMap<>());
            long price =
                    Prices.DOLLAR + random.nextInt(8) * 20 * Prices.CENT + random.nextInt(2) * 65_536 * Prices.CENT;
            int level = ladder.level(price);
            assertThat(ladder.holds(level)).isTrue();
            assertThat(levels.price(level)).isEqualTo(price);
            assertThat(own.computeIfAbsent(price, absent -> level)).isEqualTo(level);
            if (random.nextBoolean()) {
                ladder.remove(own.remove(price));
            }
        }
    }
}
