package curb.matcher.internal.snapshot;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.DueOrders;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.RulesInForce;
import curb.matcher.internal.book.SeriesBook;
import curb.matcher.internal.commands.State;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.agrona.collections.IntHashSet;

/**
 * Who is ahead of whom. Displayed shares queue in the order of their references, so only Route Pegs, hidden orders and
 * reserves are listed, each queue from its front. Those that are queued apart from the book go by their receipts.
 */
final class QueuesPart implements Part {
    private final State state;
    private final OrderStore orders;
    private final Undisplayed undisplayed;
    private final BookWalk walk;

    QueuesPart(State state, Undisplayed undisplayed) {
        this.state = state;
        this.orders = state.orders();
        this.undisplayed = undisplayed;
        walk = new BookWalk(orders, state.levels());
    }

    @Override
    public void save(Output out) {
        BitSet instruments = undisplayed.instruments;
        for (int id = instruments.nextSetBit(0); id >= 0; id = instruments.nextSetBit(id + 1)) {
            save(out, state.books().get(id).bids());
            save(out, state.books().get(id).offers());
        }
    }

    @Override
    public void restore(Input in) {
        IntHashSet queued = new IntHashSet();
        for (int left = undisplayed.count; left > 0; left--) {
            int order = in.order(state.index());
            int place = orders.place(order);
            in.require(
                    place < Place.ROUTED
                            && place != Place.NOWHERE
                            && orders.open(order) > orders.displayed(order)
                            && queued.add(order),
                    "a queue");

            post(order);
        }
        for (int order : displayedByReference(in)) {
            if (queued.contains(order)) {
                half(order).sendToBack(order);
            } else {
                post(order);
            }
            if (orders.isRecorded(order) && orders.id(order) < 0) {
                half(order).sendToFront(order);
            }
        }
        queueApart();
        for (int id = 1; id <= state.books().count(); id++) {
            // Pricing a strategy's legs relies on this.
            if (state.books().get(id) instanceof SeriesBook series) {
                in.require(series.bids().bestShown() < series.offers().bestShown(), "a series' quote");
            }
        }
    }

    private void queueApart() {
        DueOrders byReceipt = new DueOrders(orders);
        state.forEachOrder(order -> {
            if (Place.isQueuedApart(orders.place(order))) {
                byReceipt.add(order);
            }
        });
        for (int order = byReceipt.next(); order != NONE; order = byReceipt.next()) {
            Book book = state.books().of(order);
            book.under(orders.place(order) == Place.PEG ? RulesInForce.PEGS : 0, true);
            book.under(orders.place(order) == Place.UNTRIGGERED ? RulesInForce.TRIGGERS : 0, true);
            post(order);
        }
    }

    private void save(Output out, HalfBook half) {
        for (int peg = half.firstRoutePeg(); peg != NONE; peg = half.routePegs().next(peg)) {
            out.order(orders, peg);
        }
        walk.over(half);
        while (walk.nextPrice()) {
            save(out, BookWalk.Tier.HIDDEN);
            save(out, BookWalk.Tier.RESERVE);
        }
    }

    private void save(Output out, BookWalk.Tier tier) {
        for (int order = walk.first(tier); order != NONE; order = walk.next(tier, order)) {
            out.order(orders, order);
        }
    }

    private int[] displayedByReference(Input in) {
        IntStream.Builder found = IntStream.builder();
        state.forEachOrder(found);
        int[] displayed =
                found.build().filter(order -> orders.displayed(order) > 0).toArray();
        long[] references =
                IntStream.of(displayed).mapToLong(orders::reference).sorted().toArray();
        int[] sorted = new int[displayed.length];
        for (int order : displayed) {
            int rank = Arrays.binarySearch(references, orders.reference(order));
            in.require(sorted[rank] == NONE, "a repeated reference");
            sorted[rank] = order;
        }
        return sorted;
    }

    private void post(int order) {
        half(order).add(order, orders.ranked(order), orders.place(order), orders.displayed(order));
    }

    private HalfBook half(int order) {
        return state.books().of(order).half(orders.side(order));
    }
}
