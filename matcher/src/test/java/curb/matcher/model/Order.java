package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.matcher.model.Terms.Instruction;
import curb.sbe.Reason;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An accepted order. Its times are ticks of {@link Exchange#stamp}. */
final class Order {
    final Account member;
    final long id;
    final Instrument instrument;
    final Terms terms;
    final Side side;

    /** {@code NONE} for a market order. */
    long limit;

    long collar = NONE;
    int total;
    int open;
    long receiptTime;
    boolean inCross;
    boolean inAuction;

    long ranked = NONE;
    long shown = NONE;
    int displayed;
    long reference;
    long displayedTime;
    long pricedTime;

    /** Unanswered routes. */
    final List<Routing.Route> routes = new ArrayList<>();

    final Set<String> rejectedBy = new HashSet<>();
    final Set<Reason> cancelOnReturn = EnumSet.noneOf(Reason.class);

    Order(Account member, long id, Instrument instrument, Terms terms) {
        this.member = member;
        this.id = id;
        this.instrument = instrument;
        this.terms = terms;
        side = terms.bookSide();
        limit = is(Instruction.MARKET) ? NONE : terms.turned(terms.price());
        total = terms.quantity();
        open = total;
    }

    boolean is(Instruction instruction) {
        return terms.has(instruction);
    }

    boolean isAway() {
        return !routes.isEmpty();
    }

    /** Ranked at one price and shown at another. */
    boolean isSlid() {
        return shown != NONE && shown != ranked;
    }

    long limitOrCollar() {
        return is(Instruction.MARKET) ? collar : limit;
    }

    /** B6. */
    int fullDisplay() {
        if (is(Instruction.HIDDEN)) {
            return 0;
        }
        return is(Instruction.RESERVE) ? Math.min(terms.show(), open) : open;
    }
}
