package curb.journal.rules;

/** A stock's protected quotes, ours and away, and its price test. */
final class Stock {
    final String symbol;
    boolean priceTest;

    private final AwayQuotes awayBids = new AwayQuotes(Side.BUY);
    private final AwayQuotes awayOffers = new AwayQuotes(Side.SELL);
    private final ShownPrices shownBids = new ShownPrices(Side.BUY);
    private final ShownPrices shownOffers = new ShownPrices(Side.SELL);

    Stock(String symbol) {
        this.symbol = symbol;
    }

    AwayQuotes away(Side side) {
        return side == Side.BUY ? awayBids : awayOffers;
    }

    ShownPrices shown(Side side) {
        return side == Side.BUY ? shownBids : shownOffers;
    }

    /** The NBB or the NBO, at this moment. */
    long national(Side side) {
        return side.best(away(side).best(), shown(side).best());
    }
}
