package curb.journal.records;

import curb.journal.ledger.Fill;
import curb.protocol.records.Position;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** One member's positions and bill for a period. Its fills may be too many to hold, so they are streamed apart. */
public record Statement(String member, List<Line> lines, List<Charge> bill) {

    /** A position as the period began and as it ended. The amounts here are the period's own, less any busts in it. */
    public record Line(Position opening, Position closing) {
        public long bought() {
            return closing.bought() - opening.bought();
        }

        public long sold() {
            return closing.sold() - opening.sold();
        }

        /** The shares that splits added, or took away. */
        public long split() {
            return closing.quantity() - opening.quantity() - bought() + sold();
        }

        public BigDecimal cash() {
            return closing.cash().subtract(opening.cash());
        }

        public BigDecimal realised() {
            return closing.realised().subtract(opening.realised());
        }

        public BigDecimal netFees() {
            return closing.netFees().subtract(opening.netFees());
        }

        /** Flat throughout, with nothing traded. */
        boolean isDormant() {
            return opening.quantity() == 0
                    && closing.quantity() == 0
                    && bought() == 0
                    && sold() == 0
                    && cash().signum() == 0
                    && netFees().signum() == 0;
        }
    }

    /**
     * A line of the bill.
     *
     * @param refund whether it gives back what an earlier period was charged, for trades since busted
     * @param rate for each share or contract; negative for a rebate
     */
    public record Charge(Fill.Kind kind, boolean refund, long rate, long quantity) {
        /** What the member owes; negative if it is owed. */
        public BigDecimal amount() {
            return Position.value(refund ? -quantity : quantity, 1, rate);
        }
    }

    /** What the member owes for the period: fees less rebates. */
    public BigDecimal netFees() {
        return sum(bill, Charge::amount);
    }

    /** In the period. */
    public BigDecimal realised() {
        return sum(lines, Line::realised);
    }

    /** At its end. */
    public BigDecimal unrealised() {
        return sum(lines, line -> line.closing.unrealised());
    }

    static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> amount) {
        return items.stream().map(amount).reduce(Position.NO_DOLLARS, BigDecimal::add);
    }
}
