package curb.matcher.internal.events;

import curb.protocol.TradeRecord;
import curb.sbe.BustedEncoder;
import curb.sbe.TradeBustedEncoder;

/** The events of a bust: one for each side, and one for the public. */
public final class BustReports {
    private final Reports reports;
    private final Feed feed;

    public BustReports(Reports reports, Feed feed) {
        this.reports = reports;
        this.feed = feed;
    }

    public void busted(TradeRecord trade, int buyerId, int sellerId) {
        tell(buyerId, trade.buyOrderId(), trade);
        tell(sellerId, trade.sellOrderId(), trade);
        new TradeBustedEncoder()
                .wrap(feed.bytes(), feed.start(TradeBustedEncoder.TEMPLATE_ID, TradeBustedEncoder.BLOCK_LENGTH))
                .instrumentId(trade.instrumentId())
                .tradeId(trade.tradeId())
                .price(trade.price())
                .quantity(trade.quantity());
    }

    private void tell(int accountId, long orderId, TradeRecord trade) {
        new BustedEncoder()
                .wrap(reports.bytes(), reports.start(BustedEncoder.TEMPLATE_ID, BustedEncoder.BLOCK_LENGTH, accountId))
                .orderId(orderId)
                .tradeId(trade.tradeId())
                .price(trade.price())
                .quantity(trade.quantity())
                .instrumentId(trade.instrumentId());
    }
}
