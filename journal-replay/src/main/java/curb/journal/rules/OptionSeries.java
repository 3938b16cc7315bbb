package curb.journal.rules;

/** A series' quotes, and its multiplier (O2). */
final class OptionSeries extends Book {
    final int multiplier;

    OptionSeries(String symbol, boolean mini) {
        super(symbol);
        multiplier = mini ? 10 : 100;
    }
}
