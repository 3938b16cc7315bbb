package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.matcher.model.Strategy.Part;
import curb.protocol.Frames;
import curb.protocol.Leg;
import curb.protocol.NewYork;
import curb.protocol.Series;
import curb.sbe.Flag;
import curb.sbe.Reason;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Listing a series (O1, O2) and defining a strategy (C1). */
record Listings(Exchange exchange) {
    void list(Series terms) {
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        Instrument underlying = exchange.instrument(terms.underlyingId());
        long expiryNs = expiryOf(terms.symbol());
        if (expiryNs == NONE) {
            reasons.add(Reason.BAD_SYMBOL);
        } else if (expiryNs <= exchange.out.nowNs) {
            reasons.add(Reason.EXPIRED);
        }
        if (underlying == null) {
            reasons.add(Reason.UNKNOWN_SYMBOL);
        } else if (!underlying.isStock() || (terms.mini() && !exchange.miniUnderlyings.contains(underlying.symbol))) {
            exchange.reachedIf(underlying.isStock(), Corner.O2_MINI_NOT_ALLOWED);
            reasons.add(Reason.NOT_ALLOWED);
        }
        if (exchange.instruments.stream().anyMatch(each -> each.symbol.equals(terms.symbol()))) {
            reasons.add(Reason.NOT_ALLOWED);
        }
        if (!reasons.isEmpty()) {
            exchange.out.refuse(0, reasons);
            return;
        }
        int id = exchange.instruments.size() + 1;
        exchange.instruments.add(new OptionSeries(id, terms, underlying, expiryNs, exchange.selfHelp));
        exchange.out.publish("SeriesListed", id, terms);
    }

    void define(Account author, String name, int count, List<Leg> given) {
        List<Part> legs = given.stream()
                .map(leg -> new Part(exchange.instrument(leg.instrumentId()), leg.ratio()))
                .toList();
        List<Part> known = legs.stream().filter(leg -> leg.instrument() != null).toList();
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        if (author.blocked) {
            reasons.add(Reason.BLOCKED);
        }
        if (known.size() < legs.size()) {
            reasons.add(Reason.UNKNOWN_SYMBOL);
        }
        if (known.stream().anyMatch(leg -> leg.instrument().isExpired())) {
            reasons.add(Reason.EXPIRED);
        }
        if (count < 2 || count > 6 || !isWellFormed(known)) {
            reasons.add(Reason.BAD_STRATEGY);
        }
        if (!conforms(known)) {
            reasons.add(Reason.BAD_RATIO);
        }
        if (!reasons.isEmpty()) {
            exchange.out.refuse(0, reasons);
            return;
        }
        List<Part> reversed = legs.stream()
                .map(leg -> new Part(leg.instrument(), -leg.ratio()))
                .toList();
        for (Strategy old : exchange.all(Strategy.class)) {
            boolean same = Set.copyOf(old.legs).equals(Set.copyOf(legs));
            if (same || Set.copyOf(old.legs).equals(Set.copyOf(reversed))) {
                exchange.reachedIf(same && !old.legs.equals(legs), Corner.C1_REORDERED);
                exchange.out.tell(author, "StrategyDefined", old.id, Frames.flag(!same), name);
                return;
            }
        }
        int id = exchange.instruments.size() + 1;
        exchange.instruments.add(new Strategy(id, legs));
        exchange.out.publish("StrategyListed", id, given, name);
        exchange.out.tell(author, "StrategyDefined", id, Flag.OFF, name);
    }

    private static boolean isWellFormed(List<Part> legs) {
        Set<Instrument> books = new HashSet<>();
        Set<Instrument> underlyings = new HashSet<>();
        Set<Integer> multipliers = new HashSet<>();
        BigInteger divisor = BigInteger.ZERO;
        boolean stock = legs.stream().anyMatch(leg -> leg.instrument().isStock());
        for (Part leg : legs) {
            Instrument book = leg.instrument();
            long size = Math.abs((long) leg.ratio());
            if (!books.add(book) || book instanceof Strategy || size == 0 || size > (book.isStock() ? 10_000 : 100)) {
                return false;
            }
            if (book instanceof OptionSeries series) {
                if (stock && series.terms.adjusted()) {
                    return false;
                }
                underlyings.add(series.underlying);
                multipliers.add(series.multiplier());
            } else {
                underlyings.add(book);
            }
            divisor = divisor.gcd(BigInteger.valueOf(size));
        }
        return underlyings.size() == 1 && multipliers.size() == 1 && divisor.equals(BigInteger.ONE);
    }

    private static boolean conforms(List<Part> legs) {
        for (Part option : legs) {
            for (Part other : legs) {
                long size = Math.abs((long) option.ratio());
                long otherSize = Math.abs((long) other.ratio());
                boolean tooLarge = other.instrument().isStock()
                        ? size * option.instrument().multiplier() > 8 * otherSize
                        : size > 3 * otherSize;
                if (tooLarge && !option.instrument().isStock()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** {@code NONE} if it is no OSI symbol. */
    private static long expiryOf(String symbol) {
        if (!symbol.matches("[A-Z0-9]{1,6}\\d{6}[CP]\\d{8}") || symbol.endsWith("00000000")) {
            return NONE;
        }
        String date = "20" + symbol.substring(symbol.length() - 15, symbol.length() - 9);
        try {
            return NewYork.toNanos(LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE), LocalTime.of(16, 0));
        } catch (DateTimeException e) {
            return NONE;
        }
    }
}
