package curb.journal.ledger;

import static curb.protocol.records.Position.NO_DOLLARS;

import curb.protocol.records.Position;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * What one member has of one instrument, at average cost. Only the share of the cost that a closing fill takes is ever
 * rounded, and what it leaves stays in the cost, so realised and unrealised profit always add up exactly.
 */
final class Holding {
    /** Splits upon splits could pass what a long holds. Any more shares are paid for, as a fraction is. */
    private static final BigDecimal MOST_SHARES = BigDecimal.valueOf(Long.MAX_VALUE / 2);

    private final Instrument instrument;
    private long quantity;
    private long bought;
    private long sold;
    private BigDecimal cash = NO_DOLLARS;
    private BigDecimal cashInLieu = NO_DOLLARS;
    private BigDecimal cost = NO_DOLLARS;
    private BigDecimal fees = NO_DOLLARS;
    private BigDecimal rebates = NO_DOLLARS;

    Holding(Instrument instrument) {
        this.instrument = instrument;
    }

    static Holding read(Instrument instrument, DataInput in) throws IOException {
        Holding holding = new Holding(instrument);
        holding.quantity = in.readLong();
        holding.bought = in.readLong();
        holding.sold = in.readLong();
        holding.cash = new BigDecimal(in.readUTF());
        holding.cashInLieu = new BigDecimal(in.readUTF());
        holding.cost = new BigDecimal(in.readUTF());
        holding.fees = new BigDecimal(in.readUTF());
        holding.rebates = new BigDecimal(in.readUTF());
        return holding;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(quantity);
        out.writeLong(bought);
        out.writeLong(sold);
        for (BigDecimal amount : List.of(cash, cashInLieu, cost, fees, rebates)) {
            out.writeUTF(amount.toPlainString());
        }
    }

    void add(Fill fill) {
        long change = fill.signedQuantity();
        long closed = quantity > 0 == fill.isBuy() ? 0 : Math.min(fill.quantity(), Math.abs(quantity));
        if (closed > 0) {
            cost = cost.subtract(share(cost, BigDecimal.valueOf(closed), BigDecimal.valueOf(Math.abs(quantity))));
        }
        if (closed < fill.quantity()) {
            long opened = fill.isBuy() ? change - closed : change + closed;
            cost = cost.add(Position.value(opened, fill.multiplier(), fill.price()));
        }
        quantity += change;
        bought += Math.max(change, 0);
        sold += Math.max(-change, 0);
        cash = cash.add(fill.cash());
        if (fill.rate() > 0) {
            fees = fees.add(fill.fee());
        } else {
            rebates = rebates.subtract(fill.fee());
        }
    }

    /** Before the mark is restated. A fraction of a share is closed at the mark. */
    void split(int newShares, int oldShares) {
        if (quantity == 0) {
            return;
        }
        // Counted in parts, of which an old share has newShares and a new one oldShares.
        BigDecimal perOldShare = BigDecimal.valueOf(newShares);
        BigDecimal perNewShare = BigDecimal.valueOf(oldShares);
        BigDecimal parts = BigDecimal.valueOf(quantity).multiply(perOldShare);
        BigDecimal whole =
                parts.divide(perNewShare, 0, RoundingMode.DOWN).min(MOST_SHARES).max(MOST_SHARES.negate());
        BigDecimal over = parts.subtract(whole.multiply(perNewShare));
        cashInLieu = cashInLieu.add(share(Position.value(1, 1, instrument.mark()), over, perOldShare));
        cost = cost.subtract(share(cost, over, parts));
        quantity = whole.longValueExact();
    }

    Position position(String member) {
        return new Position(
                member,
                instrument.id(),
                instrument.symbol(),
                instrument.multiplier(),
                quantity,
                bought,
                sold,
                instrument.mark(),
                cash,
                cashInLieu,
                cost,
                fees,
                rebates);
    }

    private static BigDecimal share(BigDecimal amount, BigDecimal part, BigDecimal whole) {
        return amount.multiply(part).divide(whole, Position.SCALE, RoundingMode.HALF_EVEN);
    }
}
