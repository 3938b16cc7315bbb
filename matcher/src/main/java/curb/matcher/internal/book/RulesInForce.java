package curb.matcher.internal.book;

/**
 * The bits of a book's mask: the rules that only some instruments are under. The order path asks {@link Book#isUnder}
 * before such a rule's step, so a book pays nothing for the others.
 */
public final class RulesInForce {
    /** S1 to S5 and S10. A book comes under them with its first away quote or price test, and stays so. */
    public static final int NATIONAL_MARKET = 1;

    /** S7, under which our own bid moves short sales. */
    public static final int PRICE_TEST = 1 << 1;

    /** C8, under which our own quote may let a complex order trade. */
    public static final int STRATEGY_LEG = 1 << 2;

    /** P1 and P2, from the book's first peg. */
    public static final int PEGS = 1 << 3;

    /** P4, from its first conditional order. */
    public static final int TRIGGERS = 1 << 4;

    /** V1 and V2, while it has price bands. */
    public static final int BANDS = 1 << 5;

    /** Section A and V3 to V6, for a stock whose listing market we are. */
    public static final int OWN_LISTING = 1 << 6;

    /** D3. */
    public static final int DELISTED = 1 << 7;

    /** Those under which a change to any of its orders, and not only to its quote, may have consequences. */
    public static final int ON_EVERY_CHANGE = PRICE_TEST | PEGS | OWN_LISTING;

    /** Those under which even a plain order that reaches no quote must take every step of its arrival. */
    public static final int ON_EVERY_ARRIVAL = ON_EVERY_CHANGE | BANDS;

    private RulesInForce() {}
}
