package curb.journal.records;

import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Ledger;
import curb.journal.review.Window;
import curb.journal.review.report.MemberView;
import curb.journal.review.report.ReportSteps;
import curb.protocol.CurbException;
import curb.protocol.Money;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out one member's part in a report. */
public final class MemberViews {
    private MemberViews() {}

    /** Over that window, in one instrument. */
    public static MemberView of(Bookkeeper books, String member, int instrumentId, Window window) {
        long firstUnit = window.firstUnit();
        long beforeNs = window.toNs() == Long.MAX_VALUE ? Long.MAX_VALUE : window.toNs() + 1;
        String before = describe(books.advanceToUnit(firstUnit - 1), member, instrumentId);
        Map<Long, Integer> marks = new HashMap<>();
        Ledger after = books.advance(window.lastUnit(), beforeNs, fill -> {
            if (fill.instrumentId() == instrumentId
                    && fill.unit() >= firstUnit
                    && fill.member().equals(member)) {
                marks.merge(
                        fill.tradeId(),
                        fill.isBuy() ? ReportSteps.BOUGHT : ReportSteps.SOLD,
                        (one, other) -> one | other);
            }
        });
        if (!after.members().contains(member)) {
            throw new CurbException("there is no member " + member + " by the end of the window");
        }
        // A strategy is held as its legs.
        List<String> notes = after.instrument(instrumentId) == null
                ? List.of()
                : List.of(
                        member + " began with " + before,
                        member + " ended with " + describe(after, member, instrumentId));
        return new MemberView(member, marks, notes);
    }

    private static String describe(Ledger ledger, String member, int instrumentId) {
        return ledger.positions(member).stream()
                .filter(position -> position.instrumentId() == instrumentId)
                .findAny()
                .map(position -> (position.quantity() == 0
                                ? "no position"
                                : position.quantity() + " at " + Money.format(position.averagePrice()))
                        + "; realised " + Money.format(position.realised()) + ", unrealised "
                        + Money.format(position.unrealised())
                        + ", fees less rebates " + Money.format(position.netFees()))
                .orElse("no position");
    }
}
