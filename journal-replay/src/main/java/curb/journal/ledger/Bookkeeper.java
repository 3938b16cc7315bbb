package curb.journal.ledger;

import curb.journal.review.Review;
import curb.journal.review.Window;
import curb.protocol.CurbException;
import curb.protocol.NewYork;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.agrona.collections.MutableReference;
import org.jspecify.annotations.Nullable;

/**
 * Moves a {@link Ledger} forward through a journal on disk, starting from the nearest checkpoint.
 *
 * <p>A busted trade counts as if it had never happened, in the average cost too. So each stretch is first searched for
 * busts, and if one is of a trade that has been counted, the ledger starts again from a checkpoint before that trade.
 */
public final class Bookkeeper {
    /** Units; a fraction of a second's reading. */
    private static final long STEP = 500_000;

    private record Stamp(long unit, long timeNs) {}

    private final Path journal;
    private final Review review;
    private final Checkpoints checkpoints;
    private Ledger ledger = new Ledger();

    public Bookkeeper(Path journal) {
        this(journal, new Review(journal, units -> {}));
    }

    /** Damage stops the ledger short, and the review then says where. */
    public Bookkeeper(Path journal, Review review) {
        this.journal = journal;
        this.review = review;
        checkpoints = new Checkpoints(journal);
    }

    /**
     * For before the units up to this one are archived. It writes a checkpoint there, in place of all earlier ones, so
     * that later positions need none of those units unless one of their trades is busted.
     *
     * @throws JournalDamage if it cannot read that far
     */
    public static void checkpoint(Path journal, long unit) {
        Bookkeeper keeper = new Bookkeeper(journal);
        Ledger reached = keeper.advanceToUnit(unit);
        if (reached.unit() < unit) {
            keeper.review.requireUndamaged();
        }
        if (reached.unit() > 0) {
            keeper.checkpoints.write(reached.accounts);
            keeper.checkpoints.removeBefore(reached.unit());
        }
    }

    /** As far as it has got. It is good until the next advance. */
    public Ledger ledger() {
        return ledger;
    }

    /** Throws {@link JournalDamage} if it cannot get there. */
    public Ledger advanceToEnd() {
        advanceToUnit(Long.MAX_VALUE);
        review.requireUndamaged();
        return ledger;
    }

    public Ledger advanceToUnit(long lastUnit) {
        return advance(lastUnit, Long.MAX_VALUE, LedgerListener.NONE);
    }

    /**
     * Goes a short way towards that unit, and writes a checkpoint whenever it leaves a day behind.
     *
     * @param warn hears if that cannot be written
     * @return false if it is there, or can get no further
     */
    public boolean step(long lastUnit, Consumer<String> warn) {
        skipToCheckpoint(lastUnit, Long.MAX_VALUE);
        long reached = ledger.unit();
        Stamp next = reached < lastUnit ? firstFrom(reached + 1) : null;
        if (next == null) {
            return false;
        }
        try {
            if (reached > 0 && next.timeNs >= NewYork.midnightAfter(ledger.accounts.timeNs)) {
                checkpoints.write(ledger.accounts);
            }
        } catch (CurbException e) {
            warn.accept(String.valueOf(e.getMessage()));
        }
        long last = Math.min(lastUnit, next.unit + STEP);
        enter(new Busts(review).search(reached + 1, last, NewYork.midnightAfter(next.timeNs)), LedgerListener.NONE);
        return ledger.unit() > reached;
    }

    /** Whether that unit is on a later day than the ledger. */
    public boolean isADayBehind(long unit) {
        skipToCheckpoint(unit, Long.MAX_VALUE);
        Stamp last = firstFrom(unit);
        Stamp own = ledger.unit() == 0 ? firstFrom(1) : new Stamp(ledger.unit(), ledger.accounts.timeNs);
        return last != null && own != null && last.timeNs >= NewYork.midnightAfter(own.timeNs);
    }

    /**
     * Enters all that happened before that time, up to that unit. After a bust, the listener hears again some of what
     * had been entered already.
     */
    public Ledger advance(long lastUnit, long beforeNs, LedgerListener listener) {
        if (listener == LedgerListener.NONE) {
            skipToCheckpoint(lastUnit, beforeNs);
        }
        enter(new Busts(review).searchQuickly(journal, ledger.accounts, lastUnit, beforeNs), listener);
        if (beforeNs != Long.MAX_VALUE && ledger.unit() < lastUnit) {
            review.forEach(units(ledger.unit() + 1, ledger.unit() + 1), unit -> {
                if (unit.timeNs() >= beforeNs) {
                    ledger.applyBefore(unit, beforeNs);
                }
            });
        }
        return ledger;
    }

    static Window units(long first, long last) {
        return new Window(first, last, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** Even a ledger that is under way does, since the days between may have been archived meanwhile. */
    private void skipToCheckpoint(long lastUnit, long beforeNs) {
        checkpoints
                .newest(ledger.unit(), place -> place.unit() <= lastUnit && place.timeNs() < beforeNs)
                .ifPresent(accounts -> ledger = new Ledger(accounts));
    }

    /** Enters the units that have been searched. */
    private void enter(Busts busts, LedgerListener listener) {
        while (busts.firstTradeId() <= ledger.accounts.lastTradeId) {
            long reached = ledger.unit();
            ledger = new Ledger(checkpoints
                    .newest(0, place -> place.lastTradeId() < busts.firstTradeId() && place.unit() <= reached)
                    .orElseGet(Accounts::new));
            busts.search(ledger.unit() + 1, reached, Long.MAX_VALUE);
        }
        ledger.postings.leaveOut(busts.timesNs());
        ledger.postings.tell(listener);
        if (ledger.unit() < busts.lastUnit()) {
            review.forEach(units(ledger.unit() + 1, busts.lastUnit()), ledger::apply);
        }
    }

    private @Nullable Stamp firstFrom(long unit) {
        MutableReference<Stamp> first = new MutableReference<>();
        review.read(units(unit, Long.MAX_VALUE), found -> {
            first.set(new Stamp(found.number(), found.timeNs()));
            return false;
        });
        return first.get();
    }
}
