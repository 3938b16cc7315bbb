package curb.matcher.internal.events;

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

    private final FeedHeaderEncoder header = new FeedHeaderEncoder();
    private final ListedEncoder listed = new ListedEncoder();
    private final StatusEncoder status = new StatusEncoder();
    private final PhaseChangedEncoder phaseChanged = new PhaseChangedEncoder();
    private final QuoteEncoder quote = new QuoteEncoder();
    private final TradeEncoder trade = new TradeEncoder();
    private final OrderShownEncoder shown = new OrderShownEncoder();
    private final OrderReducedEncoder reduced = new OrderReducedEncoder();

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

    public void listed(Book book, NameTable symbols) {
        int at = start(ListedEncoder.TEMPLATE_ID, ListedEncoder.BLOCK_LENGTH);
        listed.wrap(bytes, at).instrumentId(book.id()).leverage(book.leverage());
        symbols.copy(book.id(), bytes, at + ListedEncoder.symbolEncodingOffset());
    }

    public void status(Book book) {
        status.wrap(bytes, start(StatusEncoder.TEMPLATE_ID, StatusEncoder.BLOCK_LENGTH))
                .instrumentId(book.id())
                .halted(Frames.flag(book.isHalted()))
                .primaryOpen(Frames.flag(book.isPrimaryOpen()))
                .priceTest(Frames.flag(book.hasPriceTest()));
    }

    public void phase(Phase phase) {
        phaseChanged
                .wrap(bytes, start(PhaseChangedEncoder.TEMPLATE_ID, PhaseChangedEncoder.BLOCK_LENGTH))
                .phase(phase);
    }

    public void quote(Book book) {
        HalfBook bids = book.bids();
        HalfBook offers = book.offers();
        quote.wrap(bytes, start(QuoteEncoder.TEMPLATE_ID, QuoteEncoder.BLOCK_LENGTH))
                .instrumentId(book.id())
                .bid(Side.BUY.orNone(bids.bestShown()))
                .bidSize(bids.bestShownSize())
                .ask(Side.SELL.orNone(offers.bestShown()))
                .askSize(offers.bestShownSize())
                .nationalBid(Side.BUY.orNone(bids.national()))
                .nationalAsk(Side.SELL.orNone(offers.national()));
    }

    public void trade(Book book, long tradeId, int quantity, long price, long reference) {
        trade.wrap(bytes, start(TradeEncoder.TEMPLATE_ID, TradeEncoder.BLOCK_LENGTH))
                .instrumentId(book.id())
                .tradeId(tradeId)
                .price(price)
                .reference(reference)
                .quantity(quantity);
    }

    public void orderShown(int order) {
        shown.wrap(bytes, start(OrderShownEncoder.TEMPLATE_ID, OrderShownEncoder.BLOCK_LENGTH))
                .instrumentId(orders.instrument(order))
                .reference(orders.reference(order))
                .price(orders.shown(order))
                .quantity(orders.displayed(order))
                .side(orders.side(order) == Side.BUY ? BookSide.BID : BookSide.ASK);
    }

    public void orderReduced(int order) {
        reduced.wrap(bytes, start(OrderReducedEncoder.TEMPLATE_ID, OrderReducedEncoder.BLOCK_LENGTH))
                .instrumentId(orders.instrument(order))
                .reference(orders.reference(order))
                .quantity(orders.displayed(order));
    }

    private int start(int templateId, int blockLength) {
        int at = out.claimMessage(templateId, blockLength);
        sequence += step;
        header.wrap(bytes, at).sequence(sequence).timeNs(clock.nowNs());
        return at;
    }
}
