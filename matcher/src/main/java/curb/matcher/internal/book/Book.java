package curb.matcher.internal.book;

/** One stock: its two halves and its state. */
public final class Book {
    private final int id;
    private final long leverage;
    private final HalfBook bids;
    private final HalfBook offers;
    private boolean halted;
    private boolean primaryOpen = true;
    private boolean priceTest;
    private boolean national;

    Book(int id, long leverage, OrderStore orders, Levels levels) {
        this.id = id;
        this.leverage = leverage;
        bids = new HalfBook(Side.BUY, orders, levels);
        offers = new HalfBook(Side.SELL, orders, levels);
    }

    public int id() {
        return id;
    }

    public long leverage() {
        return leverage;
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
}
