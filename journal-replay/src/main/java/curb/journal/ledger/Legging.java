package curb.journal.ledger;

import curb.journal.JournalReader;
import curb.journal.Unit;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.TradeRecord;
import curb.sbe.FilledDecoder;
import curb.sbe.LegFilledDecoder;
import curb.sbe.OrderSide;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a complex order against the legs' own books (C5). Each of its trades has its own number, so a bust
 * of one alone leaves the member with the rest of a spread.
 *
 * @param unit where it is in the journal
 */
public record Legging(long unit, List<Trade> trades) {

    /** From the complex order's side. */
    public record Trade(long id, int instrumentId, OrderSide side, long quantity, long price) {}

    /** The one that a trade was part of; null if it was no leg, or was between two complex orders. */
    public static @Nullable Legging of(Path journal, TradeRecord trade) {
        Search search = new Search(trade.tradeId());
        EventReader events = new EventReader();
        try (JournalReader reader = new JournalReader(journal)) {
            reader.seekTime(trade.timeNs());
            for (Unit unit = reader.next(); unit != null; unit = reader.next()) {
                events.readAll(unit.buffer(), unit.eventsOffset(), unit.end(), search);
                if (search.reached) {
                    return search.found.isEmpty() ? null : new Legging(unit.number(), search.found);
                }
            }
            return null;
        }
    }

    /** An order's legs are reported together, and then its fill, which has no number if it was with the leg books. */
    private static final class Search implements EventListener {
        private final long tradeId;
        private final List<Trade> legs = new ArrayList<>();
        private List<Trade> found = List.of();
        private long accountId;
        private long orderId;
        private boolean reached;

        Search(long tradeId) {
            this.tradeId = tradeId;
        }

        @Override
        public void onLegFilled(LegFilledDecoder event) {
            accountId = event.report().accountId();
            orderId = event.orderId();
            legs.add(new Trade(event.tradeId(), event.instrumentId(), event.side(), event.quantity(), event.price()));
        }

        @Override
        public void onFilled(FilledDecoder event) {
            reached |= event.tradeId() >= tradeId;
            if (event.report().accountId() == accountId && event.orderId() == orderId) {
                if (event.tradeId() == 0 && legs.stream().anyMatch(leg -> leg.id == tradeId)) {
                    found = List.copyOf(legs);
                }
                legs.clear();
            }
        }
    }
}
