package curb.matcher.internal.book;

import curb.protocol.codec.OrderField;
import curb.sbe.Capacity;
import curb.sbe.InstructionsEncoder;
import curb.sbe.OrderSide;
import curb.sbe.SelfTrade;
import curb.sbe.Slide;
import curb.sbe.StockMark;
import curb.sbe.TimeInForce;

/** An order's side and instructions, packed in a long. The low half is the wire's own set of instructions. */
public final class Terms {
    private static final int SIDE = 32;
    private static final int TIME_IN_FORCE = 34;
    private static final int SLIDE = 38;
    private static final int SELF_TRADE = 41;
    private static final int CAPACITY = 44;
    private static final int STOCK_MARK = 47;
    private static final int PERCENT = 49;
    private static final int END = 57;

    public static final long MARKET = InstructionsEncoder.market(0, true);
    public static final long HIDDEN = InstructionsEncoder.hidden(0, true);
    public static final long RESERVE = InstructionsEncoder.reserve(0, true);
    public static final long POST_ONLY = InstructionsEncoder.postOnly(0, true);
    public static final long PARTIAL_POST_ONLY = InstructionsEncoder.partialPostOnly(0, true);
    public static final long ISO = InstructionsEncoder.iso(0, true);
    public static final long NO_CROSS = InstructionsEncoder.noCross(0, true);
    public static final long ROUTE = InstructionsEncoder.route(0, true);
    public static final long ROUTE_PEG = InstructionsEncoder.routePeg(0, true);
    public static final long DO_NOT_AUCTION = InstructionsEncoder.doNotAuction(0, true);
    public static final long SWEEP = InstructionsEncoder.sweep(0, true);
    public static final long REVERSED = InstructionsEncoder.reversed(0, true);
    public static final long MIDPOINT_PEG = InstructionsEncoder.midpointPeg(0, true);
    public static final long PRIMARY_PEG = InstructionsEncoder.primaryPeg(0, true);
    public static final long MARKET_PEG = InstructionsEncoder.marketPeg(0, true);
    public static final long PEG = MIDPOINT_PEG | PRIMARY_PEG | MARKET_PEG;
    public static final long PEG_OFFSET = InstructionsEncoder.pegOffset(0, true);
    public static final long MIN_QUANTITY = InstructionsEncoder.minQuantity(0, true);
    public static final long UNTIL = InstructionsEncoder.until(0, true);
    public static final long QUOTE = InstructionsEncoder.quote(0, true);
    /** The instructions that hold an order off the book until it is triggered. */
    public static final long CONDITIONAL = Integer.toUnsignedLong(OrderField.CONDITIONS);

    public static final long ANY_INSTRUCTION = (1L << SIDE) - 1;
    /** One side of a customer cross that is still waiting. */
    public static final long CROSS = 1L << END;
    /** On such an order: it rests if it is not filled. */
    public static final long REST = CROSS << 1;

    /** V2: its working limit is a band, which the {@link OrderStore} has. */
    public static final long CAPPED = CROSS << 2;

    /** S7: a short sale that reached the away bid when it was first shown at its price. */
    public static final long SHOWN_AT_BID = CROSS << 3;

    /** A conditional order that is now an ordinary one. */
    public static final long TRIGGERED = CROSS << 4;

    private static final long ANY_SELF_TRADE = (1L << CAPACITY) - (1L << SELF_TRADE);

    private static final long ANY_STOCK_MARK = (1L << PERCENT) - (1L << STOCK_MARK);
    private static final int IOC = TimeInForce.IOC.value();
    private static final int FOK = TimeInForce.FOK.value();
    // Adding the second sets the first, the top bit of the time in force, for IOC and all after it.
    private static final long CARRY = 1L << (SLIDE - 1);
    private static final long IOC_TO_CARRY = CARRY - ((long) IOC << TIME_IN_FORCE);

    // The generated enums count from 0 in the order of their values.
    private static final OrderSide[] SIDES = OrderSide.values();
    private static final TimeInForce[] TIMES_IN_FORCE = TimeInForce.values();
    private static final Slide[] SLIDES = Slide.values();
    private static final SelfTrade[] SELF_TRADES = SelfTrade.values();

    private static final Capacity[] CAPACITIES = Capacity.values();
    private static final StockMark[] STOCK_MARKS = StockMark.values();

    private Terms() {}

