package curb.history.play;

import curb.history.results.Results;
import curb.history.results.Scorecard;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.tools.Progress;
import curb.tools.User;

/**
 * History's clock. At one instant the sources' messages come first (H4), then the lines of the order file, and then the
 * venue's timers. It ends with the last message or line, or with the chosen part.
 */
public final class Timeline {
    private static final int STEPS_A_GLANCE = 4096;

    private final History history;
    private final Actor orders;
    private final Part part;
    /** A copy, since the part may share a cache line with what the reading thread writes. */
    private final long toNs;

    private final Exchange exchange;
    private final User user;
    private final Progress progress;
    private long startNs;
    private long nowNs;
    private long steps;
    private boolean interrupted;

    public Timeline(History history, Actor orders, Part part, Exchange exchange, User user) {
        this.history = history;
        this.orders = orders;
        this.part = part;
        toNs = part.toNs();
        this.exchange = exchange;
        this.user = user;
        progress = new Progress(user);
    }

    /** Builds the books up to the start: that of the chosen part, or else the first order or trade. */
    public void windUp() {
        history.listWhatIsInSight();
        startNs = part.hasStart() ? part.fromNs() : Math.min(history.nextNs(), orders.nextNs());
        while (history.isBeforeStart() && !interrupted) {
            stepIfDueBy(Actor.NEVER);
        }
        if (part.hasStart() && history.nextNs() == Actor.NEVER && !interrupted) {
            throw new CurbException("the files end at " + Times.format(nowNs) + ", before --from");
        }
        long firstNs = part.hasStart() ? part.fromNs() : Math.min(history.nextNs(), orders.nextNs());
        if (firstNs <= toNs && !interrupted) {
            moveTo(firstNs);
        }
        history.listWhatIsInSight();
    }

    public long nowNs() {
        return nowNs;
    }

    /** Of the next step; {@link Actor#NEVER} if there is none. */
    public long nextNs() {
        long nextNs = Math.min(Math.min(history.nextNs(), orders.nextNs()), exchange.nextDeadlineNs());
        return nextNs <= endNs() ? nextNs : Actor.NEVER;
    }

    /** The last instant, as far as is known. It is exact once there is no next step. */
    public long endNs() {
        return interrupted ? Long.MIN_VALUE : isSpent() ? nowNs : toNs;
    }

    /** Takes the next step, if there is one by that time. */
    public boolean stepIfDueBy(long timeNs) {
        long nextNs = nextNs();
        if (nextNs > timeNs || nextNs == Actor.NEVER) {
            return false;
        }
        moveTo(nextNs);
        if (history.nextNs() <= nowNs) {
            history.act();
        } else if (orders.nextNs() <= nowNs) {
            orders.act();
        } else {
            exchange.tick();
        }
        glance();
        return true;
    }

    public void moveTo(long timeNs) {
        nowNs = Math.max(nowNs, timeNs);
        exchange.moveTo(nowNs);
    }

    /** Now and then, tells the user how far it has come, and sees whether it is to stop. */
    public void glance() {
        if (++steps % STEPS_A_GLANCE == 0) {
            interrupted |= user.wantsToStop().getAsBoolean();
            if (progress.isDue()) {
                progress.report("at " + Times.format(nowNs) + ", " + Math.round(100 * history.progress()) + "%");
            }
        }
    }

    public void interrupt() {
        interrupted = true;
    }

    /** Call it once, at the end. It tells the user what there is to say of the files. */
    public Results results(Scorecard scorecard) {
        history.remarks().forEach(user::tell);
        scorecard.remarks().forEach(user::tell);
        return scorecard.results(startNs, nowNs, !interrupted, history.messages());
    }

    /** Moves to the end, once there is no next step. */
    public void finish() {
        if (endNs() > nowNs) {
            moveTo(endNs());
        }
    }

    private boolean isSpent() {
        return history.nextNs() == Actor.NEVER && orders.nextNs() == Actor.NEVER;
    }
}
