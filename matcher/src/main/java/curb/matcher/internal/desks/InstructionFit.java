package curb.matcher.internal.desks;

import static curb.matcher.internal.book.Terms.has;

import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.complex.ComplexInstructions;
import curb.matcher.internal.options.SeriesOrders;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.StockMark;
import curb.sbe.TimeInForce;

/**
 * Which instructions go together on an order; for stocks, those of B6, S3, S6, R1 and R2. The rest are {@code
 * not-allowed}.
 */
final class InstructionFit {
    private static final int POSTING = Terms.POST_ONLY | Terms.PARTIAL_POST_ONLY;

    private InstructionFit() {}

    static boolean holds(Account member, Book book, int terms, OrderTermsDecoder given) {
        if (!book.isStock()) {
            return book instanceof StrategyBook strategy
                    ? ComplexInstructions.fit(member, strategy, terms)
                    : SeriesOrders.fit(terms);
        }
        return given.stockMarkRaw() == StockMark.NONE.value()
                && (!has(terms, Terms.ANY_INSTRUCTION) || fit(terms, given));
    }

    private static boolean fit(int terms, OrderTermsDecoder given) {
        return !has(terms, Terms.DO_NOT_AUCTION | Terms.SWEEP | Terms.REVERSED)
                && (!has(terms, Terms.RESERVE) || (given.show() >= 1 && !has(terms, Terms.HIDDEN)))
                && (!has(terms, Terms.ISO) || !has(terms, Terms.MARKET | Terms.ROUTE))
                && (!has(terms, Terms.ROUTE) || Terms.timeInForce(terms) != TimeInForce.FOK)
                && (!has(terms, POSTING) || postingFits(terms, given.partialPercent()))
                && (!has(terms, Terms.ROUTE_PEG) || routePegFits(terms));
    }

    private static boolean postingFits(int terms, int percent) {
        return (terms & POSTING) != POSTING
                && !has(terms, Terms.MARKET | Terms.ROUTE)
                && !Terms.isImmediate(terms)
                && (has(terms, Terms.POST_ONLY) || (percent >= 0 && percent <= 100));
    }

    /** Saying {@code hidden} or {@code day} only repeats what a Route Peg is. */
    private static boolean routePegFits(int terms) {
        return !has(terms, Terms.ANY_INSTRUCTION & ~(Terms.ROUTE_PEG | Terms.HIDDEN))
                && Terms.timeInForce(terms) == TimeInForce.DAY
                && Terms.slide(terms) == Slide.ONCE
                && Terms.selfTrade(terms) == SelfTrade.ALLOW;
    }
}
