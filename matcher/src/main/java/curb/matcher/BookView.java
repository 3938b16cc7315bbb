package curb.matcher;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.BookWalk;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.commands.State;
import curb.matcher.internal.pegs.PegPrices;
import curb.protocol.Prices;
import curb.protocol.codec.OrderField;
import curb.sbe.BookSide;
import curb.sbe.CallAuction;
import curb.sbe.Capacity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows all of a book, hidden orders included, for review. It allocates freely, and never changes the state. */
public final class BookView {
    /** Where an order, or a part of one, stands. */
    public enum Standing {
        DISPLAYED,
        HIDDEN,
        RESERVE,
        ROUTE_PEG,
        ROUTED,
        IN_AUCTION,
        IN_CROSS,
        /** Off the book, for a call auction. */
        WAITING,
        /** A conditional order that waits for its trigger price. */
        UNTRIGGERED,
        PEG
    }

    /** What a conditional order waits for. The field says which kind it is. */
    public record Trigger(OrderField field, long price) {}

    /**
     * A price that it lacks is {@link Prices#NONE}. In a strategy, prices are in its first definition's direction.
     *
     * @param auction the call auction that it waits for, if any
     */
    public record Part(
            int accountId,
            long orderId,
            Standing standing,
            Capacity capacity,
            int quantity,
            long limit,
            long ranked,
            long shown,
            @Nullable Trigger trigger,
            @Nullable CallAuction auction) {
        public Part(
                int accountId,
                long orderId,
                Standing standing,
                Capacity capacity,
                int quantity,
                long limit,
                long ranked,
                long shown) {
            this(accountId, orderId, standing, capacity, quantity, limit, ranked, shown, null, null);
        }
    }

    private final State state;
    private final OrderStore orders;
    private final BookWalk walk;
    private final PegPrices pegPrices;

    BookView(State state) {
        this.state = state;
        orders = state.orders();
        walk = new BookWalk(orders, state.levels());
        pegPrices = new PegPrices(orders);
    }

    public boolean isListed(int instrumentId) {
        return state.books().wasListed(instrumentId);
    }

    /** Whether it, its underlying or one of its legs is halted. */
    public boolean isHalted(int instrumentId) {
        Book book = state.books().get(instrumentId);
        return book instanceof StrategyBook strategy
                ? IntStream.range(0, strategy.legCount())
                        .anyMatch(leg -> strategy.leg(leg).isHalted())
                : book.isHalted();
    }

    /** In order of priority, and then those that are open but not on the book. */
    public List<Part> parts(int instrumentId, BookSide side) {
        Book book = state.books().get(instrumentId);
        HalfBook half = book.half(Side.of(side));
        List<Part> parts = new ArrayList<>();
        walk.over(half);
        while (walk.nextPrice()) {
            for (BookWalk.Tier tier : BookWalk.Tier.values()) {
                for (int order = walk.first(tier); order != NONE; order = walk.next(tier, order)) {
                    parts.add(part(order, standing(tier, book), walk.quantity(tier, order), walk.price()));
                }
            }
        }
        for (int order = half.firstRoutePeg();
                order != NONE;
                order = half.routePegs().next(order)) {
            parts.add(part(order, Standing.ROUTE_PEG, orders.open(order), Prices.NONE));
        }
        pegPrices.note(book);
        for (int order : absent(instrumentId, half.side())) {
            Standing standing = Objects.requireNonNull(standingOffBook(order));
            long ranked = standing == Standing.PEG ? half.side().onWire(pegPrices.of(book, order)) : Prices.NONE;
            parts.add(part(order, standing, orders.open(order), ranked));
        }
        // P2: at its price, a peg comes after the hidden orders and before the reserves. The sort is stable.
        parts.sort(Comparator.comparing((Part part) -> part.ranked == Prices.NONE)
                .thenComparingLong(part -> side == BookSide.BID ? -part.ranked : part.ranked)
                .thenComparing(part -> part.standing == Standing.RESERVE));
        return parts;
    }

    /** The open shares ahead of an order at its ranked price, pegs left out; -1 unless it is on the book. */
    public long sharesAhead(int accountId, long orderId) {
        int order = state.index().find(accountId, orderId);
        if (order == NONE || (orders.place(order) != Place.ON_BOOK && orders.place(order) != Place.SLID)) {
            return -1;
        }
        walk.over(state.books().of(order).half(orders.side(order)));
        do {
            walk.nextPrice();
        } while (walk.price() != orders.ranked(order));
        long ahead = 0;
        for (BookWalk.Tier tier : BookWalk.Tier.values()) {
            for (int other = walk.first(tier); other != NONE; other = walk.next(tier, other)) {
                if (other == order) {
                    return ahead;
                }
                ahead += walk.quantity(tier, other);
            }
        }
        throw new IllegalStateException("an order is not at its own price");
    }

    /** The size ranked at each of the best prices, displayed or not. */
    public Map<Long, Long> rankedSizes(int instrumentId, BookSide side, int prices) {
        Map<Long, Long> sizes = new LinkedHashMap<>();
        walk.over(state.books().get(instrumentId).half(Side.of(side)));
        while (sizes.size() < prices && walk.nextPrice()) {
            sizes.put(walk.price(), walk.size());
        }
        return sizes;
    }

    /** In order of receipt. */
    private List<Integer> absent(int instrumentId, Side side) {
        List<Integer> absent = new ArrayList<>();
        for (int id = 1; id <= state.accounts().count(); id++) {
            Account member = state.accounts().get(id);
            for (int order = member.firstOrder(); order != NONE; order = member.nextOrder(orders, order)) {
                if (orders.instrument(order) == instrumentId
                        && orders.side(order) == side
                        && standingOffBook(order) != null) {
                    absent.add(order);
                }
            }
        }
        absent.sort(Comparator.comparingLong(orders::receipt));
        return absent;
    }

    private @Nullable Standing standingOffBook(int order) {
        return switch (orders.place(order)) {
            case Place.ROUTED -> Standing.ROUTED;
            case Place.WAITING -> Standing.WAITING;
            case Place.UNTRIGGERED -> Standing.UNTRIGGERED;
            case Place.PEG -> Standing.PEG;
            case Place.NOWHERE -> Terms.has(orders.terms(order), Terms.CROSS) ? Standing.IN_CROSS : Standing.IN_AUCTION;
            default -> null;
        };
    }

    private Part part(int order, Standing standing, int quantity, long ranked) {
        long terms = orders.terms(order);
        return new Part(
                orders.account(order),
                orders.id(order),
                standing,
                Terms.capacity(terms),
                quantity,
                Terms.has(terms, Terms.MARKET) ? Prices.NONE : orders.limit(order),
                ranked,
                standing == Standing.DISPLAYED ? orders.shown(order) : Prices.NONE,
                standing == Standing.UNTRIGGERED
                        ? new Trigger(OrderField.trigger(terms), orders.values().triggerPrice(order, terms))
                        : null,
                standing == Standing.WAITING ? auction(terms) : null);
    }

    private static CallAuction auction(long terms) {
        return switch (Terms.timeInForce(terms)) {
            case ON_OPEN -> CallAuction.OPENING;
            case ON_CLOSE -> CallAuction.CLOSING;
            default -> CallAuction.REOPENING;
        };
    }

    private static Standing standing(BookWalk.Tier tier, Book book) {
        return switch (tier) {
            case DISPLAYED -> Standing.DISPLAYED;
            case HIDDEN -> book instanceof StrategyBook ? Standing.IN_AUCTION : Standing.HIDDEN;
            case RESERVE -> Standing.RESERVE;
        };
    }
}
