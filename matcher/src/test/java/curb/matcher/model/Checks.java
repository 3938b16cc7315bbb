package curb.matcher.model;

import curb.matcher.model.Terms.Instruction;
import curb.protocol.Prices;
import curb.sbe.Phase;
import curb.sbe.Reason;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.StockMark;
import curb.sbe.TimeInForce;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;

/** Every reason for which an order or a replace may be turned down (B1, B2, B3, B8, B9, and which instructions fit). */
record Checks(Exchange exchange) {
    static final int MAX_QUANTITY = 10_000_000;

    static boolean isValidPrice(long price) {
        return price > 0 && price <= Prices.MAX && (price < Prices.DOLLAR || price % Prices.CENT == 0);
    }

    /** All but {@code maxopen}, which is for new orders alone. */
    Set<Reason> against(Account member, Terms terms, int quantity, long price) {
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        Stock stock = exchange.stock(terms.instrumentId());
        boolean market = terms.has(Instruction.MARKET);
        if (!market && !isValidPrice(price)) {
            reasons.add(Reason.BAD_PRICE);
        }
        if (quantity < 1 || quantity > MAX_QUANTITY) {
            reasons.add(Reason.BAD_QUANTITY);
        }
        if (stock == null) {
            reasons.add(Reason.UNKNOWN_SYMBOL);
        } else if (stock.halted) {
            reasons.add(Reason.HALTED);
        }
        if (!fit(terms) || (market && exchange.phase != Phase.REGULAR)) {
            reasons.add(Reason.NOT_ALLOWED);
        }
        if (exchange.phase == Phase.CLOSED
                || (exchange.phase == Phase.AFTER_HOURS && terms.timeInForce() == TimeInForce.DAY)) {
            reasons.add(Reason.CLOSED);
        }
        if (member.blocked) {
            reasons.add(Reason.BLOCKED);
        }
        long each = market ? marketValue(stock, terms.bookSide()) : price;
        BigInteger value = BigInteger.valueOf(each).multiply(BigInteger.valueOf(quantity));
        if (quantity > member.maxQuantity || value.compareTo(BigInteger.valueOf(member.maxValue)) > 0) {
            reasons.add(Reason.RISK_LIMIT);
        }
        return reasons;
    }

    private static long marketValue(Stock stock, Side side) {
        return stock == null ? 0 : Math.max(0, Caps.collar(side, stock.nbbo()));
    }

    private static boolean fit(Terms terms) {
        boolean market = terms.has(Instruction.MARKET);
        boolean route = terms.has(Instruction.ROUTE);
        boolean forComplexOrders = terms.has(Instruction.DO_NOT_AUCTION)
                || terms.has(Instruction.SWEEP)
                || terms.stockMark() != StockMark.NONE;
        boolean againstB6 = terms.has(Instruction.RESERVE) && (terms.show() < 1 || terms.has(Instruction.HIDDEN));
        boolean againstS3 = terms.has(Instruction.ISO) && market;
        boolean badPartial = terms.has(Instruction.PARTIAL)
                && (terms.has(Instruction.POST_ONLY) || terms.partialPercent() < 0 || terms.partialPercent() > 100);
        boolean againstS6 = badPartial || (terms.postsOnly() && (market || terms.immediate() || route));
        boolean againstR1 = route && (terms.timeInForce() == TimeInForce.FOK || terms.has(Instruction.ISO));
        boolean againstR2 = terms.has(Instruction.ROUTE_PEG) && !isPlainPeg(terms);
        return !(forComplexOrders || againstB6 || againstS3 || againstS6 || againstR1 || againstR2);
    }

    private static boolean isPlainPeg(Terms terms) {
        return Set.of(Instruction.ROUTE_PEG, Instruction.HIDDEN).containsAll(terms.instructions())
                && terms.timeInForce() == TimeInForce.DAY
                && terms.slide() == Slide.ONCE
                && terms.selfTrade() == SelfTrade.ALLOW;
    }
}
