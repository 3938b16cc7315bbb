package curb.matcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import curb.notation.Blotter;
import curb.notation.EventPrinter;
import curb.notation.Times;
import curb.protocol.OrderTicket;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.Role;
import curb.sbe.RouteOutcome;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.TimeInForce;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatcherLimitsTest {
    private static final long NOW_NS = Times.instant("2026-01-05 10:00:00");
    private static final int VENUE = Roles.VENUE_ACCOUNT_ID;

    private final Request request = new Request();
    private final OrderTicket ticket = new OrderTicket();
    private Matcher matcher = open(1);
    private long requests;

    @Test
    void allocatesNothingOnceWarmWhateverTheOrderType() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long leastAllocated = Long.MAX_VALUE;
        // The JVM itself allocates a little while it compiles, so one clean stretch is what is asked for.
        for (int stretch = 0; stretch < 10; stretch++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 2_000; i++) {
                tradeSlideAndRoute();
            }
            leastAllocated = Math.min(leastAllocated, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(matcher.inspector().lastRouteId()).isEqualTo(20_000);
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
        matcher.apply(NOW_NS, sender, command.id(++requests).buffer(), 0);
    }

    private String firstEvent() {
        return new EventPrinter(Blotter.recent()).format(matcher.events().buffer(), 0);
    }
}
