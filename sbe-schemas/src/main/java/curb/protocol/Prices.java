package curb.protocol;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Prices are exact counts of $0.0001. */
public final class Prices {
    public static final long NONE = Long.MIN_VALUE;
    public static final long CENT = 100;
    public static final long DOLLAR = 10_000;
    /** $9,999,999.99, the highest limit. */
    public static final long MAX = 10_000_000 * DOLLAR - CENT;

    private static final int DECIMALS = 4;
    /** On each side of the point. */
    private static final int MOST_DIGITS = 30;

    private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

    private Prices() {}

    /** Reads dollars, such as {@code 10.12}. An amount too large to hold becomes the largest, which no rule accepts. */
    public static long parse(String dollars) {
        BigDecimal count = decimal(dollars).movePointRight(DECIMALS);
        if (count.scale() > 0 && count.stripTrailingZeros().scale() > 0) {
            throw new CurbException(Ascii.quote(dollars) + " is finer than $0.0001");
        }
        return count.toBigInteger().min(LARGEST).max(LARGEST.negate()).longValue();
    }

    /** Reads dollars, of any size. */
    public static BigDecimal decimal(String dollars) {
        if (!isDecimal(dollars)) {
            throw new CurbException(Ascii.quote(dollars) + " is not a price; write dollars, such as 10.12");
        }
        return new BigDecimal(dollars);
    }

    /** Dollars with two to four decimals, or {@code -} for {@link #NONE}. */
    public static String format(long price) {
        if (price == NONE) {
            return "-";
        }
        int unusedDigits = price % CENT == 0 ? 2 : price % 10 == 0 ? 1 : 0;
        String text = BigDecimal.valueOf(price, DECIMALS).toPlainString();
        return text.substring(0, text.length() - unusedDigits);
    }

    /** As {@link #parse}, with the word {@code none} for {@link #NONE}. */
    public static long parseOrNone(String word) {
        return word.equals("none") ? NONE : parse(word);
    }

    public static String formatOrNone(long price) {
        return price == NONE ? "none" : format(price);
    }

    /** One side of a quote: {@code 10.12x100}, or {@code -}. */
    public static String format(long price, long size) {
        return price == NONE ? "-" : format(price) + "x" + size;
    }

    /** Digits, with a sign and a point or without. BigDecimal would also take exponents, and other scripts' digits. */
    private static boolean isDecimal(String text) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int point = text.indexOf('.');
        int before = (point < 0 ? text.length() : point) - start;
        int after = point < 0 ? 0 : text.length() - point - 1;
        boolean fits = before + after > 0 && before <= MOST_DIGITS && after <= MOST_DIGITS;
        for (int i = start; fits && i < text.length(); i++) {
            fits = i == point || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
        }
        return fits;
    }
}
