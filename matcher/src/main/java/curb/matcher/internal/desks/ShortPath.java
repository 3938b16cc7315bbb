package curb.matcher.internal.desks;

import static curb.matcher.internal.desks.RawCommand.holds;
import static curb.matcher.internal.desks.RawCommand.int32;
import static curb.matcher.internal.desks.RawCommand.int64;
import static curb.matcher.internal.desks.RawCommand.requestId;
import static curb.matcher.internal.desks.RawCommand.templateId;
import static curb.matcher.internal.desks.RawCommand.uint8;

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
import org.agrona.DirectBuffer;

/**
 * Most commands only add a displayed limit order to a stock's book, move one, or take one away. If it reaches nothing,
 * and nothing follows the stock's quote, no rule of sections S, R or C has anything to say, and this does the rest. For
 * any other command it changes nothing and declines, so each refusal is left to the desks.
 */
final class ShortPath {
    private static final int TERMS = NewOrderDecoder.termsEncodingOffset();
    private static final int LONGEST_BLOCK = NewOrderDecoder.BLOCK_LENGTH;

    /** Of a command that is outside the heap, or at the very end of its array. */
    private final byte[] copy = new byte[Frames.HEADER_LENGTH + LONGEST_BLOCK];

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
        byte[] bytes = buffer.byteArray();
        int block = buffer.wrapAdjustment() + offset + Frames.HEADER_LENGTH;
        if (bytes == null || !holds(bytes, block, LONGEST_BLOCK)) {
            bytes = copy(buffer, offset);
            block = Frames.HEADER_LENGTH;
        }
        if (requestId(bytes, block) <= member.lastRequestId()) {
            return false;
        }
        return switch (templateId(bytes, block)) {
            case NewOrderDecoder.TEMPLATE_ID -> enter(member, bytes, block);
            case CancelOrderDecoder.TEMPLATE_ID -> cancel(member, bytes, block);
            case ReplaceOrderDecoder.TEMPLATE_ID -> replace(member, bytes, block);
            default -> false;
        };
    }

    private boolean enter(Account member, byte[] bytes, int block) {
        long orderId = requestId(bytes, block);
        long limit = int64(bytes, block, TERMS + OrderTermsDecoder.priceEncodingOffset());
        int instrumentId = int32(bytes, block, TERMS + OrderTermsDecoder.instrumentIdEncodingOffset());
        int quantity = int32(bytes, block, TERMS + OrderTermsDecoder.quantityEncodingOffset());
        int instructions = int32(bytes, block, TERMS + OrderTermsDecoder.instructionsEncodingOffset());
        int mark = uint8(bytes, block, TERMS + OrderTermsDecoder.stockMarkEncodingOffset());
        int terms = Terms.of(
                0,
                uint8(bytes, block, TERMS + OrderTermsDecoder.sideEncodingOffset()),
                uint8(bytes, block, TERMS + OrderTermsDecoder.timeInForceEncodingOffset()),
                uint8(bytes, block, TERMS + OrderTermsDecoder.slideEncodingOffset()),
                uint8(bytes, block, TERMS + OrderTermsDecoder.selfTradeEncodingOffset()),
                uint8(bytes, block, TERMS + OrderTermsDecoder.capacityEncodingOffset()),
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
        reports.acceptedAtOnce(member, orderId, bytes, block + TERMS);
        int order = openOrders.open(member, orderId, book, terms, quantity, Integer.MAX_VALUE);
        openOrders.receive(order, limit);
        HalfBook half = book.half(side);
        join(book, half, order, quantity, limit);
        quotes.publish(book, half, limit);
        return true;
    }

    private boolean cancel(Account member, byte[] bytes, int block) {
        long requestId = requestId(bytes, block);
        int order = openOrders.find(member, int64(bytes, block, CancelOrderDecoder.orderIdEncodingOffset()));
        Book book = books.of(order);
        if (!restsPlainly(order) || !isQuiet(book)) {
            return false;
        }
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
    private boolean replace(Account member, byte[] bytes, int block) {
        long requestId = requestId(bytes, block);
        long limit = int64(bytes, block, ReplaceOrderDecoder.priceEncodingOffset());
        int total = int32(bytes, block, ReplaceOrderDecoder.quantityEncodingOffset());
        int order = openOrders.find(member, int64(bytes, block, ReplaceOrderDecoder.orderIdEncodingOffset()));
        Book book = books.of(order);
        if (!restsPlainly(order) || !isQuiet(book)) {
            return false;
        }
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

    private byte[] copy(DirectBuffer buffer, int offset) {
        buffer.getBytes(offset, copy, 0, Math.min(Frames.length(buffer, offset), copy.length));
        return copy;
    }

    private static boolean isQuiet(Book book) {
        return book.isStock() && !book.hasFollowers();
    }

    /** Displayed in full at its limit, and so on no watchlist. */
    private boolean restsPlainly(int order) {
        return orders.place(order) == Place.ON_BOOK
                && !Terms.has(orders.terms(order), Terms.ANY_INSTRUCTION)
                && orders.ranked(order) == orders.limit(order);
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
