package curb.journal.ledger;

import curb.protocol.records.Position;
import curb.sbe.OrderSide;
import java.math.BigDecimal;

/**
 * One member's side of a trade in one stock or series. A complex order has a fill for each leg, and none of its own.
 *
 * @param tradeId 0 for a routed fill, which is another venue's trade
 * @param symbol as it was then
 * @param rate its fee for each share or contract, as a price; negative for a rebate
 * @param venue where a routed order was filled; otherwise empty
 * @param bustedNs when the trade was busted, or 0 if it stands
 */
public record Fill(
        long unit,
        long timeNs,
        long tradeId,
        String member,
        long orderId,
        int instrumentId,
        String symbol,
        int multiplier,
        OrderSide side,
        long quantity,
        long price,
        Kind kind,
        long rate,
        String venue,
        long bustedNs) {

    /** How it came about, which decides its fee. */
    public enum Kind {
        /** Shares that rested on our book. */
        ADDED("shares added"),
        /** Shares that were taken from it. */
        REMOVED("shares removed"),
        AUCTION("shares in auctions"),
        ROUTED("shares routed"),
        /** The shares of a stock-option order, which the designated broker executes. */
        STOCK_LEG("shares in stock legs"),
        /** Contracts, like the next two, by the order's capacity. */
        CUSTOMER("customer contracts"),
        FIRM("firm contracts"),
        MAKER("maker contracts");

        public final String billedAs;

        Kind(String billedAs) {
            this.billedAs = billedAs;
        }
    }

    public boolean isBuy() {
        return side == OrderSide.BUY;
    }

    public boolean isBusted() {
        return bustedNs != 0;
    }

    /** Negative for a sale. */
    public long signedQuantity() {
        return isBuy() ? quantity : -quantity;
    }

    /** In dollars; negative for a rebate. */
    public BigDecimal fee() {
        return Position.value(quantity, 1, rate);
    }

    /** The dollars received; negative for a purchase. */
    public BigDecimal cash() {
        return Position.value(-signedQuantity(), multiplier, price);
    }
}
