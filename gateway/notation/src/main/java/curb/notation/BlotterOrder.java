package curb.notation;

import curb.protocol.Prices;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.Reason;
import org.jspecify.annotations.Nullable;

/** What a member has been told about one of its orders. */
public final class BlotterOrder {
    public enum State {
        OPEN,
        FILLED,
        CANCELLED,
        REJECTED
    }

    final String name;
    final int accountId;
    final long id;
    private final int instrumentId;
    private final OrderSide side;
    private final boolean reversed;
    private final boolean hidden;
    private final boolean routePeg;
    private final boolean pegged;
    private final boolean quote;
    private boolean waiting;
    private long limit;
    private int leaves;
    private long ranked;
    private long shown;
    private State state = State.OPEN;
    private @Nullable Reason reason;

    BlotterOrder(int accountId, long id, String name, OrderTermsDecoder terms) {
        this.name = name;
        this.accountId = accountId;
        this.id = id;
        instrumentId = terms.instrumentId();
        side = terms.side();
        reversed = terms.instructions().reversed();
        routePeg = terms.instructions().routePeg();
        pegged = terms.instructions().midpointPeg()
                || terms.instructions().primaryPeg()
                || terms.instructions().marketPeg();
        quote = terms.instructions().quote();
        hidden = terms.instructions().hidden() || routePeg || pegged;
        leaves = terms.quantity();
        arrive(terms.instructions().market() ? Prices.NONE : terms.price());
    }

    public long id() {
        return id;
    }

    public int accountId() {
        return accountId;
    }

    public String name() {
        return name;
    }

    public int instrumentId() {
        return instrumentId;
    }

    /** Whether its side and prices are those of its strategy reversed. */
    public boolean isReversed() {
        return reversed;
    }

    public boolean isRoutePeg() {
        return routePeg;
    }

    /** Whether it is a midpoint, primary or market peg. */
    public boolean isPegged() {
        return pegged;
    }

    /** Whether it is live off the book: for an auction, or for a trigger. */
    public boolean isWaiting() {
        return waiting && state == State.OPEN;
    }

    /** Whether it is a side of a maker's quote. */
    public boolean isQuote() {
        return quote;
    }

    public OrderSide side() {
        return side;
    }

    /** {@link Prices#NONE} for a market order. */
    public long limit() {
        return limit;
    }

    public int leaves() {
        return leaves;
    }

    /** {@link Prices#NONE} while it is routed away or waiting, and for a peg, whose price is not reported. */
    public long ranked() {
        return ranked;
    }

    public long shown() {
        return shown;
    }

    public State state() {
        return state;
    }

    public @Nullable Reason reason() {
        return reason;
    }

    /** As an expectation would put it: {@code open 100 ranked=10.12 shown=10.11}, or {@code cancelled user}. */
    public String status() {
        if (state == State.OPEN) {
            return waiting ? "waiting " + leaves : "open " + leaves + (pegged ? "" : " " + prices());
        }
        return Keywords.of(state) + (reason == null ? "" : " " + Keywords.of(reason));
    }

    /** As {@code ranked=10.12 shown=10.11}. */
    public String prices() {
        return prices(ranked, shown);
    }

    static String prices(long ranked, long shown) {
        return "ranked=" + Prices.formatOrNone(ranked) + " shown=" + Prices.formatOrNone(shown);
    }

    void arrive(long newLimit) {
        limit = newLimit;
        reprice(pegged ? Prices.NONE : newLimit, hidden ? Prices.NONE : newLimit);
    }

    void reprice(long newRanked, long newShown) {
        ranked = newRanked;
        shown = newShown;
        waiting = false;
    }

    void startWaiting() {
        reprice(Prices.NONE, Prices.NONE);
        waiting = true;
    }

    void leave(int quantity) {
        leaves = quantity;
    }

    void end(State how, @Nullable Reason why) {
        state = how;
        reason = why;
        leaves = 0;
    }
}
