package curb.matcher.internal.book;

import curb.sbe.Capacity;
import curb.sbe.InstructionsEncoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.StockMark;
import curb.sbe.TimeInForce;

/** An order's side and instructions, packed in an int. The low bits are the wire's own set of instructions. */
public final class Terms {
    private static final int SIDE = 12;
    private static final int TIME_IN_FORCE = 14;
    private static final int SLIDE = 17;
    private static final int SELF_TRADE = 19;
    private static final int CAPACITY = 22;
    // No order can use both a percentage and a stock mark, so they share their bits.
    private static final int PERCENT_OR_MARK = 24;
    private static final int END = 31;

    public static final int MARKET = InstructionsEncoder.market(0, true);
    public static final int HIDDEN = InstructionsEncoder.hidden(0, true);
    public static final int RESERVE = InstructionsEncoder.reserve(0, true);
    public static final int POST_ONLY = InstructionsEncoder.postOnly(0, true);
    public static final int PARTIAL_POST_ONLY = InstructionsEncoder.partialPostOnly(0, true);
    public static final int ISO = InstructionsEncoder.iso(0, true);
    public static final int NO_CROSS = InstructionsEncoder.noCross(0, true);
    public static final int ROUTE = InstructionsEncoder.route(0, true);
    public static final int ROUTE_PEG = InstructionsEncoder.routePeg(0, true);
    public static final int DO_NOT_AUCTION = InstructionsEncoder.doNotAuction(0, true);
    public static final int SWEEP = InstructionsEncoder.sweep(0, true);
    public static final int REVERSED = InstructionsEncoder.reversed(0, true);
    public static final int ANY_INSTRUCTION = (1 << SIDE) - 1;
    /** One side of a customer cross that is still waiting. */
    public static final int CROSS = 1 << END;
    /** On such an order, which can have no reserve: it rests if it is not filled. */
    public static final int REST = RESERVE;

    private static final int IOC = TimeInForce.IOC.value();
    private static final int FOK = TimeInForce.FOK.value();

    // The generated enums count from 0 in the order of their values.
    private static final OrderSide[] SIDES = OrderSide.values();
    private static final TimeInForce[] TIMES_IN_FORCE = TimeInForce.values();
    private static final Slide[] SLIDES = Slide.values();
    private static final SelfTrade[] SELF_TRADES = SelfTrade.values();

    private static final Capacity[] CAPACITIES = Capacity.values();
    private static final StockMark[] STOCK_MARKS = StockMark.values();

    private Terms() {}

    /** A reversed order is turned round here, to the side that it has in its strategy's own direction. */
    public static int of(OrderTermsDecoder terms) {
        int instructions = (int) terms.instructions().getRaw();
        int percentOrMark =
                has(instructions, PARTIAL_POST_ONLY) ? terms.partialPercent() & Byte.MAX_VALUE : terms.stockMarkRaw();
        return of(
                instructions,
                terms.sideRaw() ^ (has(instructions, REVERSED) ? 1 : 0),
                terms.timeInForceRaw(),
                terms.slideRaw(),
                terms.selfTradeRaw(),
                terms.capacityRaw(),
                percentOrMark);
    }

    /** From the wire's values. */
    public static int of(
            int instructions, int side, int timeInForce, int slide, int selfTrade, int capacity, int percentOrMark) {
        return instructions
                | side << SIDE
                | timeInForce << TIME_IN_FORCE
                | slide << SLIDE
                | selfTrade << SELF_TRADE
                | capacity << CAPACITY
                | percentOrMark << PERCENT_OR_MARK;
    }

    /** Whether it has any of these instructions. */
    public static boolean has(int terms, int instructions) {
        return (terms & instructions) != 0;
    }

    /** A displayed limit order that may rest, with no instruction. */
    public static boolean isPlain(int terms) {
        return !has(terms, ANY_INSTRUCTION) && !isImmediate(terms);
    }

    public static boolean isHidden(int terms) {
        return has(terms, HIDDEN | ROUTE_PEG);
    }

    public static Side side(int terms) {
        return field(terms, SIDE, TIME_IN_FORCE) == 0 ? Side.BUY : Side.SELL;
    }

    /** The side with its short-sale mark. */
    public static OrderSide markedSide(int terms) {
        return SIDES[field(terms, SIDE, TIME_IN_FORCE)];
    }

    public static TimeInForce timeInForce(int terms) {
        return TIMES_IN_FORCE[field(terms, TIME_IN_FORCE, SLIDE)];
    }

    public static boolean isImmediate(int terms) {
        int timeInForce = field(terms, TIME_IN_FORCE, SLIDE);
        return timeInForce == IOC || timeInForce == FOK;
    }

    public static Slide slide(int terms) {
        return SLIDES[field(terms, SLIDE, SELF_TRADE)];
    }

    public static SelfTrade selfTrade(int terms) {
        return SELF_TRADES[field(terms, SELF_TRADE, CAPACITY)];
    }

    public static int partialPercent(int terms) {
        return field(terms, PERCENT_OR_MARK, END);
    }

    /** Of an order that is not Partial Post Only. */
    public static StockMark stockMark(int terms) {
        return STOCK_MARKS[field(terms, PERCENT_OR_MARK, END)];
    }

    public static Capacity capacity(int terms) {
        return CAPACITIES[field(terms, CAPACITY, PERCENT_OR_MARK)];
    }

    /** Turns a price between the direction that the member used and the strategy's own, either way. */
    public static long directed(int terms, long price) {
        return has(terms, REVERSED) ? -price : price;
    }

    /** Whether it is a plain buy or sell, with nothing that only stocks have, and no instruction but these. */
    public static boolean isSimple(int terms, int allowed) {
        return !has(terms, ANY_INSTRUCTION & ~allowed)
                && (markedSide(terms) == OrderSide.BUY || markedSide(terms) == OrderSide.SELL)
                && timeInForce(terms) != TimeInForce.EXT
                && slide(terms) == Slide.ONCE
                && selfTrade(terms) == SelfTrade.ALLOW;
    }

    private static int field(int terms, int from, int to) {
        return (terms >>> from) & ((1 << (to - from)) - 1);
    }
}
