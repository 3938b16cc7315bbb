package curb.journal.surveillance;

import curb.journal.ledger.Instrument;
import curb.protocol.Prices;
import curb.sbe.Liquidity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One member takes most of a stock's volume in the last minutes and the closing auction, and the price goes its way.
 */
final class MarkingTheClose implements Detector {
    private static final class Stock {
        /** The last sale before the period; or failing that our first in it. */
        private long reference = Prices.NONE;

        private long last;
        private long volume;
    }

    private final Thresholds.Close thresholds;
    private final long closeNs;
    private final Map<Instrument, Stock> stocks = new HashMap<>();
    private final Map<Side, Evidence> taken = new LinkedHashMap<>();

    MarkingTheClose(Thresholds.Close thresholds, long closeNs) {
        this.thresholds = thresholds;
        this.closeNs = closeNs;
    }

    @Override
    public void onExecution(Execution execution) {
        Trader trader = execution.trader();
        if (execution.liquidity() != Liquidity.ADDED && !trader.instrument().isOption() && isInPeriod(execution.at())) {
            taken.computeIfAbsent(new Side(trader, execution.buys()), side -> new Evidence())
                    .add(execution.at(), execution.at(), execution.quantity(), () -> execution.at() + " " + execution);
        }
    }

    @Override
    public void onSale(Instrument instrument, long quantity, long price, Stamp at) {
        Stock stock = stocks.computeIfAbsent(instrument, first -> new Stock());
        if (isInPeriod(at) && quantity > 0) {
            stock.reference = stock.reference == Prices.NONE ? price : stock.reference;
            stock.last = price;
            stock.volume += quantity;
        } else if (at.timeNs() <= closeNs && stock.volume == 0) {
            stock.reference = price;
        }
    }

    @Override
    public void finish(Consumer<Alert> out) {
        taken.forEach((side, evidence) -> {
            Stock stock = stocks.get(side.trader().instrument());
            if (stock == null || stock.volume == 0) {
                return;
            }
            double share = 100.0 * evidence.quantity / stock.volume;
            double move = 100.0
                    * (side.buys() ? stock.last - stock.reference : stock.reference - stock.last)
                    / stock.reference;
            if (share >= thresholds.volumePercent() && move >= thresholds.movePercent()) {
                String summary = String.format(
                        Locale.ROOT,
                        "%s %d of the %d that traded into the close (%.0f%%),"
                                + " while the price went from %s to %s (%.2f%%)",
                        side.buys() ? "bought" : "sold",
                        evidence.quantity,
                        stock.volume,
                        share,
                        Prices.format(stock.reference),
                        Prices.format(stock.last),
                        move);
                out.accept(evidence.alert(Alert.Kind.MARKING_THE_CLOSE, side.trader(), summary));
            }
        });
    }

    private boolean isInPeriod(Stamp at) {
        return at.timeNs() <= closeNs && closeNs - at.timeNs() <= thresholds.periodNs();
    }
}
