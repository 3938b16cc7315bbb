package curb.cli.nasdaq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import curb.cli.fix.FixBooks;
import curb.cli.harness.Launched;
import curb.cli.harness.ShellFixture;
import curb.client.Connection;
import curb.client.DepthBook;
import curb.client.DepthBook.Level;
import curb.client.Session;
import curb.sbe.BookSide;
import curb.sbe.Question;
import curb.sbe.Role;
import curb.testing.Ports;
import curb.tools.Access;
import curb.tools.User;
import curb.tools.Via;
import curb.tools.demo.DayDemo;
import curb.venue.Venue;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Plays the demo's day, and kills the ITCH gateway and then the venue in the course of it. */
class BooksAgreeIT extends ShellFixture {
    private static final String STOCK = "ABC";
    private static final int GATEWAY_DIES = 20;
    private static final int GATEWAY_RETURNS = 27;
    private static final int VENUE_DIES = 60;
    private static final int STEPS_TO_A_COMPARISON = 9;

    private final DepthBook own = new DepthBook();
    private Launched server;
    private Launched nasdaq;
    private String nasdaqCommand;
    private Session feed;
    private MoldBook itch;
    private FixBooks fix;
    private int steps;
    private int levelsCompared;

    @Tag("drill")
    @Test
    void theBooksFromFixFromItchWithLossesAndFromOurOwnFeedAreTheSame() throws Exception {
        Venue venue = Venue.create(folder.resolve("venue"), DayDemo.draft().port(Ports.reserve()));
        server = shell.launch("serve venue").awaitOutput("ready");
        int fixPort = Ports.reserve();
        int requestPort = Ports.reserve();
        shell.start("fix venue --port " + fixPort).awaitOutput("ready");
        try (MoldBook mold = new MoldBook(requestPort);
                FixBooks books = new FixBooks(fixPort, venue.folder(), "ALPHA", List.of(STOCK))) {
            itch = mold;
            fix = books;
            nasdaqCommand = "nasdaq venue --mold 127.0.0.1:" + mold.port() + " --mold-requests " + requestPort;
            nasdaq = shell.launch(nasdaqCommand).awaitOutput("ready");
            play(venue);

            assertThat(steps).isGreaterThan(VENUE_DIES + STEPS_TO_A_COMPARISON);
            assertThat(levelsCompared).isGreaterThan(30);
            assertThat(mold.requests()).isGreaterThan(5);
        }
    }

    private void play(Venue venue) throws IOException {
        // The demo flushes its story after each step, when the market is still.
        PrintWriter story = new PrintWriter(new StringWriter()) {
            @Override
            public void flush() {
                assertThatCode(BooksAgreeIT.this::afterStep).doesNotThrowAnyException();
            }
        };
        try (Connection demo = Access.connect(venue, Via.IPC);
                Connection reader = Access.connect(venue, Via.IPC)) {
            feed = reader.logOn(Access.staff(venue, Role.FEED_READER), own);
            new DayDemo(venue, demo, new User(story, story, false, () -> true), Duration.ofSeconds(1)).run();
            compare();
        }
    }

    private void afterStep() throws IOException, InterruptedException {
        steps++;
        if (steps == GATEWAY_DIES) {
            nasdaq.kill();
        } else if (steps == GATEWAY_RETURNS) {
            nasdaq = shell.launch(nasdaqCommand).awaitOutput("ready");
        } else if (steps == VENUE_DIES) {
            server.kill();
            server = shell.launch("serve venue").awaitOutput("ready");
        }
        if (steps % STEPS_TO_A_COMPARISON == 0) {
            compare();
        }
    }

    private void compare() throws IOException {
        feed.ask(Question.BOOK, feed.directory().instrumentId(STOCK));
        List<Level> bids = own.levels(BookSide.BID, Integer.MAX_VALUE);
        List<Level> asks = own.levels(BookSide.ASK, Integer.MAX_VALUE);
        List<List<Level>> expected = List.of(bids, asks, bids, asks);
        long deadlineNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(40);
        while (!others().equals(expected) && System.nanoTime() - deadlineNs < 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
        assertThat(others()).as("ITCH's and FIX's books after step %d", steps).isEqualTo(expected);
        levelsCompared += bids.size() + asks.size();
    }

    private List<List<Level>> others() throws IOException {
        return List.of(
                itch.levels(BookSide.BID),
                itch.levels(BookSide.ASK),
                fix.levels(STOCK, BookSide.BID),
                fix.levels(STOCK, BookSide.ASK));
    }
}
