package curb.journal.ledger;

import curb.protocol.Prices;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A stock or a series: something that can be held. A strategy is held as its legs. */
public final class Instrument {
    private final int id;
    private final int multiplier;
    private String symbol;
    private long mark = Prices.NONE;
    private boolean replayed;

    Instrument(int id, String symbol, int multiplier) {
        this.id = id;
        this.symbol = symbol;
        this.multiplier = multiplier;
    }

    static Instrument read(DataInput in) throws IOException {
        Instrument instrument = new Instrument(in.readInt(), in.readUTF(), in.readInt());
        instrument.mark = in.readLong();
        instrument.replayed = in.readBoolean();
        return instrument;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(id);
        out.writeUTF(symbol);
        out.writeInt(multiplier);
        out.writeLong(mark);
        out.writeBoolean(replayed);
    }

    public int id() {
        return id;
    }

    /** The latest; a series' is its OSI symbol. */
    public String symbol() {
        return symbol;
    }

    public int multiplier() {
        return multiplier;
    }

    public boolean isOption() {
        return multiplier > 1;
    }

    /** Whether a recorded order (H1) has traded in it. */
    public boolean isReplayed() {
        return replayed;
    }

    void noteReplayed() {
        replayed = true;
    }

    void rename(String newSymbol) {
        symbol = newSymbol;
    }

    /** The price that positions are valued at. There is one from the first fill on. */
    long mark() {
        return mark;
    }

    void mark(long price) {
        mark = price;
    }

    /** For a price that is no sale, and is only better than none. */
    void markIfUnmarked(long price) {
        mark = mark == Prices.NONE ? price : mark;
    }

    /** Restates the mark, to the nearest $0.0001 that is a price. */
    void split(int newShares, int oldShares) {
        if (mark != Prices.NONE) {
            mark = Math.max(1, Math.min(Prices.MAX, (mark * oldShares + newShares / 2) / newShares));
        }
    }
}
