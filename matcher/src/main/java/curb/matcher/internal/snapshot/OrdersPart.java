package curb.matcher.internal.snapshot;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.OrderValues;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Ticks;
import curb.matcher.internal.commands.State;
import curb.protocol.Prices;
import curb.protocol.Roles;
import curb.protocol.codec.OrderField;

/**
 * Each account's open orders, in order of acceptance. Identifiers, limits, receipts and references are given as the
 * step from the order before, so that a plain order takes about a dozen bytes.
 */
final class OrdersPart implements Part {
    static final int LEAST_BYTES = 8;

    /** The position in this list stands for the place. */
    private static final int[] PLACES = {
        Place.ON_BOOK,
        Place.SLID,
        Place.ROUTE_PEG,
        Place.ROUTED,
        Place.NOWHERE,
        Place.WAITING,
        Place.UNTRIGGERED,
        Place.PEG
    };

    private final State state;
    private final OrderStore orders;
    private final Undisplayed undisplayed;

    private long id;
    private long limit;
    private long receipt;
    private long reference;

    OrdersPart(State state, Undisplayed undisplayed) {
        this.state = state;
        this.orders = state.orders();
        this.undisplayed = undisplayed;
    }

    @Override
    public void save(Output out) {
        undisplayed.clear();
        for (int accountId = 0; accountId <= state.accounts().count(); accountId++) {
            Account member = start(accountId);
            out.number(member.openOrders());
            for (int order = member.firstOrder(); order != NONE; order = member.nextOrder(orders, order)) {
                saveTerms(out, order);
                savePlace(out, order);
            }
        }
    }

    @Override
    public void restore(Input in) {
        for (int accountId = 0; accountId <= state.accounts().count(); accountId++) {
            Account member = start(accountId);
            for (int left = in.count(OrderStore.MAX_ORDERS - state.index().size(), "the number of orders");
                    left > 0;
                    left--) {
                restorePlace(in, restoreTerms(in, member));
            }
        }
    }

    private Account start(int accountId) {
        id = 0;
        limit = 0;
        receipt = 0;
        reference = 0;
        return state.accounts().get(accountId);
    }

    private void saveTerms(Output out, int order) {
        long terms = orders.terms(order);
        out.signed(orders.id(order) - id);
        out.signed(orders.limit(order) - limit);
        out.signed(orders.receipt(order) - receipt);
        id = orders.id(order);
        limit = orders.limit(order);
        receipt = orders.receipt(order);
        out.number(orders.instrument(order));
        out.number(TermsCode.of(terms));
        out.number(orders.open(order));
        out.number(orders.total(order) - orders.open(order));
        for (int i = 0; Terms.has(terms, OrderValues.INSTRUCTIONS) && i < OrderValues.FIELDS.size(); i++) {
            OrderField field = OrderValues.FIELDS.get(i);
            if (OrderValues.has(terms, field)) {
                out.number(orders.values().get(order, field));
            }
        }
        if (Terms.has(terms, Terms.CAPPED | Terms.QUOTE)) {
            out.number(Terms.has(terms, Terms.QUOTE) ? orders.quotedSize(order) : orders.cap(order));
        }
    }

