package curb.matcher.internal.book;

import curb.sbe.Phase;

/** One instrument: its two halves and its state. As it stands here, it is a stock. */
public sealed class Book permits SeriesBook, StrategyBook {
    private final int id;
    private final long leverage;
    private final HalfBook bids;
    private final HalfBook offers;
    private boolean halted;
    private boolean primaryOpen = true;
    private boolean priceTest;
    private boolean national;
    private boolean leg;
    private boolean touched;
    private long dayLow = Long.MAX_VALUE;
    private long dayHigh;

    Book(int id, long leverage, boolean netPrices, OrderStore orders, Levels levels) {
        this.id = id;
        this.leverage = leverage;
        bids = new HalfBook(Side.BUY, netPrices, orders, levels);
        offers = new HalfBook(Side.SELL, netPrices, orders, levels);
    }

    public int id() {
        return id;
    }

    public long leverage() {
        return leverage;
    }

    public boolean isStock() {
        return true;
    }

    /** A stock is its own. */
    public Book underlying() {
        return this;
    }

    public int multiplier() {
        return 1;
    }

    public long expiryNs() {
        return Long.MAX_VALUE;
    }

    public boolean takesOrdersIn(Phase phase) {
        return phase != Phase.CLOSED;
    }

    public boolean isValidLimit(long price) {
        return Ticks.isValid(price);
    }

    public boolean isValidAwayPrice(long price) {
        return Ticks.isValid(price);
    }

    /** A last sale, ours or the tape's. */
    public void noteSale(long price) {
        dayLow = Math.min(dayLow, price);
        dayHigh = Math.max(dayHigh, price);
    }

    /** Returns whether there were any. */
    public boolean forgetSales() {
        boolean any = hasTradedToday();
        dayLow = Long.MAX_VALUE;
        dayHigh = 0;
        return any;
    }

    public boolean hasTradedToday() {
        return dayHigh > 0;
    }

    public long dayLow() {
        return dayLow;
    }

    public long dayHigh() {
        return dayHigh;
    }

    public HalfBook bids() {
        return bids;
    }

    public HalfBook offers() {
        return offers;
    }

    public HalfBook half(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    /** The half that an order on this side trades with. */
    public HalfBook contra(Side side) {
        return side == Side.BUY ? offers : bids;
    }

    public boolean isHalted() {
        return halted;
    }

    public final boolean hasOwnHalt() {
        return halted;
    }

    public void halted(boolean on) {
        halted = on;
    }

    public boolean isPrimaryOpen() {
        return primaryOpen;
    }

    public void primaryOpen(boolean open) {
        primaryOpen = open;
    }

    public boolean hasPriceTest() {
        return priceTest;
    }

    public void priceTest(boolean on) {
        priceTest = on;
    }

    /** Whether it has ever had an away quote or the price test. Until then none of its orders can be re-priced. */
    public boolean isNational() {
        return national;
    }

    void joinNationalMarket() {
        national = true;
    }

    /** Whether our own quote can move anything else: a short sale under the price test, or a strategy. */
    public final boolean hasFollowers() {
        return priceTest || leg;
    }

    final void becomeLeg() {
        leg = true;
    }

    /** Whether its quote is to be looked at when this command ends. */
    public final boolean isTouched() {
        return touched;
    }

    public final void touched(boolean on) {
        touched = on;
    }
}
