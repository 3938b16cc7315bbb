package curb.server;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Connection;
import curb.client.DepthBook;
import curb.client.Session;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.sbe.BookSide;
import curb.sbe.FeedGapDecoder;
import curb.sbe.Question;
import curb.venue.VenueConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedGapTest {
    /** Their cancellations overfill what the venue keeps for a reader. */
    private static final int ORDERS = 500_000;

    private static final List<DepthBook.Level> LAST_ORDER = List.of(new DepthBook.Level(2 * Prices.DOLLAR, 7, 1));

    @TempDir
    Path folder;

    private final DepthBook book = new DepthBook();
    private final EventReader events = new EventReader();
    private long lastMissed;

    private final EventListener reading = new EventListener() {
        @Override
        public void onMessage(DirectBuffer buffer, int offset) {
            events.read(buffer, offset, book);
        }

        @Override
        public void onFeedGap(FeedGapDecoder event) {
            lastMissed = event.lastMissed();
        }
    };

    @Test
    void aReaderThatFallsBehindIsToldAndGetsItsBookBack() {
        try (Rig rig = new Rig(folder, VenueConfig.Threads.SHARED)) {
            Connection connection = rig.connect(false);
            Session member = connection.logOn(rig.member("A"), new EventListener() {});
            for (int i = 1; i <= ORDERS; i++) {
                member.submit(new OrderTicket().buy(1, 1).limit(Prices.DOLLAR));
                if (i % 1_000 == 0) {
                    member.awaitAnswer(i);
                }
            }
            Connection slow = rig.connect(false);
            slow.logOn(rig.member("B").asFeedReader(), reading).ask(Question.BOOK, 1);
            assertThat(book.orderCount()).isEqualTo(ORDERS);

            member.cancelAll();
            member.awaitAnswer(member.submit(new OrderTicket().buy(7, 1).limit(2 * Prices.DOLLAR)));

            assertThat(slow.await(() -> book.orderCount() == 1, Party.TIMEOUT)).isTrue();
            assertThat(book.levels(BookSide.BID, 9)).isEqualTo(LAST_ORDER);
            assertThat(lastMissed).isGreaterThan(2L * ORDERS);
        }
    }

    @Test
    void soIsOneThatWasCutOff() throws IOException {
        try (World world = new World(folder, new SplittableRandom(1), "")) {
            Connection away = world.connect();
            Session reader = away.logOn(world.member("B").asFeedReader(), reading);
            reader.ask(Question.BOOK, 1);
            world.cutACable();

            new Party(world.connect(), world.member("A")).say("buy b1 7 ABC 2");

            assertThat(away.await(() -> book.orderCount() == 1, Party.TIMEOUT)).isTrue();
            assertThat(book.levels(BookSide.BID, 9)).isEqualTo(LAST_ORDER);
            assertThat(lastMissed).isPositive().isEqualTo(reader.feedSequence());
        }
    }
}
