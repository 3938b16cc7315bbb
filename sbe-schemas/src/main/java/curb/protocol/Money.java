package curb.protocol;

import curb.sbe.MoneyDecoder;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The value of a fill, which may be more than a price can hold. */
public final class Money {
    private Money() {}

    /** The whole dollars of {@code amount x price}. The amount is shares, or contracts times their multiplier. */
    public static long dollars(long amount, long price) {
        return amount * (price / Prices.DOLLAR) + amount * (price % Prices.DOLLAR) / Prices.DOLLAR;
    }

    /** What {@link #dollars} leaves over. */
    public static int tenThousandths(long amount, long price) {
        return (int) (amount * (price % Prices.DOLLAR) % Prices.DOLLAR);
    }

    public static BigDecimal of(MoneyDecoder money) {
        return BigDecimal.valueOf(money.dollars()).add(BigDecimal.valueOf(money.tenThousandths(), 4));
    }

    /** With two to four decimals. */
    public static String format(BigDecimal dollars) {
        return dollars.setScale(Math.max(2, dollars.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY)
                .toPlainString();
    }
}