    private int restoreTerms(Input in, Account member) {
        id += in.signed();
        limit += in.signed();
        receipt += in.signed();
        Book book = state.books().get(in.integer(1, state.books().count(), "an order's instrument"));
        long terms = TermsCode.read(in);
        int open = in.integer(1, OrderStore.MAX_QUANTITY, "a quantity");
        int total = open + in.integer(0, OrderStore.MAX_QUANTITY - open, "a quantity");
        in.require(
                state.index().find(member.id(), id) == NONE
                        && (Terms.has(terms, Terms.QUOTE) ? id < 0 : isOwnRequest(member)),
                "an order's identifier");
        in.require(receipt > 0 && receipt <= orders.lastReceipt(), "a receipt");
        in.require(
                Terms.has(terms, Terms.MARKET) ? Math.abs(limit) <= 2 * Prices.MAX : book.isValidLimit(limit),
                "a limit");

        in.require(
                member.id() != Roles.VENUE_ACCOUNT_ID || (book.isStock() && Terms.isPlain(terms)), "a recorded order");
        int order = orders.create(member.id(), id, book.id(), terms, open);
        if (Terms.has(terms, OrderValues.INSTRUCTIONS | Terms.REST)) {
            restoreValues(in, order, terms);
        }
        orders.total(order, total);
        orders.limit(order, limit);
        orders.receipt(order, receipt);
        state.index().add(order, member.id(), id);
        member.add(orders, order);
        if (Terms.has(terms, Terms.QUOTE)) {
            in.require(member.maker().side(book.id(), Terms.side(terms)) == NONE, "a repeated quote");
            orders.quotedSize(order, in.integer(open, OrderStore.MAX_QUANTITY, "a quote's size"));
            member.maker().add(orders, order);
        } else if (Terms.has(terms, Terms.CAPPED)) {
            long band = in.number();
            in.require(Ticks.isValid(band) && Terms.side(terms).reaches(limit, band), "a working limit");
            orders.cap(order, band);
        }
        return order;
    }

    /** A recorded order has its source's number. */
    private boolean isOwnRequest(Account member) {
        return member.id() == Roles.VENUE_ACCOUNT_ID ? id != 0 : Math.abs(id) <= member.lastRequestId();
    }

    /** An order rests only with values that are above zero, but for a peg's offset. */
    private void restoreValues(Input in, int order, long terms) {
        for (OrderField field : OrderValues.FIELDS) {
            if (OrderValues.has(terms, field)) {
                long value =
                        in.number(field == OrderField.PEG_OFFSET ? 0 : 1, Long.MAX_VALUE, "an instruction's value");
                in.require(!OrderValues.has(Terms.CONDITIONAL, field) || Ticks.isValid(value), "a trigger price");
                orders.values().put(order, field, value);
            }
        }
        if (in.format() == 1 && Terms.has(terms, Terms.REST)) {
            // It was saved as a reserve order, with a quantity to show that meant nothing.
            in.number();
        }
    }

    private void savePlace(Output out, int order) {
        int place = orders.place(order);
        int code = 0;
        while (PLACES[code] != place) {
            code++;
        }
        out.number(code);
        if (place == Place.WAITING) {
            out.number(orders.reference(order));
        }
        if (place >= Place.ROUTED || place == Place.NOWHERE) {
            return;
        }
        out.signed(orders.ranked(order) - limit);
        undisplayed.note(orders, order);
        if (!Terms.isHidden(orders.terms(order))) {
            out.number(orders.open(order) - orders.displayed(order));
            out.signed(orders.reference(order) - reference);
            reference = orders.reference(order);
        }
    }

    /** The order is told where it belongs, and {@link QueuesPart} puts it there. */
    private void restorePlace(Input in, int order) {
        int place = PLACES[in.integer(0, PLACES.length - 1, "an order's place")];
        Book book = state.books().of(order);
        in.require(Placement.suits(book, orders.terms(order), place), "an order's place");
        orders.place(order, place);
        if (place == Place.WAITING) {
            orders.reference(order, in.number(0, state.feed().sequence(), "a reference"));
        }
        if (place >= Place.ROUTED || place == Place.NOWHERE) {
            return;
        }
        orders.ranked(order, limit + in.signed());
        in.require(mayRestThere(book, order), "a ranked price");
        if (!Terms.isHidden(orders.terms(order))) {
            int mostInReserve = Terms.has(orders.terms(order), Terms.RESERVE) ? orders.open(order) - 1 : 0;
            orders.displayed(order, orders.open(order) - in.integer(0, mostInReserve, "a reserve"));
            reference += in.signed();
            in.require(reference > 0 && reference <= state.feed().sequence(), "a reference");
            orders.reference(order, reference);
        }
        undisplayed.note(orders, order);
    }

    private boolean mayRestThere(Book book, int order) {
        long ranked = orders.ranked(order);
        if (!book.isStock() || !book.isNational()) {
            return ranked == limit;
        }
        return book.isValidLimit(ranked)
                && orders.side(order).reaches(limit, ranked)
                && (orders.place(order) != Place.SLID || book.isValidLimit(orders.shown(order)));
    }
}
