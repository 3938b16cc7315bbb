package curb.matcher.model;

import curb.protocol.Prices;
import curb.protocol.Series;
import java.util.Set;

/** O1 and O2. */
final class OptionSeries extends Instrument {
    final Series terms;
    final Instrument underlying;
    final long expiryNs;

    /** Set after the timers that are due at {@link #expiryNs} (C9). */
    boolean expired;

    OptionSeries(int id, Series terms, Instrument underlying, long expiryNs, Set<String> selfHelp) {
        super(id, terms.symbol(), selfHelp);
        this.terms = terms;
        this.underlying = underlying;
        this.expiryNs = expiryNs;
    }

    long tickAt(long price) {
        boolean cheap = price < 3 * Prices.DOLLAR;
        return Prices.CENT
                * switch (terms.ticks()) {
                    case NICKEL -> cheap ? 5 : 10;
                    case PENNY -> cheap ? 1 : 5;
                    default -> 1;
                };
    }

    @Override
    int multiplier() {
        return terms.mini() ? 10 : 100;
    }

    @Override
    boolean isHalted() {
        return halted || underlying.halted;
    }

    @Override
    boolean isExpired() {
        return expired;
    }
}
