package curb.matcher.internal.protections;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.accounts.Exposure;
import curb.matcher.internal.accounts.Position;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Side;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.events.Refusal;
import curb.protocol.NetPrice;
import curb.protocol.Prices;
import org.jspecify.annotations.Nullable;

/** M4 and M5: credit limits and price protection. Ask only for a member that {@link Account#hasRiskLimits has any}. */
public final class RiskChecks {
    private static final long LEAST_ALLOWANCE = 50 * Prices.CENT;

    /** Far beyond any price, and far from overflow. */
    private static final long MOST_ALLOWANCE = Long.MAX_VALUE / 8;

    private final OrderStore orders;
    private final NetPrice netPrice = new NetPrice();

    public RiskChecks(OrderStore orders) {
        this.orders = orders;
    }

    /** Null if it passes. For a market order the price is the one that it is valued at. */
    public @Nullable Refusal checkNew(Account member, Book book, long terms, int quantity, long price) {
        if (isTooFar(member, book, terms, price)) {
            return Refusal.PRICE_PROTECTION;
        }
        Exposure exposure = member.exposure();
        if (exposure == null || exposure.hasRoom((long) quantity * book.multiplier(), Math.abs(price))) {
            return null;
        }
        exposure.startTrial().add((long) quantity * book.multiplier(), Exposure.paid(Terms.side(terms), price));
        return verdict(exposure);
    }

    public @Nullable Refusal checkReplace(Account member, Book book, int order, int open, long limit) {
        if (isTooFar(member, book, orders.terms(order), limit)) {
            return Refusal.PRICE_PROTECTION;
        }
        Exposure exposure = member.exposure();
        long highest = Math.max(Math.abs(limit), Math.abs(orders.limit(order)));
        if (exposure == null || exposure.hasRoom(((long) open + orders.open(order)) * book.multiplier(), highest)) {
            return null;
        }
        Position trial = exposure.startTrial();
        trial.add((long) -orders.open(order) * book.multiplier(), Exposure.paid(orders, order));
        trial.add((long) open * book.multiplier(), Exposure.paid(orders.side(order), limit));
        return verdict(exposure);
    }

    public @Nullable Refusal checkCross(Account member, Book series, int quantity, long price) {
        if (isTooFar(member, series, Side.BUY, price, 0) || isTooFar(member, series, Side.SELL, price, 0)) {
            return Refusal.PRICE_PROTECTION;
        }
        Exposure exposure = member.exposure();
        if (exposure == null) {
            return null;
        }
        Position trial = exposure.startTrial();
        trial.add((long) quantity * series.multiplier(), price);
        trial.add((long) quantity * series.multiplier(), -price);
        return verdict(exposure);
    }

    private static @Nullable Refusal verdict(Exposure exposure) {
        if (exposure.breaksGross()) {
            return Refusal.GROSS_CREDIT;
        }
        return exposure.breaksNet() ? Refusal.NET_CREDIT : null;
    }

    private boolean isTooFar(Account member, Book book, long terms, long limit) {
        // A limit that does not reach the NBBO cannot be through it. The published NBBO is current as a command starts.
        Side side = Terms.side(terms);
        return (book instanceof StrategyBook
                        || side.isBetter(limit, book.contra(side).quotedNational()))
                && !Terms.has(terms, Terms.MARKET | Terms.ISO | Terms.PEG | Terms.QUOTE)
                && !Terms.isUntriggered(terms)
                && !OrderChecks.waitsForAuction(book, terms)
                && isTooFar(member, book, side, limit, terms);
    }

    private boolean isTooFar(Account member, Book book, Side side, long limit, long terms) {
        long percent = member.throughPercent();
        if (percent == Account.NO_PRICE_PROTECTION) {
            return false;
        }
        long national = national(book, side.opposite());
        if (!side.isBetter(limit, side.improve(national, LEAST_ALLOWANCE))) {
            return false;
        }
        long base = Math.abs(national);
        long allowance = percent > 0 && base > MOST_ALLOWANCE / percent ? MOST_ALLOWANCE : base * percent / 100;
        long worst = side.improve(national, Math.max(LEAST_ALLOWANCE, allowance));
        member.protectedPrice(Terms.directed(terms, worst));
        return side.isBetter(limit, worst);
    }

    /** That side of the NBBO, or of a strategy's cNBBO. */
    private long national(Book book, Side side) {
        if (!(book instanceof StrategyBook strategy)) {
            return book.half(side).national();
        }
        netPrice.start(strategy.multiplier());
        for (int leg = 0; leg < strategy.legCount(); leg++) {
            HalfBook half = strategy.leg(leg).half(strategy.sideIn(leg, side));
            netPrice.add(
                    strategy.ratio(leg),
                    strategy.leg(leg).isStock(),
                    half.side().onWire(half.national()));
        }
        long net = netPrice.as(side.onWire());
        return net == Prices.NONE ? side.none() : net;
    }
}
