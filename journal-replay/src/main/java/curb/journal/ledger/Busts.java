package curb.journal.ledger;

import curb.journal.Unit;
import curb.journal.review.Review;
import curb.journal.review.Units;
import curb.journal.review.Window;
import curb.journal.store.DaySnapshots;
import curb.journal.store.Snapshot;
import curb.journal.store.UnitReader;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.sbe.BustTradeDecoder;
import curb.sbe.TradeBustedDecoder;
import java.nio.file.Path;
import org.agrona.collections.Long2LongHashMap;

/** The trades that were busted in some stretches of a journal. */
final class Busts implements EventListener {
    /** Fewer units are read sooner than a snapshot is. */
    private static final long LONG_STRETCH = 10_000;

    private final Review review;
    private final EventReader events = new EventReader();
    private final Long2LongHashMap timesNs = new Long2LongHashMap(0);
    private long firstTradeId = Long.MAX_VALUE;
    private long lastUnit;

    Busts(Review review) {
        this.review = review;
    }

    /** Adds those in these units, before that time. */
    Busts search(long first, long last, long beforeNs) {
        lastUnit = Math.max(lastUnit, first - 1);
        if (first <= last) {
            review.forEach(new Window(first, last, Long.MIN_VALUE, beforeNs - 1), this::read);
        }
        return this;
    }

    /** The same from where the accounts stand, but leaving out a long stretch that a snapshot shows to have none. */
    Busts searchQuickly(Path journal, Accounts accounts, long last, long beforeNs) {
        return search(clearUpTo(journal, accounts, last, beforeNs) + 1, last, beforeNs);
    }

    /** When each was busted, by its number; 0 for any other. */
    Long2LongHashMap timesNs() {
        return timesNs;
    }

    long firstTradeId() {
        return firstTradeId;
    }

    /** How far the search got. A running venue may have written more since. */
    long lastUnit() {
        return lastUnit;
    }

    @Override
    public void onTradeBusted(TradeBustedDecoder event) {
        timesNs.put(event.tradeId(), event.feed().timeNs());
        firstTradeId = Math.min(firstTradeId, event.tradeId());
    }

    /**
     * The matcher remembers every bust. If a snapshot has no more of them than the accounts, there was none between.
     */
    private static long clearUpTo(Path journal, Accounts accounts, long last, long beforeNs) {
        try (UnitReader reader = new UnitReader(journal)) {
            reader.seekTime(beforeNs);
            long end = Math.min(last, reader.units());
            Snapshot snapshot =
                    end - accounts.unit < LONG_STRETCH ? null : new DaySnapshots(journal).newestOfAnyKind(end, reader);
            if (snapshot == null || snapshot.unit() - accounts.unit < LONG_STRETCH) {
                return accounts.unit;
            }
            return snapshot.restore(1).inspector().bustCount() == accounts.busts ? snapshot.unit() : accounts.unit;
        } catch (CurbException e) {
            // The search will meet the same trouble, if it matters.
            return accounts.unit;
        }
    }

    private void read(Unit unit) {
        lastUnit = Math.max(lastUnit, unit.number());
        if (Units.commandType(unit) == BustTradeDecoder.TEMPLATE_ID) {
            events.readAll(unit.buffer(), unit.eventsOffset(), unit.end(), this);
        }
    }
}
