package curb.matcher.internal.book;

import curb.sbe.InstructionsEncoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.TimeInForce;

/** An order's side and instructions, packed in an int. The low bits are the wire's own set of instructions. */
public final class Terms {
    private static final int SIDE = 11;
    private static final int TIME_IN_FORCE = 13;
    private static final int SLIDE = 16;
    private static final int SELF_TRADE = 18;
    private static final int CAPACITY = 21;
    private static final int PERCENT = 23;
    private static final int END = 30;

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
    public static final int ANY_INSTRUCTION = (1 << SIDE) - 1;

    private static final int IOC = TimeInForce.IOC.value();
    private static final int FOK = TimeInForce.FOK.value();

    // The generated enums count from 0 in the order of their values.
    private static final OrderSide[] SIDES = OrderSide.values();
    private static final TimeInForce[] TIMES_IN_FORCE = TimeInForce.values();
    private static final Slide[] SLIDES = Slide.values();
    private static final SelfTrade[] SELF_TRADES = SelfTrade.values();

    private Terms() {}

    public static int of(OrderTermsDecoder terms) {
        return (int) terms.instructions().getRaw()
                | terms.sideRaw() << SIDE
                | terms.timeInForceRaw() << TIME_IN_FORCE
                | terms.slideRaw() << SLIDE
                | terms.selfTradeRaw() << SELF_TRADE
                | terms.capacityRaw() << CAPACITY
                | (terms.partialPercent() & Byte.MAX_VALUE) << PERCENT;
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
        return field(terms, PERCENT, END);
    }

    private static int field(int terms, int from, int to) {
        return (terms >>> from) & ((1 << (to - from)) - 1);
    }
}
