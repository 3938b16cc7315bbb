package curb.matcher.internal.desks;

import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Feed;
import curb.matcher.internal.events.Quotes;
import curb.matcher.internal.events.Reports;
import curb.protocol.Frames;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.ReplaceOrderDecoder;
import curb.sbe.RequestHeaderDecoder;
import org.agrona.DirectBuffer;

/**
 * Most commands only add a displayed limit order to a stock's book, move one, or take one away. If it reaches nothing,
 * and nothing follows the stock's quote, no rule of sections S, R or C has anything to say, and this does the rest. For
 * any other command it changes nothing and declines, so each refusal is left to the desks.
 */
final class ShortPath {
    private static final int TERMS = NewOrderDecoder.termsEncodingOffset();

    private final RawCommand command = new RawCommand();
    private final OrderStore orders;
    private final Books books;
    private final Feed feed;
    private final OrderChecks checks;
    private final OpenOrders openOrders;
    private final Reports reports;
    private final Quotes quotes;

    ShortPath(State state, OrderChecks checks, OpenOrders openOrders, Reports reports, Quotes quotes) {
        orders = state.orders();
        books = state.books();
        feed = state.feed();
        this.checks = checks;
        this.openOrders = openOrders;
        this.reports = reports;
        this.quotes = quotes;
    }

    /** Returns whether it has dealt with the command, which is then finished. */
    boolean takes(Account member, DirectBuffer buffer, int offset) {
        return switch (command.wrap(buffer, offset)) {
            case NewOrderDecoder.TEMPLATE_ID ->
                isFresh(member, NewOrderDecoder.BLOCK_LENGTH) && enter(member, buffer, offset);
            case CancelOrderDecoder.TEMPLATE_ID -> isFresh(member, CancelOrderDecoder.BLOCK_LENGTH) && cancel(member);
            case ReplaceOrderDecoder.TEMPLATE_ID ->
                isFresh(member, ReplaceOrderDecoder.BLOCK_LENGTH) && replace(member);
            default -> false;
        };
    }

    private boolean enter(Account member, DirectBuffer buffer, int offset) {
        long orderId = requestId();
        long limit = command.int64(TERMS + OrderTermsDecoder.priceEncodingOffset());
        int instrumentId = command.int32(TERMS + OrderTermsDecoder.instrumentIdEncodingOffset());
        int quantity = command.int32(TERMS + OrderTermsDecoder.quantityEncodingOffset());
        int instructions = command.int32(TERMS + OrderTermsDecoder.instructionsEncodingOffset());
        int mark = command.uint8(TERMS + OrderTermsDecoder.stockMarkEncodingOffset());
        int terms = Terms.of(
                0,
                command.uint8(TERMS + OrderTermsDecoder.sideEncodingOffset()),
                command.uint8(TERMS + OrderTermsDecoder.timeInForceEncodingOffset()),
                command.uint8(TERMS + OrderTermsDecoder.slideEncodingOffset()),
                command.uint8(TERMS + OrderTermsDecoder.selfTradeEncodingOffset()),
                command.uint8(TERMS + OrderTermsDecoder.capacityEncodingOffset()),
                0);
        if ((instructions | mark) != 0 || Terms.isImmediate(terms) || !books.isListed(instrumentId)) {
            return false;
        }
        Book book = books.get(instrumentId);
        Side side = Terms.side(terms);
        if (!isQuiet(book)
                || !mayJoin(member, book, terms, quantity, limit)
                || openOrders.refusalOf(member, 1) != null) {
            return false;
        }
        member.admit(orderId);
        reports.acceptedAtOnce(member, orderId, buffer, offset + Frames.HEADER_LENGTH + TERMS);
        int order = openOrders.open(member, orderId, book, terms, quantity, Integer.MAX_VALUE);
        openOrders.receive(order, limit);
        HalfBook half = book.half(side);
        join(book, half, order, quantity, limit);
        quotes.publish(book, half, limit);
        return true;
    }

    private boolean cancel(Account member) {
        long requestId = requestId();
        int order = openOrders.find(member, command.int64(CancelOrderDecoder.orderIdEncodingOffset()));
        if (!restsPlainly(order)) {
            return false;
        }
        Book book = books.of(order);
        HalfBook half = book.half(orders.side(order));
        long limit = orders.limit(order);
        member.admit(requestId);
        reports.cancelledAtOnce(member, requestId, order);
        leave(book, half, order);
        openOrders.close(member, order);
        quotes.publish(book, half, limit);
        return true;
    }

    /** Only a replace that loses priority, and leaves something open. */
    private boolean replace(Account member) {
        long requestId = requestId();
        long limit = command.int64(ReplaceOrderDecoder.priceEncodingOffset());
        int total = command.int32(ReplaceOrderDecoder.quantityEncodingOffset());
        int order = openOrders.find(member, command.int64(ReplaceOrderDecoder.orderIdEncodingOffset()));
        if (!restsPlainly(order)) {
            return false;
        }
        Book book = books.of(order);
        long before = orders.limit(order);
        int change = total - orders.total(order);
        int open = orders.open(order) + change;
        if (open <= 0
                || (limit == before && change <= 0)
                || !mayJoin(member, book, orders.terms(order), total, limit)) {
            return false;
        }
        HalfBook half = book.half(orders.side(order));
        member.admit(requestId);
        leave(book, half, order);
        orders.total(order, total);
        orders.open(order, open);
        openOrders.receive(order, limit);
        reports.replacedAtOnce(member, requestId, order);
        join(book, half, order, open, limit);
        quotes.publish(book, half, half.side().better(before, limit));
        return true;
    }

    private boolean isFresh(Account member, int blockLength) {
        return command.holds(blockLength) && requestId() > member.lastRequestId();
    }

    private long requestId() {
        return command.int64(RequestHeaderDecoder.requestIdEncodingOffset());
    }

    private static boolean isQuiet(Book book) {
        return book.isStock() && !book.hasFollowers();
    }

    /** Displayed in full at its limit, and so on no watchlist. */
    private boolean restsPlainly(int order) {
        return orders.place(order) == Place.ON_BOOK
                && !Terms.has(orders.terms(order), Terms.ANY_INSTRUCTION)
                && orders.ranked(order) == orders.limit(order)
                && isQuiet(books.of(order));
    }

    private boolean mayJoin(Account member, Book book, int terms, int quantity, long limit) {
        return book.contra(Terms.side(terms)).isOutOfReach(limit)
                && checks.check(member, book, terms, quantity, limit) == null;
    }

    private void join(Book book, HalfBook half, int order, int quantity, long limit) {
        long reference = feed.sequence() + 1;
        feed.orderShown(book.id(), reference, half.side(), quantity, limit);
        orders.reference(order, reference);
        half.addDisplayed(order, limit, quantity);
    }

    private void leave(Book book, HalfBook half, int order) {
        feed.orderReduced(book.id(), orders.reference(order), 0);
        half.removeDisplayed(order, orders.open(order));
    }
}
