package curb.journal.records;

import static java.util.Objects.requireNonNull;

import curb.journal.ledger.Fill;
import curb.notation.Keywords;
import curb.protocol.Money;
import curb.protocol.Prices;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins the buyer's fill and the seller's into the one trade that goes to clearing. A spread gives one for each leg.
 */
final class Clearing {
    static final List<String> HEADINGS = List.of(
            ">trade",
            "time",
            "symbol",
            ">quantity",
            ">price",
            ">value",
            "buyer",
            ">buy_order",
            "seller",
            ">sell_order",
            "sale",
            "kind");

    /** In a replay, one side may be a recorded order, which is nobody's. */
    record Trade(@Nullable Fill buy, @Nullable Fill sell) {
        Fill either() {
            return buy != null ? buy : requireNonNull(sell);
        }

        List<String> cells(FillRows rows) {
            Fill fill = either();
            return List.of(
                    Long.toString(fill.tradeId()),
                    rows.time(fill.timeNs()),
                    fill.symbol(),
                    Long.toString(fill.quantity()),
                    Prices.format(fill.price()),
                    Money.format(fill.cash().abs()),
                    buy == null ? "" : buy.member(),
                    buy == null ? "" : Long.toString(buy.orderId()),
                    sell == null ? "" : sell.member(),
                    sell == null ? "" : Long.toString(sell.orderId()),
                    sell == null ? "" : Keywords.of(sell.side()),
                    switch (fill.kind()) {
                        case AUCTION, STOCK_LEG -> Keywords.of(fill.kind());
                        default -> fill.multiplier() > 1 ? "option" : "stock";
                    });
        }
    }

    private final Consumer<Trade> out;
    private final Map<Integer, Fill> unmatched = new LinkedHashMap<>();
    private long tradeId;

    Clearing(Consumer<Trade> out) {
        this.out = out;
    }

    /** A routed fill is the other venue's to clear. */
    void add(Fill fill) {
        if (fill.kind() == Fill.Kind.ROUTED) {
            return;
        }
        if (fill.tradeId() != tradeId) {
            flush();
            tradeId = fill.tradeId();
        }
        Fill other = unmatched.get(fill.instrumentId());
        if (other != null && other.isBuy() != fill.isBuy()) {
            unmatched.remove(fill.instrumentId());
            out.accept(fill.isBuy() ? new Trade(fill, other) : new Trade(other, fill));
        } else {
            unmatched.put(fill.instrumentId(), fill);
        }
    }

    /** Gives up on the fills that are still waiting for their other side. */
    void flush() {
        unmatched.values().forEach(fill -> out.accept(fill.isBuy() ? new Trade(fill, null) : new Trade(null, fill)));
        unmatched.clear();
    }
}
