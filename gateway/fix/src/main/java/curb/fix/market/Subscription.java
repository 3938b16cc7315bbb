package curb.fix.market;

import curb.client.DepthBook.Level;
import curb.fix.session.Line;
import curb.fix.session.Outgoing;
import curb.fix.session.Timestamps;
import curb.protocol.Prices;
import curb.sbe.BookSide;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import quickfix.field.MDEntryDate;
import quickfix.field.MDEntryID;
import quickfix.field.MDEntryPx;
import quickfix.field.MDEntrySize;
import quickfix.field.MDEntryTime;
import quickfix.field.MDEntryType;
import quickfix.field.MDReqID;
import quickfix.field.MDUpdateAction;
import quickfix.field.MsgType;
import quickfix.field.NoMDEntries;
import quickfix.field.NumberOfOrders;

/** One request's interest in one book. It remembers the levels that it has sent, and an update is the difference. */
final class Subscription {
    private static final int TRADES_A_MESSAGE = 100;

    enum Updates {
        NONE,
        FULL,
        INCREMENTAL
    }

    /** What a MarketDataRequest asks of each of its instruments. */
    record Wish(String requestId, Updates updates, Set<BookSide> sides, int depth, boolean trades) {}

    private record Change(char action, BookSide side, Level level) {}

    final Wish wish;
    final Book book;

    private final Line line;
    /** The tags that named the instrument in the request. */
    private final Map<Integer, String> names;

    private final Map<BookSide, Map<Long, Level>> sent = new EnumMap<>(BookSide.class);
    private boolean needsSnapshot = true;

    Subscription(Line line, Wish wish, Book book, Map<Integer, String> names) {
        this.line = line;
        this.wish = wish;
        this.book = book;
        this.names = names;
    }

    void renew() {
        needsSnapshot = true;
    }

    void publish() {
        List<Change> changes = changes();
        List<Book.Print> trades = wish.trades && wish.updates != Updates.NONE ? book.trades : List.of();
        if (wish.updates != Updates.INCREMENTAL) {
            trades = trades.stream().filter(trade -> !trade.busted()).toList();
            if (needsSnapshot || !changes.isEmpty() || !trades.isEmpty()) {
                sendSnapshot(trades);
            }
        } else if (needsSnapshot) {
            sendSnapshot(List.of());
            sendIncrements(trades, List.of());
        } else {
            sendIncrements(trades, changes);
        }
        needsSnapshot = false;
    }

    /** Deletions come first, so that the member's book is never deeper than it asked for, nor crossed on the way. */
    private List<Change> changes() {
        List<Change> deleted = new ArrayList<>();
        List<Change> others = new ArrayList<>();
        for (BookSide side : wish.sides) {
            Map<Long, Level> before = sent.getOrDefault(side, new LinkedHashMap<>());
            Map<Long, Level> now = new LinkedHashMap<>();
            for (Level level : book.depth.levels(side, wish.depth)) {
                now.put(level.price(), level);
                Level was = before.remove(level.price());
                if (!level.equals(was)) {
                    others.add(new Change(was == null ? MDUpdateAction.NEW : MDUpdateAction.CHANGE, side, level));
                }
            }
            before.values().forEach(level -> deleted.add(new Change(MDUpdateAction.DELETE, side, level)));
            sent.put(side, now);
        }
        deleted.addAll(others);
        return deleted;
    }

    private void sendSnapshot(List<Book.Print> trades) {
        Outgoing snapshot =
                start(MsgType.MARKET_DATA_SNAPSHOT_FULL_REFRESH).putAll(names).put(NoMDEntries.FIELD, 0);
        sent.forEach((side, levels) ->
                levels.values().forEach(level -> describe(snapshot.entry(NoMDEntries.FIELD), side, level, true)));
        trades.forEach(trade -> describe(snapshot.entry(NoMDEntries.FIELD), trade));
        line.sendOneOfMany(snapshot.message());
    }

    /** The book's changes go together, with the last of the trades. */
    private void sendIncrements(List<Book.Print> trades, List<Change> changes) {
        if (trades.isEmpty() && changes.isEmpty()) {
            return;
        }
        Outgoing update = start(MsgType.MARKET_DATA_INCREMENTAL_REFRESH);
        for (int i = 0; i < trades.size(); i++) {
            if (i > 0 && i % TRADES_A_MESSAGE == 0) {
                line.sendOneOfMany(update.message());
                update = start(MsgType.MARKET_DATA_INCREMENTAL_REFRESH);
            }
            Book.Print trade = trades.get(i);
            describe(increment(update, trade.busted() ? MDUpdateAction.DELETE : MDUpdateAction.NEW), trade);
        }
        for (Change change : changes) {
            describe(
                    increment(update, change.action),
                    change.side,
                    change.level,
                    change.action != MDUpdateAction.DELETE);
        }
        line.sendOneOfMany(update.message());
    }

    private Outgoing start(String type) {
        return line.start(type).put(MDReqID.FIELD, wish.requestId);
    }

    private Outgoing increment(Outgoing update, char action) {
        return update.entry(NoMDEntries.FIELD).put(MDUpdateAction.FIELD, action).putAll(names);
    }

    private static void describe(Outgoing entry, BookSide side, Level level, boolean sized) {
        entry.put(MDEntryType.FIELD, side == BookSide.BID ? MDEntryType.BID : MDEntryType.OFFER)
                .put(MDEntryPx.FIELD, Prices.format(level.price()));
        if (sized) {
            entry.put(MDEntrySize.FIELD, level.size()).put(NumberOfOrders.FIELD, level.orders());
        }
    }

    private static void describe(Outgoing entry, Book.Print trade) {
        String[] dateAndTime = Timestamps.format(trade.timeNs()).split("-", 2);
        entry.put(MDEntryType.FIELD, MDEntryType.TRADE)
                .put(MDEntryID.FIELD, trade.tradeId())
                .put(MDEntryPx.FIELD, Prices.format(trade.price()))
                .put(MDEntrySize.FIELD, trade.quantity())
                .put(MDEntryDate.FIELD, dateAndTime[0])
                .put(MDEntryTime.FIELD, dateAndTime[1]);
    }
}
