package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One book's resting orders and protected quotes (S1). It is a stock unless it is of a subclass. */
sealed class Instrument permits OptionSeries, Strategy {
    /** Our copy of one side of a venue's quote. A new quote is a new object, even at the same price. */
    static final class AwaySide {
        final String venue;
        final Side side;
        final long price;
        long size;

        AwaySide(String venue, Side side, long price, long size) {
            this.venue = venue;
            this.side = side;
            this.price = price;
            this.size = size;
        }
    }

    record Nbbo(long bid, long offer) {
        long of(Side side) {
            return side == Side.BUY ? bid : offer;
        }

        boolean crossed() {
            return bid != NONE && offer != NONE && bid > offer;
        }

        boolean locked() {
            return bid != NONE && bid == offer;
        }
    }

    final int id;
    final String symbol;

    /** Both sides, in no order. */
    final List<Order> book = new ArrayList<>();

    /** In time order. */
    final List<Order> routePegs = new ArrayList<>();

    final List<AwaySide> awaySides = new ArrayList<>();
    boolean halted;
    boolean primaryOpen = true;
    boolean priceTest;
    long low = NONE;
    long high = NONE;
    List<Long> lastQuote = List.of(NONE, 0L, NONE, 0L, NONE, NONE);

    private final Set<String> selfHelp;

    Instrument(int id, String symbol, Set<String> selfHelp) {
        this.id = id;
        this.symbol = symbol;
        this.selfHelp = selfHelp;
    }

    boolean isStock() {
        return getClass() == Instrument.class;
    }

    int multiplier() {
        return 1;
    }

    boolean isHalted() {
        return halted;
    }

    boolean isExpired() {
        return false;
    }

    /** In ten-thousandths of a dollar. */
    BigInteger value(long quantity, long price) {
        return BigInteger.valueOf(quantity * multiplier()).multiply(BigInteger.valueOf(price));
    }

    void noteSale(long price) {
        low = Side.SELL.bolder(low, price);
        high = Side.BUY.bolder(high, price);
    }

    /** B2. */
    void forgetTheDay() {
        awaySides.clear();
        low = NONE;
        high = NONE;
    }

    boolean isProtected(AwaySide quote) {
        return quote.size > 0 && !selfHelp.contains(quote.venue);
    }

    long away(Side side) {
        long best = NONE;
        for (AwaySide quote : awaySides) {
            if (quote.side == side && isProtected(quote)) {
                best = side.bolder(best, quote.price);
            }
        }
        return best;
    }

    long bestShown(Side side) {
        long best = NONE;
        for (Order order : book) {
            if (order.side == side && order.displayed > 0) {
                best = side.bolder(best, order.shown);
            }
        }
        return best;
    }

    long bestRanked(Side side) {
        long best = NONE;
        for (Order order : book) {
            if (order.side == side) {
                best = side.bolder(best, order.ranked);
            }
        }
        return best;
    }

    long displayedAt(Side side, long price) {
        long size = 0;
        for (Order order : book) {
            if (order.side == side && order.shown == price) {
                size += order.displayed;
            }
        }
        return size;
    }

    long national(Side side) {
        return side.bolder(bestShown(side), away(side));
    }

    Nbbo nbbo() {
        return new Nbbo(national(Side.BUY), national(Side.SELL));
    }

    /** The fields of a {@code Quote}, after the instrument. */
    List<Long> quote() {
        long bid = bestShown(Side.BUY);
        long ask = bestShown(Side.SELL);
        Nbbo nbbo = nbbo();
        return List.of(bid, displayedAt(Side.BUY, bid), ask, displayedAt(Side.SELL, ask), nbbo.bid(), nbbo.offer());
    }
}
