package curb.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import curb.notation.Blotter;
import curb.notation.EventPrinter;
import curb.notation.Times;
import curb.protocol.Frames;
import curb.protocol.Leg;
import curb.protocol.MemberProfile;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.protocol.Series;
import curb.protocol.VenueSettings;
import curb.sbe.Capacity;
import curb.sbe.LegFilledDecoder;
import curb.sbe.Role;
import curb.sbe.RouteOutcome;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.TickTable;
import curb.sbe.TimeInForce;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatcherLimitsTest {
    private static final long NOW_NS = Times.instant("2026-01-05 10:00:00");
    private static final int VENUE = Roles.VENUE_ACCOUNT_ID;

    private final Request request = new Request();
    private final OrderTicket ticket = new OrderTicket();
    private Matcher matcher = open(1);
    private long requests;
    private long nowNs = NOW_NS;
    private long legFills;

    @Test
    void aNameIsNeverReadFromOutsideItsTable() {
        for (int id : new int[] {-1, 1_000_000, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> matcher.inspector().accountName(id)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> matcher.inspector().venueName(id)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void allocatesNothingOnceWarmWhateverTheOrderType() {
        listOptions(3);
        give(VENUE, request.defineStrategy("S", List.of(new Leg(2, 2), new Leg(3, -3))));
        give(
                VENUE,
                request.setMember(
                        "A", new MemberProfile(true, false, Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE)));
        give(
                VENUE,
                request.changeSettings(new VenueSettings()
                        .set(VenueSettings.Key.AUCTION, 1)
                        .set(VenueSettings.Key.CROSS_EXPOSURE, 1)));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long leastAllocated = Long.MAX_VALUE;
        // The JVM itself allocates a little while it compiles, so one clean stretch is what is asked for.
        for (int stretch = 0; stretch < 10; stretch++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 2_000; i++) {
                tradeSlideAndRoute();
                tradeOptions();
            }
            leastAllocated = Math.min(leastAllocated, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(matcher.inspector().lastRouteId()).isEqualTo(20_000);
        assertThat(legFills).isEqualTo(6 * 20_000);
        assertThat(leastAllocated).isZero();
    }

    @Test
    void anOrderPastTheMostThatCanBeOpenIsRejectedAndACancelMakesRoom() {
        matcher = open(Matcher.MAX_OPEN_ORDERS);
        request.newOrder(ticket.buy(1, 1).limit(Prices.DOLLAR).name("b"));
        for (int i = 0; i < Matcher.MAX_OPEN_ORDERS; i++) {
            give(1, request);
        }
        assertThat(firstEvent()).startsWith("accepted");
        give(1, request);
        assertThat(firstEvent()).isEqualTo("rejected b capacity");
        give(1, new Request().cancel(1));
        give(1, request);
        assertThat(firstEvent()).startsWith("accepted");
    }

    @Test
    void theSixtyFourthAwayVenueIsRefused() {
        for (int venue = 1; venue <= 63; venue++) {
            give(VENUE, request.awayQuote("V" + venue, 1, venue, 100, Prices.NONE, 0));
        }
        assertThat(firstEvent()).isEqualTo("quote ? - - nbbo 0.0063 -");
        give(VENUE, request.awayQuote("V64", 1, 64, 100, Prices.NONE, 0));
        assertThat(firstEvent()).isEqualTo("refused capacity");
    }

    @Test
    void aMemberPastItsCapOnStrategiesCanStillNameThoseThatExist() {
        listOptions(10_002);
        for (int i = 1; i <= 10_000; i++) {
            give(1, request.defineStrategy("S", List.of(new Leg(2, 1), new Leg(2 + i, -1))));
        }
        List<Leg> oneMore = List.of(new Leg(2, 1), new Leg(10_003, -1));
        give(1, request.defineStrategy("S", oneMore));
        assertThat(firstEvent()).isEqualTo("refused capacity");
        give(2, request.defineStrategy("S", oneMore));
        give(1, request.defineStrategy("S", oneMore));
        assertThat(firstEvent()).isEqualTo("defined S as &20004");
    }

    @Test
    void manyListingsEachKeepTheirIdentifier() {
        for (int i = 2; i <= 20_000; i++) {
            give(VENUE, request.listStock("S" + i));
        }
        assertThat(IntStream.rangeClosed(2, 20_000))
                .allMatch(i -> matcher.inspector().instrumentId("S" + i) == i);
        assertThat(matcher.inspector().instrumentId("S20001")).isEqualTo(Inspector.UNKNOWN);
    }

    private void tradeSlideAndRoute() {
        long ten = 10 * Prices.DOLLAR;
        give(VENUE, request.awayQuote("NYSE", 1, ten - 5 * Prices.CENT, 100, ten, 100));
        give(
                1,
                request.newOrder(ticket.buy(500, 1)
                        .limit(ten + Prices.CENT)
                        .slide(Slide.MULTI)
                        .show(100)));
        give(1, request.newOrder(ticket.buy(100, 1).limit(1).hidden()));
        give(1, request.replace(requests, 200, 2));
        give(1, request.newOrder(ticket.sell(100, 1).limit(Prices.MAX).routePeg()));
        give(
                2,
                request.newOrder(ticket.sell(150, 1)
                        .market()
                        .timeInForce(TimeInForce.FOK)
                        .selfTrade(SelfTrade.OLDEST)));
        give(2, request.newOrder(ticket.buy(100, 1).limit(ten).route()));
        give(
                VENUE,
                request.answerRoute(matcher.inspector().lastRouteId(), "NYSE", RouteOutcome.FILLED, 40, Prices.NONE));
        give(1, request.cancelAll(Request.EVERY_INSTRUMENT));
        give(2, request.cancelAll(1));
    }

    /** A cross, an auction with a sweep, and legging. */
    private void tradeOptions() {
        give(1, request.cross("b", "s", 10, 4, Prices.DOLLAR, false));
        give(2, request.newOrder(ticket.sell(50, 2).limit(Prices.DOLLAR).capacity(Capacity.MAKER)));
        give(2, request.newOrder(ticket.buy(50, 3).limit(20 * Prices.CENT)));
        give(1, request.newOrder(ticket.buy(10, 5).limit(2 * Prices.DOLLAR)));
        give(
                2,
                request.newOrder(ticket.sell(4, 5)
                        .limit(99 * Prices.CENT)
                        .capacity(Capacity.MAKER)
                        .sweep()));
        nowNs++;
        give(2, request.cancelAll(Request.EVERY_INSTRUMENT));
        int legs = 0;
        for (int at = 0;
                at < matcher.events().length();
                at += Frames.length(matcher.events().buffer(), at)) {
            legs += Frames.templateId(matcher.events().buffer(), at) == LegFilledDecoder.TEMPLATE_ID ? 1 : 0;
        }
        legFills += legs;
    }

    private void listOptions(int count) {
        for (int i = 1; i <= count; i++) {
            give(
                    VENUE,
                    request.listSeries(new Series(
                            String.format(Locale.ROOT, "ABC270115C%08d", i), "", 1, false, false, TickTable.NICKEL)));
        }
    }

    private static Matcher open(int capacity) {
        Matcher matcher = new Matcher(capacity);
        for (Request command : List.of(
                new Request().listStock("ABC"),
                new Request().logOn("A", Role.MEMBER),
                new Request().logOn("B", Role.MEMBER))) {
            matcher.apply(NOW_NS, VENUE, command.buffer(), 0);
        }
        return matcher;
    }

    private void give(int sender, Request command) {
        matcher.events().clear();
        matcher.apply(nowNs, sender, command.id(++requests).buffer(), 0);
    }

    private String firstEvent() {
        return new EventPrinter(Blotter.recent()).format(matcher.events().buffer(), 0);
    }
}
