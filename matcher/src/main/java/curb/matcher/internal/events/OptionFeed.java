package curb.matcher.internal.events;

import curb.matcher.internal.book.Auction;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.SeriesBook;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.StrategyBook;
import curb.protocol.Leg;
import curb.sbe.AuctionEndedEncoder;
import curb.sbe.AuctionStartedEncoder;
import curb.sbe.BookSide;
import curb.sbe.CrossRequestedEncoder;
import curb.sbe.LegTradeEncoder;
import curb.sbe.SeriesListedEncoder;
import curb.sbe.StrategyListedEncoder;
import org.agrona.concurrent.UnsafeBuffer;

/** The public events of sections O and C. */
public final class OptionFeed {
    private final Feed feed;
    private final UnsafeBuffer bytes;

    private final SeriesListedEncoder seriesListed = new SeriesListedEncoder();
    private final StrategyListedEncoder strategyListed = new StrategyListedEncoder();
    private final LegTradeEncoder legTrade = new LegTradeEncoder();
    private final AuctionStartedEncoder auctionStarted = new AuctionStartedEncoder();
    private final AuctionEndedEncoder auctionEnded = new AuctionEndedEncoder();
    private final CrossRequestedEncoder crossRequested = new CrossRequestedEncoder();

    public OptionFeed(Feed feed) {
        this.feed = feed;
        this.bytes = feed.bytes();
    }

    public void listed(SeriesBook series) {
        seriesListed
                .wrap(bytes, feed.start(SeriesListedEncoder.TEMPLATE_ID, SeriesListedEncoder.BLOCK_LENGTH))
                .instrumentId(series.id());
        series.terms().encode(seriesListed.series());
    }

    public void listed(StrategyBook strategy) {
        strategyListed
                .wrap(bytes, feed.start(StrategyListedEncoder.TEMPLATE_ID, StrategyListedEncoder.BLOCK_LENGTH))
                .instrumentId(strategy.id())
                .name(strategy.name());
        Leg.encode(strategy.legs(), strategyListed.legs());
    }

    public void legTrade(Book leg, long tradeId, int quantity, long price) {
        legTrade.wrap(bytes, feed.start(LegTradeEncoder.TEMPLATE_ID, LegTradeEncoder.BLOCK_LENGTH))
                .instrumentId(leg.id())
                .tradeId(tradeId)
                .price(price)
                .quantity(quantity);
    }

    public void auctionStarted(StrategyBook strategy) {
        Auction auction = strategy.auction();
        auctionStarted
                .wrap(bytes, feed.start(AuctionStartedEncoder.TEMPLATE_ID, AuctionStartedEncoder.BLOCK_LENGTH))
                .instrumentId(strategy.id())
                .price(auction.price())
                .endNs(auction.endNs())
                .quantity(auction.quantity())
                .side(auction.side() == Side.BUY ? BookSide.BID : BookSide.ASK);
    }

    public void auctionEnded(StrategyBook strategy) {
        auctionEnded
                .wrap(bytes, feed.start(AuctionEndedEncoder.TEMPLATE_ID, AuctionEndedEncoder.BLOCK_LENGTH))
                .instrumentId(strategy.id());
    }

    public void crossRequested(SeriesBook series) {
        crossRequested
                .wrap(bytes, feed.start(CrossRequestedEncoder.TEMPLATE_ID, CrossRequestedEncoder.BLOCK_LENGTH))
                .instrumentId(series.id());
    }
}
