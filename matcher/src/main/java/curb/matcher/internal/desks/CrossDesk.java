package curb.matcher.internal.desks;

import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.basics.Parameters;
import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.SeriesBook;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.OptionFeed;
import curb.matcher.internal.events.Reports;
import curb.protocol.VenueSettings;
import curb.sbe.Capacity;
import curb.sbe.CrossDecoder;
import curb.sbe.Flag;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.OrderTermsEncoder;
import curb.sbe.Reason;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/** O5: accepts or rejects the two sides of a customer cross together, and asks the market. */
final class CrossDesk {
    private final State state;
    private final OrderChecks checks;
    private final OpenOrders openOrders;
    private final Parameters parameters;
    private final Reports reports;
    private final OptionFeed feed;
    private final UnsafeBuffer scratch = new UnsafeBuffer(new byte[OrderTermsEncoder.ENCODED_LENGTH]);
    private final OrderTermsEncoder encoder = new OrderTermsEncoder().wrap(scratch, 0);
    private final OrderTermsDecoder terms = new OrderTermsDecoder().wrap(scratch, 0);

    CrossDesk(
            State state,
            OrderChecks checks,
            OpenOrders openOrders,
            Parameters parameters,
            Reports reports,
            OptionFeed feed) {
        this.state = state;
        this.checks = checks;
        this.openOrders = openOrders;
        this.parameters = parameters;
        this.reports = reports;
        this.feed = feed;
    }

    void enter(Account member, CrossDecoder cross) {
        long buyId = cross.request().requestId();
        Reason reason = check(member, cross);
        answer(member, cross, buyId, reason);
        answer(member, cross, -buyId, reason);
        if (reason == null) {
            feed.crossRequested((SeriesBook) state.books().get(cross.instrumentId()));
            long dueNs = state.clock().nowNs() + parameters.get(VenueSettings.Key.CROSS_EXPOSURE);
            state.timers().start(dueNs, cross.instrumentId(), member.id(), buyId);
        }
    }

    private @Nullable Reason check(Account member, CrossDecoder cross) {
        if (!state.books().isListed(cross.instrumentId())) {
            return Reason.UNKNOWN_SYMBOL;
        }
        Book book = state.books().get(cross.instrumentId());
        if (!member.isFloor() || !(book instanceof SeriesBook)) {
            return Reason.NOT_ALLOWED;
        }
        Reason reason = checks.check(member, book, Terms.of(describe(cross, true)), cross.quantity(), cross.price());
        return reason != null ? reason : openOrders.refusalOf(member, 2);
    }

    private void answer(Account member, CrossDecoder cross, long orderId, @Nullable Reason reason) {
        describe(cross, orderId > 0);
        if (reason != null) {
            reports.rejected(orderId, terms, reason);
            return;
        }
        reports.accepted(orderId, terms);
        int packed = Terms.of(terms) | Terms.CROSS | (cross.rest() == Flag.ON ? Terms.REST : 0);
        int order = openOrders.open(
                member, orderId, state.books().get(cross.instrumentId()), packed, cross.quantity(), Integer.MAX_VALUE);
        openOrders.receive(order, cross.price());
    }

    /** One side, as a customer's day order. */
    private OrderTermsDecoder describe(CrossDecoder cross, boolean buy) {
        encoder.price(cross.price())
                .instrumentId(cross.instrumentId())
                .quantity(cross.quantity())
                .side(buy ? OrderSide.BUY : OrderSide.SELL)
                .capacity(Capacity.CUSTOMER);
        int name =
                cross.offset() + (buy ? CrossDecoder.buyNameEncodingOffset() : CrossDecoder.sellNameEncodingOffset());
        scratch.putBytes(OrderTermsEncoder.nameEncodingOffset(), cross.buffer(), name, OrderTermsEncoder.nameLength());
        return terms;
    }
}
