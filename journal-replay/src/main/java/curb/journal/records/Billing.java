package curb.journal.records;

import curb.journal.ledger.Fill;
import curb.journal.ledger.Instrument;
import curb.journal.ledger.LedgerListener;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds up the bills of a period, and passes on only what belongs to it. */
final class Billing implements LedgerListener {
    private static final class Item {
        private final Fill.Kind kind;
        private final boolean refund;
        private final long rate;
        private long quantity;

        Item(Fill fill, boolean refund) {
            kind = fill.kind();
            rate = fill.rate();
            this.refund = refund;
        }
    }

    private final long fromNs;
    private final LedgerListener next;
    private final Map<String, List<Item>> bills = new HashMap<>();

    Billing(long fromNs, LedgerListener next) {
        this.fromNs = fromNs;
        this.next = next;
    }

    List<Statement.Charge> of(String member) {
        return bills.getOrDefault(member, List.of()).stream()
                .map(item -> new Statement.Charge(item.kind, item.refund, item.rate, item.quantity))
                .sorted(Comparator.comparing(Statement.Charge::refund).thenComparing(Statement.Charge::kind))
                .toList();
    }

    @Override
    public void onFill(Fill fill) {
        boolean earlier = fill.timeNs() < fromNs;
        if (earlier && fill.bustedNs() < fromNs) {
            return;
        }
        if (earlier || !fill.isBusted()) {
            itemFor(fill, earlier).quantity += fill.quantity();
        }
        next.onFill(fill);
    }

    @Override
    public void onTrade(long timeNs, Instrument instrument, long quantity, long price) {
        if (timeNs >= fromNs) {
            next.onTrade(timeNs, instrument, quantity, price);
        }
    }

    @Override
    public void onOfficialClose(long timeNs, Instrument instrument, long price) {
        if (timeNs >= fromNs) {
            next.onOfficialClose(timeNs, instrument, price);
        }
    }

    /** It looks from the end, where the rates in force are. */
    private Item itemFor(Fill fill, boolean refund) {
        List<Item> bill = bills.computeIfAbsent(fill.member(), member -> new ArrayList<>());
        for (int i = bill.size() - 1; i >= 0; i--) {
            Item item = bill.get(i);
            if (item.kind == fill.kind() && item.refund == refund && item.rate == fill.rate()) {
                return item;
            }
        }
        bill.add(new Item(fill, refund));
        return bill.get(bill.size() - 1);
    }
}
