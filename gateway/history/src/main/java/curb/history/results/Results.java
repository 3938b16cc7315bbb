package curb.history.results;

import curb.protocol.Prices;
import curb.protocol.records.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * What came of a replay. Counts are of the chosen part. A price that there is none of is {@link Prices#NONE}.
 *
 * @param trades on our book, whether or not a member was in them
 * @param whole false if the user stopped it
 */
public record Results(
        long startNs,
        long endNs,
        boolean whole,
        long messages,
        long trades,
        long shares,
        List<Stock> stocks,
        List<Member> members) {
    /** How many seconds after each fill the price is noted. */
    public static final List<Integer> HORIZONS = List.of(1, 10, 60);

    /** A book as the replay left it. */
    public record Stock(String symbol, long resting, long bid, long ask) {}

    /**
     * One of a member's fills.
     *
     * @param ahead the shares before the order at its price when it joined the queue; 0 if it took liquidity
     * @param later the midpoint at each of the {@link #HORIZONS}; none where the replay had ended by then
     */
    public record Fill(curb.journal.ledger.Fill trade, String order, long ahead, List<Long> later) {}

    /** Profit after fees, with positions at the last sale. */
    public record Sample(long timeNs, BigDecimal profit) {}

    public record Member(String name, List<Position> positions, List<Fill> fills, List<Sample> profitOverTime) {
        public long bought() {
            return positions.stream().mapToLong(Position::bought).sum();
        }

        public long sold() {
            return positions.stream().mapToLong(Position::sold).sum();
        }

        /** Dollars received less dollars paid, before fees. */
        public BigDecimal cash() {
            return total(positions, Position::cash);
        }

        /** Less rebates. */
        public BigDecimal fees() {
            return total(positions, Position::netFees);
        }

        public BigDecimal profit() {
            return total(positions, Position::profit);
        }

        /** How far the price had moved the member's way, for each share, at the horizon of that index; or none. */
        public long markout(int horizon) {
            long shares = 0;
            double gain = 0;
            for (Fill fill : fills) {
                if (fill.later.get(horizon) != Prices.NONE) {
                    shares += fill.trade.quantity();
                    gain += (double) fill.trade.signedQuantity()
                            * (double) (fill.later.get(horizon) - fill.trade.price());
                }
            }
            return shares == 0 ? Prices.NONE : Math.round(gain / (double) shares);
        }
    }

    public long resting() {
        return stocks.stream().mapToLong(Stock::resting).sum();
    }

    static BigDecimal total(List<Position> positions, Function<Position, BigDecimal> amount) {
        return positions.stream().map(amount).reduce(Position.NO_DOLLARS, BigDecimal::add);
    }
}
