package curb.journal.records;

import curb.journal.ledger.Instrument;
import curb.protocol.Money;
import curb.protocol.Prices;
import curb.protocol.records.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** One instrument's trades on our books in a day, at any hour. Busted trades and stock legs are not among them. */
final class DayPrices {
    static final List<String> HEADINGS =
            List.of("symbol", ">open", ">high", ">low", ">close", ">official_close", ">volume", ">vwap", ">trades");

    final Instrument instrument;
    long volume;
    long officialClose = Prices.NONE;

    /** Before any multiplier. */
    BigDecimal value = Position.NO_DOLLARS;

    private long open = Prices.NONE;
    private long high = Prices.NONE;
    private long low = Prices.NONE;
    private long close = Prices.NONE;
    private long trades;

    DayPrices(Instrument instrument) {
        this.instrument = instrument;
    }

    void add(long quantity, long price) {
        boolean first = trades++ == 0;
        open = first ? price : open;
        high = first ? price : Math.max(high, price);
        low = first ? price : Math.min(low, price);
        close = price;
        volume += quantity;
        value = value.add(Position.value(quantity, 1, price));
    }

    List<String> cells() {
        return List.of(
                instrument.symbol(),
                cell(open),
                cell(high),
                cell(low),
                cell(close),
                cell(officialClose),
                Long.toString(volume),
                volume == 0
                        ? ""
                        : Money.format(value.divide(BigDecimal.valueOf(volume), Position.SCALE, RoundingMode.HALF_UP)),
                Long.toString(trades));
    }

    private static String cell(long price) {
        return price == Prices.NONE ? "" : Prices.format(price);
    }
}
