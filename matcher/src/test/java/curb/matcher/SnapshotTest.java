package curb.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.MessageBuffer;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.protocol.TradeRecord;
import curb.sbe.CancelledDecoder;
import curb.sbe.Parting;
import curb.sbe.Reason;
import curb.sbe.RefusedDecoder;
import curb.sbe.Role;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SnapshotTest {
    private static final long NOW_NS = Times.instant("2026-01-05 10:00:00");
    private static final int VENUE = Roles.VENUE_ACCOUNT_ID;
    private static final int A = 1;
    private static final int B = 2;

    private final Request request = new Request();
    private final OrderTicket ticket = new OrderTicket();
    private Matcher matcher = new Matcher();
    private long requests;

    @BeforeEach
    void open() {
        give(VENUE, request.logOn("A", Role.MEMBER, true, ""));
        give(VENUE, request.logOn("B", Role.MEMBER));
        give(VENUE, request.listStock("ABC"));
    }

    @Test
    void aMatcherThatHasHadNoCommandCanBeRestored() {
        byte[] saved = Snapshot.of(new Matcher());
        assertThat(Snapshot.of(Snapshot.restore(1, saved))).isEqualTo(saved);
    }

    @Test
    void itIsAppendedAndCanBeReadFromTheMiddleOfABuffer() {
        MessageBuffer out = new MessageBuffer();
        out.claim(5);
        matcher.save(out);
        assertThat(Snapshot.of(Matcher.restore(1, out.buffer(), 5, out.length() - 5)))
                .isEqualTo(Snapshot.of(matcher));
        assertThatThrownBy(() -> Matcher.restore(1, out.buffer(), 5, out.length() - 4))
                .isInstanceOf(CurbException.class);
        assertThatThrownBy(() -> Matcher.restore(1, out.buffer(), 5, Integer.MAX_VALUE))
                .isInstanceOf(CurbException.class);
    }

    @Test
    void aLaterVersionIsRefusedByName() {
        byte[] saved = Snapshot.of(matcher);
        saved[0] += 2;
        assertThatThrownBy(() -> Snapshot.restore(1, saved))
                .isInstanceOf(CurbException.class)
                .hasMessageContaining("format version " + (Matcher.SNAPSHOT_VERSION + 1));
    }

    @Test
    void bustsALowDiskAndCancelOnDisconnectAreKept() {
        long buy =
                give(A, request.newOrder(ticket.buy(10, 1).limit(Prices.DOLLAR).name("b")));
        long sell =
                give(B, request.newOrder(ticket.sell(4, 1).limit(Prices.DOLLAR).name("s")));
        TradeRecord trade = new TradeRecord(1, NOW_NS, 1, Prices.DOLLAR, 4, "A", buy, "B", sell);
        give(VENUE, request.bust(trade, "error"));
        give(VENUE, request.diskLow(true));
        matcher = Snapshot.restore(1, Snapshot.of(matcher));

        give(VENUE, request.bust(trade, "error"));
        assertThat(reasons()).containsExactly(Reason.ALREADY_BUSTED);
        assertThat(matcher.inspector().isDiskLow()).isTrue();
        give(VENUE, request.logOff("A", Parting.TIMED_OUT));
        assertThat(reasons()).containsExactly(Reason.DISCONNECTED);
    }

    @Test
    void aPlainOrderTakesUnderTwentyBytesAndSavingItAllocatesNothing() {
        int orders = 100_000;
        Random random = new Random(1);
        for (int i = 0; i < orders; i++) {
            long away = (1 + random.nextInt(5_000)) * Prices.CENT;
            int shares = 100 * (1 + random.nextInt(10));
            give(
                    A + i % 2,
                    request.newOrder((random.nextBoolean()
                                    ? ticket.buy(shares, 1).limit(100 * Prices.DOLLAR - away)
                                    : ticket.sell(shares, 1).limit(100 * Prices.DOLLAR + away))
                            .name("o")));
        }
        MessageBuffer out = new MessageBuffer();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long leastAllocated = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            out.clear();
            long before = threads.getCurrentThreadAllocatedBytes();
            matcher.save(out);
            leastAllocated = Math.min(leastAllocated, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(out.length()).isBetween(8 * orders, 20 * orders);
        assertThat(leastAllocated).isLessThan(1024);
        assertThat(Snapshot.of(Snapshot.restore(1, Snapshot.bytes(out)))).isEqualTo(Snapshot.bytes(out));
    }

    private long give(int senderId, Request command) {
        matcher.events().clear();
        matcher.apply(NOW_NS, senderId, command.id(++requests).buffer(), 0);
        return requests;
    }

    private List<Reason> reasons() {
        List<Reason> reasons = new ArrayList<>();
        new EventReader().readAll(matcher.events(), new EventListener() {
            @Override
            public void onRefused(RefusedDecoder event) {
                reasons.add(event.reason());
            }

            @Override
            public void onCancelled(CancelledDecoder event) {
                reasons.add(event.reason());
            }
        });
        return reasons;
    }
}
