package curb.journal.rules;

import curb.journal.Unit;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.sbe.FeedHeaderDecoder;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/**
 * Reports each trade through a protected quote or outside the band, each order newly shown at a price that locks or
 * crosses one, and each short sale at or below the NBB, that the rulebook does not allow.
 */
public final class RuleCheck {
    // Reports and feed events keep their time in the same place.
    private static final int EVENT_TIME = Frames.HEADER_LENGTH + FeedHeaderDecoder.timeNsEncodingOffset();

    private final EventReader reader = new EventReader();
    private final Clock clock = new Clock();
    private final Market market = new Market();
    private final Arrival arrival = new Arrival();
    private final Routes routes = new Routes();
    private final PendingCommand command = new PendingCommand(market, routes, arrival);
    private final Findings findings;
    private final StockAudit stocks;

    /** @param violations is given one sentence for each */
    public RuleCheck(Consumer<String> violations) {
        findings = new Findings(violations, clock);
        stocks = new StockAudit(market, routes, arrival, command, findings);
    }

    /** Must be given every unit, from the first. */
    public void check(Unit unit) {
        long commandNs = unit.timeNs();
        // The clock's events come first. Their time tells them from the command's, unless the two times are the same.
        boolean onBoundary = clock.stopsOnBoundary(commandNs);
        findings.startUnit(unit.number());
        stocks.startUnit();
        command.hold(unit);

        DirectBuffer buffer = unit.buffer();
        for (int at = unit.eventsOffset(), end = unit.end(); at < end; at += Frames.length(buffer, at)) {
            long eventNs = buffer.getLong(at + EVENT_TIME, ByteOrder.LITTLE_ENDIAN);
            moveClock(eventNs);
            if (eventNs >= commandNs) {
                command.fallDue(onBoundary);
            }
            reader.read(buffer, at, stocks);
        }
        moveClock(commandNs);
        command.fallDue(false);
    }

    public long violations() {
        return findings.count();
    }

    /** How many have been checked. */
    public long trades() {
        return stocks.trades();
    }

    private void moveClock(long timeNs) {
        if (clock.passesMidnight(timeNs)) {
            market.forgetQuotes();
        }
    }
}
