package curb.matcher.internal.events;

import static curb.matcher.internal.events.Fields.int32;
import static curb.matcher.internal.events.Fields.int64;
import static curb.matcher.internal.events.Fields.uint8;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.NameTable;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Side;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.BookSide;
import curb.sbe.FeedHeaderEncoder;
import curb.sbe.ListedEncoder;
import curb.sbe.OrderReducedEncoder;
import curb.sbe.OrderShownEncoder;
import curb.sbe.Phase;
import curb.sbe.PhaseChangedEncoder;
import curb.sbe.QuoteEncoder;
import curb.sbe.StatusEncoder;
import curb.sbe.TradeEncoder;
import org.agrona.concurrent.UnsafeBuffer;

/** Public events. They name no member, and show no more of an order than is displayed. */
public final class Feed {
    private final MessageBuffer out;
    private final UnsafeBuffer bytes;
    private final VenueClock clock;
    private final OrderStore orders;
    private final long step;
    private long sequence;

    private final ListedEncoder listed = new ListedEncoder();
    private final StatusEncoder status = new StatusEncoder();
    private final PhaseChangedEncoder phaseChanged = new PhaseChangedEncoder();

    private Feed(MessageBuffer out, VenueClock clock, OrderStore orders, long step) {
        this.out = out;
        this.bytes = out.buffer();
        this.clock = clock;
        this.orders = orders;
        this.step = step;
    }

    public static Feed live(MessageBuffer out, VenueClock clock, OrderStore orders) {
        return new Feed(out, clock, orders, 1);
    }

    /** For directories and snapshots, whose messages all have the sequence number 0. */
    public static Feed unsequenced(MessageBuffer out, VenueClock clock, OrderStore orders) {
        return new Feed(out, clock, orders, 0);
    }

    public long sequence() {
        return sequence;
    }

    public void resumeAfter(long lastSequence) {
        sequence = lastSequence;
    }

    public void listed(Book book, NameTable symbols) {
        int at = start(ListedEncoder.TEMPLATE_ID, ListedEncoder.BLOCK_LENGTH);
        listed.wrap(bytes, at).instrumentId(book.id()).leverage(book.leverage());
        symbols.copy(book.id(), bytes, at + ListedEncoder.symbolEncodingOffset());
    }

    public void status(Book book) {
        status.wrap(bytes, start(StatusEncoder.TEMPLATE_ID, StatusEncoder.BLOCK_LENGTH))
                .instrumentId(book.id())
                .halted(Frames.flag(book.hasOwnHalt()))
                .primaryOpen(Frames.flag(book.isPrimaryOpen()))
                .priceTest(Frames.flag(book.hasPriceTest()));
    }

    public void phase(Phase phase) {
        phaseChanged
                .wrap(bytes, start(PhaseChangedEncoder.TEMPLATE_ID, PhaseChangedEncoder.BLOCK_LENGTH))
                .phase(phase);
    }

    /** As its halves were last {@linkplain HalfBook#requote() requoted}. */
    public void quote(Book book) {
        long bid = book.bids().quotedPrice();
        long ask = book.offers().quotedPrice();
        long nationalBid = Math.max(bid, book.bids().away());
        long nationalAsk = Math.min(ask, book.offers().away());
        int at = start(QuoteEncoder.TEMPLATE_ID, QuoteEncoder.BLOCK_LENGTH);
        byte[] to = out.array();
        int32(to, at, QuoteEncoder.instrumentIdEncodingOffset(), book.id());
        int64(to, at, QuoteEncoder.bidEncodingOffset(), Side.BUY.onWire(bid));
        int64(to, at, QuoteEncoder.bidSizeEncodingOffset(), book.bids().quotedSize());
        int64(to, at, QuoteEncoder.askEncodingOffset(), Side.SELL.onWire(ask));
        int64(to, at, QuoteEncoder.askSizeEncodingOffset(), book.offers().quotedSize());
        int64(to, at, QuoteEncoder.nationalBidEncodingOffset(), Side.BUY.onWire(nationalBid));
        int64(to, at, QuoteEncoder.nationalAskEncodingOffset(), Side.SELL.onWire(nationalAsk));
    }

    public void trade(Book book, long tradeId, int quantity, long price, long reference) {
        int at = start(TradeEncoder.TEMPLATE_ID, TradeEncoder.BLOCK_LENGTH);
        byte[] to = out.array();
        int32(to, at, TradeEncoder.instrumentIdEncodingOffset(), book.id());
        int64(to, at, TradeEncoder.tradeIdEncodingOffset(), tradeId);
        int64(to, at, TradeEncoder.priceEncodingOffset(), price);
        int64(to, at, TradeEncoder.referenceEncodingOffset(), reference);
        int32(to, at, TradeEncoder.quantityEncodingOffset(), quantity);
    }

    public void orderShown(int order) {
        orderShown(
                orders.instrument(order),
                orders.reference(order),
                orders.side(order),
                orders.displayed(order),
                orders.shown(order));
    }

    public void orderShown(int instrumentId, long reference, Side side, int quantity, long price) {
        int at = start(OrderShownEncoder.TEMPLATE_ID, OrderShownEncoder.BLOCK_LENGTH);
        byte[] to = out.array();
        int32(to, at, OrderShownEncoder.instrumentIdEncodingOffset(), instrumentId);
        int64(to, at, OrderShownEncoder.referenceEncodingOffset(), reference);
        int64(to, at, OrderShownEncoder.priceEncodingOffset(), price);
        int32(to, at, OrderShownEncoder.quantityEncodingOffset(), quantity);
        uint8(to, at, OrderShownEncoder.sideEncodingOffset(), (side == Side.BUY ? BookSide.BID : BookSide.ASK).value());
    }

    public void orderReduced(int order) {
        orderReduced(orders.instrument(order), orders.reference(order), orders.displayed(order));
    }

    public void orderReduced(int instrumentId, long reference, int displayed) {
        int at = start(OrderReducedEncoder.TEMPLATE_ID, OrderReducedEncoder.BLOCK_LENGTH);
        byte[] to = out.array();
        int32(to, at, OrderReducedEncoder.instrumentIdEncodingOffset(), instrumentId);
        int64(to, at, OrderReducedEncoder.referenceEncodingOffset(), reference);
        int32(to, at, OrderReducedEncoder.quantityEncodingOffset(), displayed);
    }

    UnsafeBuffer bytes() {
        return bytes;
    }

    int start(int templateId, int blockLength) {
        int at = out.claimMessage(templateId, blockLength);
        sequence += step;
        byte[] to = out.array();
        int64(to, at, FeedHeaderEncoder.sequenceEncodingOffset(), sequence);
        int64(to, at, FeedHeaderEncoder.timeNsEncodingOffset(), clock.nowNs());
        return at;
    }
}
