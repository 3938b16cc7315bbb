package curb.journal.ledger;

/** Hears what a {@link Ledger} enters, just after it has. */
public interface LedgerListener {
    LedgerListener NONE = fill -> {};

    /** A busted one too, though the ledger leaves that out. */
    void onFill(Fill fill);

    /** One of our trades in a stock or a series, unless it is busted. A call auction gives one for each pair. */
    default void onTrade(long timeNs, Instrument instrument, long quantity, long price) {}

    default void onOfficialClose(long timeNs, Instrument instrument, long price) {}
}
