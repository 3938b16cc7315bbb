package curb.journal.rules;

/** The quotes in a stock or a series, ours and away. */
abstract class Book {
    final String symbol;

    private final AwayQuotes awayBids = new AwayQuotes(Side.BUY);
    private final AwayQuotes awayOffers = new AwayQuotes(Side.SELL);
    private final ShownPrices shownBids = new ShownPrices(Side.BUY);
    private final ShownPrices shownOffers = new ShownPrices(Side.SELL);

    Book(String symbol) {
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
