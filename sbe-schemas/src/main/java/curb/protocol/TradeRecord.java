package curb.protocol;

import curb.sbe.BustTradeDecoder;
import curb.sbe.BustTradeEncoder;

/** One of our trades, as a bust must describe it. */
public record TradeRecord(
        long tradeId,
        long timeNs,
        int instrumentId,
        long price,
        long quantity,
        String buyer,
        long buyOrderId,
        String seller,
        long sellOrderId) {
    public static TradeRecord of(BustTradeDecoder bust) {
        return new TradeRecord(
                bust.tradeId(),
                bust.tradeTimeNs(),
                bust.instrumentId(),
                bust.price(),
                bust.quantity(),
                bust.buyer(),
                bust.buyOrderId(),
                bust.seller(),
                bust.sellOrderId());
    }

    BustTradeEncoder encode(BustTradeEncoder bust) {
        return bust.tradeId(tradeId)
                .tradeTimeNs(timeNs)
                .instrumentId(instrumentId)
                .price(price)
                .quantity(quantity)
                .buyer(Ascii.MEMBER.require(buyer))
                .buyOrderId(buyOrderId)
                .seller(Ascii.MEMBER.require(seller))
                .sellOrderId(sellOrderId);
    }
}
