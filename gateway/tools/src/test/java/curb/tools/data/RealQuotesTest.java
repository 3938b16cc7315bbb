package curb.tools.data;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.files.Rows;
import curb.journal.JournalReader;
import curb.journal.Unit;
import curb.journal.audit.RuleCheck;
import curb.journal.recovery.Verification;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.EventPrinter;
import curb.notation.Times;
import curb.notation.Words;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.Hours;
import curb.sbe.Question;
import curb.sbe.QuoteDecoder;
import curb.sbe.Role;
import curb.sbe.RouteOrderDecoder;
import curb.sbe.RouteOutcome;
import curb.testing.Checkout;
import curb.tools.Access;
import curb.tools.OwnVenue;
import curb.tools.Users;
import curb.tools.Via;
import curb.tools.feed.FeedPlayer;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import curb.venue.VenueDraft;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real day of consolidated quotes, through a real gateway. */
class RealQuotesTest {
    private static final String QUOTES = "XXX_2018-01-02_quotes.csv.gz";
    private static final long OPEN_NS = Times.instant("2018-01-02 09:30:00");
    private static final long CLOSE_NS = Times.instant("2018-01-02 16:00:00");
    private static final List<String> FLAGS = List.of(
            "",
            "",
            "ioc",
            "fok",
            "gtc",
            "ext",
            "hidden",
            "show=100",
            "postonly",
            "partial=50",
            "iso",
            "nocross",
            "route",
            "route",
            "routepeg",
            "slide=multi",
            "slide=lock",
            "slide=none",
            "stp=newest",
            "stp=oldest",
            "stp=both",
            "stp=decrement");

    @TempDir
    Path folder;

    private final Nbbo nbbo = new Nbbo();

    @Test
    @Tag("drill")
    void ourNbboAgreesWithTheConsolidatedTape() {
        Path quotes = Checkout.realData(QUOTES);
        try (OwnVenue own = new OwnVenue(draft(), folder);
                FeedPlayer player = new FeedPlayer(List.of(quotes), Users.writingTo(new StringWriter()));
                Connection connection = Access.connect(own.venue(), Via.IPC)) {
            assertThat(player.play(own.venue(), connection, 0, false))
                    .hasToString("sent 220,557 quotes and 0 sales; 0 refused");
        }
        int locked = 0;
        int crossed = 0;
        int agreed = 0;
        EventReader events = new EventReader();
        try (JournalReader journal = new JournalReader(Venue.journalIn(folder));
                Rows rows = new Rows(quotes)) {
            rows.next();
            for (Unit unit = journal.next(); unit != null; unit = journal.next()) {
                events.readAll(unit.buffer(), unit.eventsOffset(), unit.end(), nbbo);
                boolean isRow = Frames.templateId(unit.buffer(), unit.commandOffset()) == AwayQuoteDecoder.TEMPLATE_ID
                        && rows.next();
                if (isRow && unit.timeNs() >= OPEN_NS && unit.timeNs() < CLOSE_NS) {
                    locked += nbbo.bid == nbbo.ask ? 1 : 0;
                    crossed += nbbo.bid > nbbo.ask ? 1 : 0;
                    agreed += rows.text(8).equals("G")
                                    && nbbo.bid == Prices.parse(rows.text(2))
                                    && nbbo.ask == Prices.parse(rows.text(4))
                            ? 1
                            : 0;
                }
            }
        }
        assertThat(List.of(locked, crossed, agreed)).containsExactly(2_039, 18, 4_512);
    }

