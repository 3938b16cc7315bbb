package curb.history.source;

import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.BookSide;
import curb.tools.data.TaqRow;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/** What the sources say is open in one stock (H1). Each change to it goes to the matcher as a command. */
public final class RecordedBook {
    static final int ALL = Integer.MAX_VALUE;

    /** Orders come and go all the time, and in a fuller table each that goes would move its neighbours. */
    private static final float SPARSE = 0.2f;

    private final RecordedBooks books;
    private final Request request;
    private final int instrumentId;
    private final Long2ObjectHashMap<RecordedOrder> byReference = new Long2ObjectHashMap<>(8, SPARSE);
    private @Nullable RecordedLevels levels;
    private boolean halted;
    private boolean restricted;

    RecordedBook(RecordedBooks books, int instrumentId) {
        this.books = books;
        this.instrumentId = instrumentId;
        request = books.request;
    }

    /** Kept only from the first call, since only LOBSTER needs them. */
    RecordedLevels levels() {
        if (levels == null) {
            levels = new RecordedLevels();
            oldestFirst().forEach(levels::add);
        }
        return levels;
    }

    /** Null, and counted, if no such order is open. */
    @Nullable
    RecordedOrder find(long reference) {
        RecordedOrder order = byReference.get(reference);
        books.aboutUnknownOrders += order == null ? 1 : 0;
        return order;
    }

    /** An open order with the same reference is deleted. */
    void add(long reference, BookSide side, int shares, long price) {
        RecordedOrder order = new RecordedOrder(++books.lastOrderId, reference, side, price);
        RecordedOrder earlier = byReference.put(reference, order);
        if (earlier != null) {
            reduce(earlier, ALL);
            byReference.put(reference, order);
        }
        if (levels != null) {
            levels.add(order);
        }
        raise(order, shares);
    }

    void addUnnamed(BookSide side, int shares, long price) {
        RecordedOrder order = levels().unnamed(side, price);
        if (order == null) {
            order = new RecordedOrder(- ++books.lastOrderId, 0, side, price);
            levels().add(order);
        }
        raise(order, shares);
    }

    /** Does nothing to an unknown order. */
    void reduce(@Nullable RecordedOrder order, int shares) {
        if (order != null) {
            lower(order, shares);
            books.send(request.recordedReduction(order.id, order.recorded));
        }
    }

    /** H2; or H3 at this price, if the order is unknown and the price is not. */
    void execute(@Nullable RecordedOrder order, int shares, long price) {
        if (order == null) {
            print(shares, price);
        } else {
            lower(order, shares);
            books.send(
                    request.recordedExecution(order.id, order.side, shares, instrumentId, order.price, order.recorded));
        }
    }

    void print(int shares, long price) {
        if (shares > 0 && price != Prices.NONE) {
            books.send(request.recordedPrint(instrumentId, shares, price));
        }
    }

    /** A cross that pairs nothing is recorded too, and is no sale. */
    void cross(long shares, long price) {
        for (long left = price > 0 ? shares : 0; left > 0; left -= Limits.MOST_SHARES) {
            books.send(request.lastSale(instrumentId, (int) Math.min(left, Limits.MOST_SHARES), price));
        }
    }

    void clear() {
        oldestFirst().forEach(order -> reduce(order, ALL));
    }

    void halt(boolean on) {
        if (halted != on) {
            halted = on;
            books.send(request.halt(instrumentId, on));
        }
    }

    void priceTest(boolean on) {
        if (restricted != on) {
            restricted = on;
            books.send(request.priceTest(instrumentId, on));
        }
    }

    void away(TaqRow row) {
        books.send(row.encode(request, instrumentId));
    }

    private List<RecordedOrder> oldestFirst() {
        return List.copyOf(byReference.values()).stream()
                .sorted(Comparator.comparingLong(order -> order.id))
                .toList();
    }

    private void raise(RecordedOrder order, int shares) {
        order.recorded += shares;
        books.send(request.recordedAdd(order.id, order.side, shares, instrumentId, order.price));
    }

    private void lower(RecordedOrder order, int shares) {
        order.recorded -= Math.min(shares, order.recorded);
        if (order.recorded == 0 && !order.isUnnamed()) {
            byReference.remove(order.reference);
        }
        if (order.recorded == 0 && levels != null) {
            levels.remove(order);
        }
    }
}
