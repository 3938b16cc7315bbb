package curb.notation;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Prices;

/** One side of a quote: {@code 10.12x100}, or {@code -} for none. */
public record QuoteSide(long price, long size) {
    public static final QuoteSide NONE = new QuoteSide(Prices.NONE, 0);

    public static QuoteSide parse(String word) {
        if (word.equals("-")) {
            return NONE;
        }
        int x = Ascii.lower(word).indexOf('x');
        if (x < 0) {
            throw new CurbException(Ascii.quote(word) + " is not a quote; write PRICExSIZE, or - for none");
        }
        return new QuoteSide(Prices.parse(word.substring(0, x)), Words.integer(word.substring(x + 1)));
    }

    @Override
    public String toString() {
        return Prices.format(price, size);
    }
}