    @Tag("drill")
    @Test
    void randomOrdersOfEveryKindMixedIntoThatDayLeaveAJournalThatReplaysAndKeepsTheRules() {
        Random random = new Random(2018);
        Queue<Request> answers = new ArrayDeque<>();
        Map<String, Integer> seen = new HashMap<>();
        try (TaqFile quotes = new TaqFile(Checkout.realData(QUOTES), TaqOptions.DEFAULT);
                OwnVenue own = new OwnVenue(draft(), folder);
                Connection connection = Access.connect(own.venue(), Via.IPC)) {
            Session feed = connection.logOn(Access.staff(own.venue(), Role.MARKET_FEED), nbbo);
            Session tape = connection.logOn(Access.staff(own.venue(), Role.FEED_READER), nbbo);
            Session router = connection.logOn(Access.staff(own.venue(), Role.ROUTER), new EventListener() {
                @Override
                public void onRouteOrder(RouteOrderDecoder route) {
                    boolean rejects = random.nextInt(5) == 0;
                    answers.add(new Request()
                            .answerRoute(
                                    route.routeId(),
                                    route.venue(),
                                    rejects ? RouteOutcome.REJECTED : RouteOutcome.FILLED,
                                    rejects ? 0 : route.quantity() / (1 + random.nextInt(2)),
                                    Prices.NONE));
                }
            });
            List<Member> members = Stream.of("A", "B")
                    .map(name -> new Member(connection, Access.member(own.venue(), name), seen))
                    .toList();
            for (int row = 1; quotes.next(); row++) {
                feed.send(quotes.read().encode(new Request(), 1));
                if (row % 10 == 0) {
                    feed.call(new Request().priceTest(1, row / 5_000 % 2 == 1));
                    // Everyone has heard all so far before the dice are thrown, so that the seed decides the whole day.
                    tape.ask(Question.BOOK, 0);
                    members.get(random.nextInt(2)).act(random, "o" + row, nbbo.bid);
                    router.call(new Request().answerRoute(0, "N", RouteOutcome.REJECTED, 0, Prices.NONE));
                    Optional.ofNullable(answers.poll()).ifPresent(router::call);
                }
            }
        }
        RuleCheck audit = new RuleCheck(violation -> seen.merge(violation, 1, Integer::sum));
        assertThat(Verification.of(Venue.journalIn(folder), audit, units -> {}).passed())
                .as("%s", seen)
                .isTrue();
        assertThat(audit.trades()).isGreaterThan(1_000);
        assertThat(seen)
                .containsKeys(
                        "slid",
                        "advanced",
                        "retreated",
                        "short-sale",
                        "posted",
                        "would-lock",
                        "would-remove",
                        "route-rejected",
                        "self-trade",
                        "expired");
    }

    private static VenueDraft draft() {
        return new VenueDraft()
                .hours(Hours.MARKET)
                .stocks(List.of("XXX"))
                .members(List.of("A", "B"))
                .clock(VenueConfig.ClockKind.SCRIPTED, Times.instant("2018-01-02 04:00:00"))
                .modest();
    }

    private static final class Nbbo implements EventListener {
        long bid;
        long ask;

        @Override
        public void onQuote(QuoteDecoder event) {
            bid = event.nationalBid();
            ask = event.nationalAsk();
        }
    }

    private static final class Member implements EventListener {
        private final Blotter blotter = Blotter.recent();
        private final EventPrinter printer = new EventPrinter(blotter);
        private final List<String> names = new ArrayList<>(List.of("none"));
        private final Map<String, Integer> seen;
        private final Session session;

        Member(Connection connection, Logon logon, Map<String, Integer> seen) {
            this.seen = seen;
            session = connection.logOn(logon, this);
        }

        void act(Random random, String name, long nbb) {
            String price = Prices.format(Math.max(nbb, Prices.DOLLAR) + (random.nextInt(15) - 6) * Prices.CENT);
            String recent = names.get(Math.max(0, names.size() - 1 - random.nextInt(10)));
            int quantity = 100 * (1 + random.nextInt(5));
            String line =
                    switch (random.nextInt(10)) {
                        case 0 -> "cancel " + recent;
                        case 1 -> "replace " + recent + " " + quantity + " " + price;
                        default -> {
                            names.add(name);
                            String first = FLAGS.get(random.nextInt(FLAGS.size()));
                            String second = List.of("", "", "hidden", "show=100", "route")
                                    .get(random.nextInt(5));
                            yield String.join(
                                    " ",
                                    List.of("buy", "buy", "buy", "sell", "short", "exempt")
                                            .get(random.nextInt(6)),
                                    name,
                                    "" + quantity,
                                    "XXX",
                                    random.nextInt(20) == 0 ? "market" : price,
                                    first,
                                    second);
                        }
                    };
            session.call(new CommandParser(blotter).memberLine(new Words(line)));
        }

        @Override
        public void onMessage(DirectBuffer buffer, int offset) {
            String line = printer.format(buffer, offset);
            if (line != null && (line.startsWith("repriced") || line.startsWith("cancelled"))) {
                seen.merge(line.substring(line.lastIndexOf(' ') + 1), 1, Integer::sum);
            }
        }
    }
}
