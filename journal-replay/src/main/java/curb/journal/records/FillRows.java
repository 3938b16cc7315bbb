package curb.journal.records;

import curb.journal.ledger.Fill;
import curb.notation.Keywords;
import curb.notation.Times;
import curb.protocol.Money;
import curb.protocol.NewYork;
import curb.protocol.Prices;
import curb.sbe.OrderSide;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Fills as rows of text. A statement may have millions, so this spares what work it can. */
final class FillRows {
    static final List<String> HEADINGS = List.of(
            "time",
            "member",
            ">order",
            ">trade",
            "side",
            ">quantity",
            "symbol",
            ">price",
            ">cash",
            ">fee",
            "kind",
            "note");

    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);
    private static final long MICROSECOND_NS = 1000;
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.", Locale.ROOT);

    private final Map<OrderSide, String> sides = new EnumMap<>(OrderSide.class);
    private final Map<Fill.Kind, String> kinds = new EnumMap<>(Fill.Kind.class);
    private final StringBuilder number = new StringBuilder();
    private long second = Long.MIN_VALUE;
    private String secondText = "";

    List<String> cells(Fill fill) {
        return List.of(
                time(fill.timeNs()),
                fill.member(),
                Long.toString(fill.orderId()),
                fill.tradeId() == 0 ? "" : Long.toString(fill.tradeId()),
                sides.computeIfAbsent(fill.side(), Keywords::of),
                Long.toString(fill.quantity()),
                fill.symbol(),
                dollars(1, fill.price()),
                dollars(-fill.signedQuantity() * fill.multiplier(), fill.price()),
                dollars(fill.quantity(), fill.rate()),
                kinds.computeIfAbsent(fill.kind(), Keywords::of),
                fill.isBusted() ? "busted " + Times.format(fill.bustedNs()) : fill.venue());
    }

    /** New York's, to the microsecond. */
    String time(long timeNs) {
        if (timeNs / SECOND_NS != second) {
            second = timeNs / SECOND_NS;
            secondText = NewYork.at(timeNs).format(SECONDS);
        }
        return secondText
                + Long.toString((SECOND_NS + timeNs % SECOND_NS) / MICROSECOND_NS)
                        .substring(1);
    }

    /** Of {@code count x price}, as {@link Money#format} writes them. */
    private String dollars(long count, long price) {
        long whole = Money.dollars(count, price);
        int fraction = Money.tenThousandths(count, price);
        number.setLength(0);
        if (whole < 0 || fraction < 0) {
            number.append('-');
        }
        int point = number.append(Math.abs(whole)).length();
        // The leading 1 keeps the fraction's zeros, and then gives its place to the point.
        number.append(Prices.DOLLAR + Math.abs(fraction)).setCharAt(point, '.');
        return number.substring(0, number.length() - (fraction % 100 == 0 ? 2 : fraction % 10 == 0 ? 1 : 0));
    }
}
