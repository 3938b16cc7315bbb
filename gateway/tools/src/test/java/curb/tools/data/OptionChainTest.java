package curb.tools.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.journal.audit.RuleCheck;
import curb.journal.recovery.Verification;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.Times;
import curb.notation.Words;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Prices;
import curb.sbe.FilledDecoder;
import curb.sbe.Hours;
import curb.sbe.Role;
import curb.sbe.TickTable;
import curb.server.Server;
import curb.testing.Checkout;
import curb.tools.Access;
import curb.tools.OwnVenue;
import curb.tools.Via;
import curb.venue.OptionChain;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import curb.venue.VenueDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionChainTest {
    @TempDir
    Path folder;

    @Test
    void aPlainListMayBePaddedAndItsRootsSayWhichAreMinisOrAdjusted() throws IOException {
        assertThat(read("Symbols\n# mine\nspy  "
                        + " 230915c00450000\n\nAAPL7270115P00125000\nGE1271217C00015000\nSPY230915C00450000\n"))
                .containsExactly(
                        new OptionChain.Entry("SPY230915C00450000", "SPY", false, false),
                        new OptionChain.Entry("AAPL7270115P00125000", "AAPL", true, false),
                        new OptionChain.Entry("GE1271217C00015000", "GE", false, true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SPY230915C00450000/SPY230915X00450000 | :2: expected an OSI symbol",
                "SPY230915C0045000 |" + " :1: expected an OSI symbol",
                "SPY230231C00450000 | :1: SPY230231C00450000 has an impossible date",
                "title only | there is no OSI symbol",
                "Date;Calls;Puts/Fri;SPY230915C00450000; | :2: expected the OSI symbols of a call and a put"
            })
    void aBadLineIsNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'))).hasMessageContaining(message);
    }

    @Test
    void expiredSeriesAreLeftOutAndCounted() throws IOException {
        Path list = Files.writeString(
                folder.resolve("list"), "SPY230914C00450000\nSPY230915C00450000\nXYZ7230915C00450000\n");
        try (Server server =
                new Server(Venue.create(folder.resolve("venue"), draft(list, "2023-09-14 16:00")), units -> {})) {
            assertThat(server.nextNotice()).contains("chain.csv: 1 series listed, 1 left out as expired, 1 refused");
        }
    }

    @Test
    @Tag("drill")
    void spreadsOfEveryShapeTradeOnTheRealSpyChainAndTheJournalKeepsTheRules() throws IOException {
        Path chain = Checkout.realData("spy_quotedata_2023-09-14.csv");
        Map<String, Integer> fills = new TreeMap<>();
        try (OwnVenue own = new OwnVenue(draft(chain, "2023-09-14 10:00"), folder);
                Connection connection = Access.connect(own.venue(), Via.IPC)) {
            Typist operator = new Typist(connection, Access.staff(own.venue(), Role.OPERATOR), fills);
            Typist maker = new Typist(connection, Access.member(own.venue(), "M"), fills);
            Typist customer = new Typist(connection, Access.member(own.venue(), "C"), fills);
            assertThat(operator.session.directory().symbols()).hasSize(7_292 + 1);
            operator.type(
                    "member M stockoption",
                    "member C stockoption",
                    "away NYSE SPY 450.81x900 450.83x1100",
                    "tape SPY 100 450.00",
                    "tape SPY 100 451.00");
            List<Call> calls = quoteChain(chain, maker);

            Random random = new Random(2023);
            for (int i = 0; i < 1_000; i++) {
                String shape =
                        List.of("vertical", "butterfly", "condor", "buywrite").get(i % 4);
                int[] ratios = new int[][] {{1, -1}, {1, -2, 1}, {1, -1, -1, 1}, {-1}}[i % 4];
                int first = random.nextInt(calls.size() - ratios.length);
                StringBuilder legs = new StringBuilder(i % 4 == 3 ? " +100 SPY" : "");
                long middle = i % 4 == 3 ? Prices.parse("450.82") : 0;
                long width = 0;
                for (int leg = 0; leg < ratios.length; leg++) {
                    Call call = calls.get(first + leg);
                    legs.append(" ").append(ratios[leg]).append(" ").append(call.symbol);
                    middle += ratios[leg] * ((call.bid + call.ask) / 2 / Prices.CENT * Prices.CENT);
                    width += Math.abs(ratios[leg]) * (call.ask - call.bid);
                }
                operator.type("strategy S" + i + legs);
                maker.type("strategy S" + i + legs);
                customer.type("strategy S" + i + legs);
                if (random.nextBoolean()) {
                    maker.type("sell m" + i + " 3 S" + i + " " + Prices.format(middle) + " maker"
                            + (i % 4 == 3 ? " stock=long" : ""));
                }
                customer.type("buy " + shape + " 5 S" + i + " " + Prices.format(middle + random.nextInt(2) * width)
                        + (random.nextBoolean() ? " customer" : " dna"));
                operator.type("time " + Times.format(operator.session.venueTimeNs() + (i + 1) * 2_000_000_000L));
                customer.type("cancel-all S" + i);
            }
        }
        assertThat(fills)
                .containsKeys("vertical", "butterfly", "condor", "buywrite")
                .allSatisfy((name, count) -> assertThat(count).isGreaterThan(50));
        List<String> violations = new ArrayList<>();
        assertThat(Verification.of(Venue.journalIn(folder), new RuleCheck(violations::add), units -> {})
                        .passed())
                .as("%s", violations)
                .isTrue();
    }

    private record Call(String symbol, long bid, long ask) {}

    /** As the file quotes it. Returns the calls that have both sides. */
    private static List<Call> quoteChain(Path chain, Typist maker) throws IOException {
        List<Call> calls = new ArrayList<>();
        for (String[] row : Files.readAllLines(chain).stream()
                .skip(4)
                .map(line -> line.split(","))
                .toList()) {
            for (int column : new int[] {1, 12}) {
                Call quote = new Call(row[column], Prices.parse(row[column + 3]), Prices.parse(row[column + 4]));
                if (quote.bid > 0 && quote.ask > quote.bid) {
                    maker.type(
                            "buy q 100 " + quote.symbol + " " + row[column + 3] + " maker",
                            "sell q 100 " + quote.symbol + " " + row[column + 4] + " maker");
                    calls.addAll(column == 1 ? List.of(quote) : List.of());
                }
            }
        }
        return calls;
    }

    private static VenueDraft draft(Path chain, String start) {
        return new VenueDraft()
                .hours(Hours.MARKET)
                .members(List.of("M", "C"))
                .chain(new OptionChain(chain, "", TickTable.ALL_PENNY))
                .clock(VenueConfig.ClockKind.SCRIPTED, Times.instant(start))
                .modest();
    }

    private List<OptionChain.Entry> read(String text) throws IOException {
        return new OptionChain(Files.writeString(folder.resolve("list"), text), "", TickTable.NICKEL).read();
    }

    /** Types the notation, and counts the fills of customers' orders by their names. */
    private static final class Typist implements EventListener {
        final Session session;

        private final Blotter blotter = Blotter.recent();
        private final EventReader reader = new EventReader();
        private final CommandParser parser = new CommandParser(blotter);
        private final Logon logon;
        private final Map<String, Integer> fills;

        Typist(Connection connection, Logon logon, Map<String, Integer> fills) {
            this.logon = logon;
            this.fills = fills;
            session = connection.logOn(logon, this);
        }

        void type(String... lines) {
            for (String line : lines) {
                session.call(
                        logon.role() == Role.MEMBER
                                ? parser.memberLine(new Words(line))
                                : parser.operatorLine(new Words(line), 0));
            }
        }

        @Override
        public void onMessage(DirectBuffer buffer, int offset) {
            reader.read(buffer, offset, blotter);
        }

        @Override
        public void onFilled(FilledDecoder event) {
            if (logon.account().equals("C")) {
                fills.merge(blotter.orderName(event.report().accountId(), event.orderId()), 1, Integer::sum);
            }
        }
    }
}
