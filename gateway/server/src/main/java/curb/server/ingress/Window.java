package curb.server.ingress;

import curb.server.agents.Pipeline;
import curb.server.metrics.Costs;

/**
 * A session's entries on their way to the matcher, and how many more may follow them. Nothing is reordered once it has
 * been let in, so the dearer a session's requests have been, the fewer it may have on the way.
 */
final class Window {
    /** A request that takes no longer than this is not charged to its account's {@link TimeShare}. */
    private static final long SHORT_NS = 50_000;

    private static final long SHORT_IN_COMPANY_NS = 1_500;

    private final int slot;
    private final Pipeline pipeline;
    private final Costs costs;
    private long passed;
    private long done;
    private long spentNs;
    private long expectedNs;
    private long quotedSides;
    private int walks;
    private long lastWalk;
    private int size;
    private int sizeInCompany;

    Window(int slot, Pipeline pipeline, Costs costs) {
        this.slot = slot;
        this.pipeline = pipeline;
        this.costs = costs;
        size = pipeline.requests();
        sizeInCompany = size;
    }

    /** At the logon. Until then, a node may still be applying the entries of an earlier session in this slot. */
    void open() {
        done = costs.entries(slot);
        passed = done;
        spentNs = costs.spentNs(slot);
    }

    void pass() {
        passed++;
    }

    /** Each side of a mass quote may take as long as a short request, since it stands in for one. */
    void allowForQuotes(int sides) {
        quotedSides += sides;
    }

    void passWalk() {
        lastWalk = ++passed;
        walks++;
    }

    /** Whether all that it has passed has been carried out, and paid for. */
    boolean isEmpty() {
        return passed == done;
    }

    int walks() {
        return walks;
    }

    int room(boolean givingWay) {
        return (givingWay ? sizeInCompany : size) - (int) (passed - done);
    }

    /** Takes note of what the matcher has carried out. Returns the time that it took beyond that of short requests. */
    long settle(boolean inCompany) {
        long count = passed == done ? 0 : costs.entries(slot) - done;
        if (count == 0) {
            return 0;
        }
        long costNs = costs.spentNs(slot) - spentNs;
        spentNs += costNs;
        done += count;
        passed = Math.max(passed, done);
        walks = done >= lastWalk ? 0 : walks;
        // It rises at once and falls by halves, so one cheap request does not open the window to many dear ones.
        expectedNs = Math.max(1, Math.max(costNs / count, expectedNs / 2));
        size = holding(pipeline.workNs());
        sizeInCompany = holding(pipeline.workInCompanyNs());
        long shortNs = inCompany ? SHORT_IN_COMPANY_NS : SHORT_NS;
        long sides = Math.min(quotedSides, costNs / shortNs);
        quotedSides = passed == done ? 0 : quotedSides - sides;
        return costNs - (count + sides) * shortNs;
    }

    private int holding(long workNs) {
        return (int) Math.max(1, Math.min(pipeline.requests(), workNs / expectedNs));
    }
}
