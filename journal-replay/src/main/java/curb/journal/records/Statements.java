package curb.journal.records;

import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Ledger;
import curb.journal.ledger.LedgerListener;
import curb.protocol.CurbException;
import curb.protocol.records.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Every member's statement for a period.
 *
 * @param all in alphabetical order, for each member that the venue had by the period's end
 * @param complete false if the journal has lost units, so that fills may be missing
 */
public record Statements(Period period, List<Statement> all, boolean complete) {

    /**
     * Reads the period, and of the days before it no more than its checkpoints make necessary.
     *
     * @param listener hears the period's fills and trades in order, after any earlier fills that were busted in it
     */
    public static Statements read(Bookkeeper books, Period period, LedgerListener listener) {
        Map<Key, Position> opening = period.date() == null
                ? Map.of()
                : books.advance(Long.MAX_VALUE, period.fromNs(), LedgerListener.NONE).positions().stream()
                        .collect(Collectors.toMap(Key::of, position -> position));
        Billing billing = new Billing(period.fromNs(), listener);
        Ledger closing = books.advance(Long.MAX_VALUE, period.beforeNs(), billing);
        List<Statement> all = closing.members().stream()
                .map(member -> new Statement(member, lines(member, opening, closing), billing.of(member)))
                .toList();
        return new Statements(period, all, closing.isComplete());
    }

    public Statement of(String member) {
        return all.stream()
                .filter(statement -> statement.member().equals(member))
                .findAny()
                .orElseThrow(() -> new CurbException("there is no member " + member + " in the journal"
                        + (period.date() == null ? "" : " by the end of " + period.date())
                        + (all.isEmpty() ? "" : "; it has " + names())));
    }

    private String names() {
        int most = 20;
        return all.stream().limit(most).map(Statement::member).collect(Collectors.joining(", "))
                + (all.size() > most ? " and " + (all.size() - most) + " more" : "");
    }

    private static List<Statement.Line> lines(String member, Map<Key, Position> opening, Ledger ledger) {
        Map<Key, Position> closing = new LinkedHashMap<>();
        ledger.positions(member).forEach(position -> closing.put(Key.of(position), position));
        // A position whose every fill has been busted is gone from the ledger.
        opening.forEach((key, position) -> {
            if (key.member.equals(member)) {
                closing.putIfAbsent(key, position.untraded());
            }
        });
        return closing.values().stream()
                .map(position ->
                        new Statement.Line(opening.getOrDefault(Key.of(position), position.untraded()), position))
                .toList();
    }

    record Key(String member, int instrumentId) {
        static Key of(Position position) {
            return new Key(position.member(), position.instrumentId());
        }
    }
}