    /** From the wire's values. */
    public static long of(
            int instructions, int side, int timeInForce, int slide, int selfTrade, int capacity, int stockMark) {
        return Integer.toUnsignedLong(instructions)
                | (long) side << SIDE
                | (long) timeInForce << TIME_IN_FORCE
                | (long) slide << SLIDE
                | (long) selfTrade << SELF_TRADE
                | (long) capacity << CAPACITY
                | (long) stockMark << STOCK_MARK;
    }

    /** The percentage of a Partial Post Only order, from 0 to 255. */
    public static long withPercent(long terms, int percent) {
        return terms | (long) percent << PERCENT;
    }

    /** Turns a reversed order round, between its member's direction and its strategy's own. */
    static long inBookDirection(long terms) {
        return has(terms, REVERSED) ? terms ^ 1L << SIDE : terms;
    }

    /** Whether it has any of these instructions. */
    public static boolean has(long terms, long instructions) {
        return (terms & instructions) != 0;
    }

    /** Whether it is a displayed limit order that may rest, with no instruction and no stock mark. */
    public static boolean isPlain(long terms) {
        return !has(terms + IOC_TO_CARRY, ANY_INSTRUCTION | ANY_STOCK_MARK | CAPPED | SHOWN_AT_BID | CARRY);
    }

    public static boolean isHidden(long terms) {
        return has(terms, HIDDEN | ROUTE_PEG | PEG);
    }

    public static boolean isShort(long terms) {
        return markedSide(terms) == OrderSide.SHORT;
    }

    public static boolean isUntriggered(long terms) {
        return has(terms, CONDITIONAL) && !has(terms, TRIGGERED);
    }

    public static long withoutSelfTrade(long terms) {
        return terms & ~ANY_SELF_TRADE;
    }

    /** Whether it has no instruction but these, and the usual way of sliding. */
    public static boolean hasOnly(long terms, long allowed) {
        return !has(terms, ANY_INSTRUCTION & ~allowed) && slide(terms) == Slide.ONCE;
    }

    public static Side side(long terms) {
        return field(terms, SIDE, TIME_IN_FORCE) == 0 ? Side.BUY : Side.SELL;
    }

    /** The side with its short-sale mark. */
    public static OrderSide markedSide(long terms) {
        return SIDES[field(terms, SIDE, TIME_IN_FORCE)];
    }

    /** The same as its member gave it, which differs for a reversed order. */
    public static OrderSide givenSide(long terms) {
        return markedSide(inBookDirection(terms));
    }

    public static TimeInForce timeInForce(long terms) {
        return TIMES_IN_FORCE[field(terms, TIME_IN_FORCE, SLIDE)];
    }

    public static boolean isImmediate(long terms) {
        int timeInForce = field(terms, TIME_IN_FORCE, SLIDE);
        return timeInForce == IOC || timeInForce == FOK;
    }

    /** Whether its time in force is one of A2's. */
    public static boolean isAuctionOnly(long terms) {
        return field(terms, TIME_IN_FORCE, SLIDE) > FOK;
    }

    public static boolean hasStockMark(long terms) {
        return has(terms, ANY_STOCK_MARK);
    }

    public static Slide slide(long terms) {
        return SLIDES[field(terms, SLIDE, SELF_TRADE)];
    }

    public static SelfTrade selfTrade(long terms) {
        return SELF_TRADES[field(terms, SELF_TRADE, CAPACITY)];
    }

    public static int partialPercent(long terms) {
        return field(terms, PERCENT, END);
    }

    public static StockMark stockMark(long terms) {
        return STOCK_MARKS[field(terms, STOCK_MARK, PERCENT)];
    }

    public static Capacity capacity(long terms) {
        return CAPACITIES[field(terms, CAPACITY, STOCK_MARK)];
    }

    /** Turns a price between the direction that the member used and the strategy's own, either way. */
    public static long directed(long terms, long price) {
        return has(terms, REVERSED) ? -price : price;
    }

    /** Whether it is a plain buy or sell, with nothing that only stocks have, and no instruction but these. */
    public static boolean isSimple(long terms, long allowed) {
        return hasOnly(terms, allowed)
                && (markedSide(terms) == OrderSide.BUY || markedSide(terms) == OrderSide.SELL)
                && timeInForce(terms) != TimeInForce.EXT
                && selfTrade(terms) == SelfTrade.ALLOW;
    }

    private static int field(long terms, int from, int to) {
        return (int) (terms >>> from) & ((1 << (to - from)) - 1);
    }
}
