package curb.client;

import curb.protocol.EventListener;
import curb.protocol.Request;
import curb.sbe.BookSide;
import curb.sbe.BookSnapshotDecoder;
import curb.sbe.OrderReducedDecoder;
import curb.sbe.OrderShownDecoder;
import curb.sbe.TradeDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.agrona.collections.Long2ObjectHashMap;

/**
 * One instrument's book as the public feed shows it. Give it a feed reader's events, and ask that session the
 * {@code BOOK} question: the snapshot comes in step with the events, so nothing is missed or counted twice.
 */
public final class DepthBook implements EventListener {
    /** What is shown at one price. */
    public record Level(long price, long size, int orders) {}

    private static final class Shown {
        private final BookSide side;
        private final long price;
        private int quantity;

        Shown(OrderShownDecoder event) {
            side = event.side();
            price = event.price();
            quantity = event.quantity();
        }
    }

    private final Long2ObjectHashMap<Shown> orders = new Long2ObjectHashMap<>();
    private final NavigableMap<Long, Level> bids = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Long, Level> asks = new TreeMap<>();
    private int instrumentId = Request.UNLISTED;

    /** That of the last snapshot. */
    public int instrumentId() {
        return instrumentId;
    }

    public int orderCount() {
        return orders.size();
    }

    /** Best first. */
    public List<Level> levels(BookSide side, int atMost) {
        return levels(side).values().stream().limit(atMost).toList();
    }

    @Override
    public void onBookSnapshot(BookSnapshotDecoder event) {
        instrumentId = event.instrumentId();
        orders.clear();
        bids.clear();
        asks.clear();
    }

    @Override
    public void onOrderShown(OrderShownDecoder event) {
        if (event.instrumentId() == instrumentId) {
            Shown order = new Shown(event);
            orders.put(event.reference(), order);
            change(order, order.quantity, 1);
        }
    }

    @Override
    public void onOrderReduced(OrderReducedDecoder event) {
        Shown order = orders.get(event.reference());
        if (order != null) {
            reduce(event.reference(), order, order.quantity - event.quantity());
        }
    }

    @Override
    public void onTrade(TradeDecoder event) {
        Shown order = orders.get(event.reference());
        if (order != null) {
            reduce(event.reference(), order, event.quantity());
        }
    }

    private void reduce(long reference, Shown order, int by) {
        order.quantity -= by;
        if (order.quantity == 0) {
            orders.remove(reference);
        }
        change(order, -by, order.quantity == 0 ? -1 : 0);
    }

    private void change(Shown order, int size, int count) {
        levels(order.side)
                .merge(
                        order.price,
                        new Level(order.price, size, count),
                        (was, by) -> was.orders + by.orders == 0
                                ? null
                                : new Level(was.price, was.size + by.size, was.orders + by.orders));
    }

    private NavigableMap<Long, Level> levels(BookSide side) {
        return side == BookSide.BID ? bids : asks;
    }
}
