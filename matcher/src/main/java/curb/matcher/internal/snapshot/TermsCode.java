package curb.matcher.internal.snapshot;

import curb.matcher.internal.book.Terms;
import curb.sbe.Capacity;
import curb.sbe.OrderSide;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.StockMark;
import curb.sbe.TimeInForce;

/** An order's terms as one number, made of the wire's values. Those of a plain order take a byte. */
final class TermsCode {
    private static final int SIDE = 0;
    private static final int TIME_IN_FORCE = 2;
    private static final int CAPACITY = 5;
    private static final int SLIDE = 7;
    private static final int SELF_TRADE = 9;
    private static final int CROSS = 12;
    private static final int INSTRUCTIONS = 13;
    private static final int PERCENT_OR_MARK = 25;
    private static final int END = 32;

    private static final OrderSide[] SIDES = OrderSide.values();
    private static final TimeInForce[] TIMES_IN_FORCE = TimeInForce.values();
    private static final Capacity[] CAPACITIES = Capacity.values();
    private static final Slide[] SLIDES = Slide.values();
    private static final SelfTrade[] SELF_TRADES = SelfTrade.values();

    private TermsCode() {}

    static long of(int terms) {
        return Terms.markedSide(terms).value() << SIDE
                | Terms.timeInForce(terms).value() << TIME_IN_FORCE
                | Terms.capacity(terms).value() << CAPACITY
                | Terms.slide(terms).value() << SLIDE
                | Terms.selfTrade(terms).value() << SELF_TRADE
                | (Terms.has(terms, Terms.CROSS) ? 1L << CROSS : 0)
                | (long) (terms & Terms.ANY_INSTRUCTION) << INSTRUCTIONS
                | (long) Terms.partialPercent(terms) << PERCENT_OR_MARK;
    }

    static int read(Input in) {
        long code = in.number(0, (1L << END) - 1, "an order's terms");
        int instructions = field(code, INSTRUCTIONS, PERCENT_OR_MARK);
        int percentOrMark = field(code, PERCENT_OR_MARK, END);
        in.require(
                percentOrMark <= (Terms.has(instructions, Terms.PARTIAL_POST_ONLY) ? 100 : StockMark.EXEMPT.value()),
                "a percentage or a mark");
        return Terms.of(
                instructions | (field(code, CROSS, INSTRUCTIONS) == 0 ? 0 : Terms.CROSS),
                in.choice(SIDES, field(code, SIDE, TIME_IN_FORCE), "a side").value(),
                in.choice(TIMES_IN_FORCE, field(code, TIME_IN_FORCE, CAPACITY), "a time in force")
                        .value(),
                in.choice(SLIDES, field(code, SLIDE, SELF_TRADE), "a kind of sliding")
                        .value(),
                in.choice(SELF_TRADES, field(code, SELF_TRADE, CROSS), "a self-trade instruction")
                        .value(),
                in.choice(CAPACITIES, field(code, CAPACITY, SLIDE), "a capacity")
                        .value(),
                percentOrMark);
    }

    private static int field(long code, int from, int to) {
        return (int) (code >>> from) & ((1 << (to - from)) - 1);
    }
}
