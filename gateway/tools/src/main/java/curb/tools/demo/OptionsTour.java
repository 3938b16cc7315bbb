package curb.tools.demo;

import curb.client.Connection;
import curb.client.Session;
import curb.protocol.EventListener;
import curb.protocol.MemberProfile;
import curb.protocol.NewYork;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Series;
import curb.protocol.VenueSettings;
import curb.sbe.Role;
import curb.sbe.TickTable;
import curb.tools.Access;
import curb.venue.Venue;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The demo's tour of options: a spread legs in, another is auctioned, a buy-write trades and two customers cross. */
final class OptionsTour {
    private static final Duration TIMER = Duration.ofMillis(500);
    private static final Duration TIMER_LIMIT = Duration.ofSeconds(10);

    private final Connection connection;
    private final SimulatedMember maker;
    private final SimulatedMember customer;
    private final SimulatedMember floor;

    /** Lists two calls on the stock, and gives the members the rights that the tour needs. */
    OptionsTour(Venue venue, Connection connection, String stock, List<SimulatedMember> members) {
        this.connection = connection;
        maker = members.get(0);
        customer = members.get(1);
        floor = members.get(2);
        try (Session session = connection.logOn(Access.staff(venue, Role.OPERATOR), new EventListener() {})) {
            String expiry = DateTimeFormatter.ofPattern("yyMMdd", Locale.ROOT)
                    .format(NewYork.at(session.venueTimeNs()).plusYears(1));
            int underlying = session.directory().instrumentId(stock);
            Request request = new Request();
            session.call(request.listSeries(
                    new Series(stock + expiry + "C00010000", "C10", underlying, false, false, TickTable.NICKEL)));
            session.call(request.listSeries(
                    new Series(stock + expiry + "C00012000", "C12", underlying, false, false, TickTable.NICKEL)));
            session.call(request.changeSettings(new VenueSettings()
                    .set(VenueSettings.Key.AUCTION, TIMER.toNanos())
                    .set(VenueSettings.Key.CROSS_EXPOSURE, TIMER.toNanos())
                    .set(VenueSettings.Key.STOCK_RANGE, Prices.CENT)));
            for (SimulatedMember member : members) {
                session.call(request.setMember(
                        member.name(),
                        new MemberProfile(
                                member == floor, true, Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE)));
            }
        }
    }

    /** The stock must have traded today. */
    void give(String stock, Consumer<String> tell, Runnable pause) {
        tell.accept("-- A market maker quotes two calls, and a spread trades with both books at once.");
        maker.type(
                "buy q1 50 C10 1.00 maker",
                "sell q2 50 C10 1.20 maker",
                "buy q3 50 C12 0.45 maker",
                "sell q4 50 C12 0.50 maker");
        customer.type("strategy SPREAD +1 C10 -1 C12", "buy x1 5 SPREAD 0.75 customer dna");
        pause.run();
        tell.accept("-- The same order is auctioned, and a sweep gets it a better price.");
        customer.type("buy x2 5 SPREAD 0.75 customer");
        maker.type("sell w1 5 SPREAD 0.68 maker sweep");
        connection.await(() -> !customer.isOpen("x2"), TIMER_LIMIT);
        pause.run();
        tell.accept("-- A buy-write trades as one; its stock leg goes to the designated broker.");
        maker.type("strategy WRITE +100 " + stock + " -1 C10", "sell y1 2 WRITE 9.02 maker stock=long");
        customer.type("buy y2 2 WRITE 9.02 customer dna");
        pause.run();
        tell.accept("-- A floor member asks for a market, and then crosses two customers.");
        floor.type("cross k1 k2 10 C10 1.10");
        connection.await(() -> !floor.isOpen("k1"), TIMER_LIMIT);
        maker.type("cancel-all C10", "cancel-all C12");
        pause.run();
    }
}
