package curb.journal.records;

import curb.journal.ledger.Bookkeeper;
import curb.journal.ledger.Fill;
import curb.journal.ledger.Instrument;
import curb.journal.ledger.LedgerListener;
import curb.protocol.Money;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes one day's records into an empty folder: the trades for clearing, the prices, and each member's statement. */
public final class DayClose {
    /** On a member's page. Its CSV has them all. */
    private static final int MOST_FILLS_PRINTED = 1000;

    /** The breaks are what does not reconcile, as sentences. If there are any, the files are not to be used. */
    public record Outcome(
            long trades, long busts, int instruments, int members, BigDecimal netFees, List<String> breaks) {
        public String summary() {
            return count(trades, "trade") + " in " + count(instruments, "instrument") + ", " + count(busts, "bust")
                    + ", " + count(members, "member") + ", fees less rebates " + Money.format(netFees);
        }

        private static String count(long number, String noun) {
            return number + " " + noun + (number == 1 ? "" : "s");
        }
    }

    private final class MemberFills {
        private final CsvFile csv;
        private final List<List<String>> printed = new ArrayList<>();
        private long count;

        MemberFills(String member) {
            csv = new CsvFile(file(member, "fills", "csv"), FillRows.HEADINGS);
        }

        void add(List<String> cells) {
            csv.add(cells);
            if (count++ < MOST_FILLS_PRINTED) {
                printed.add(cells);
            }
        }
    }

    private final LocalDate date;
    private final Path folder;
    private final FillRows rows = new FillRows();
    private final Clearing clearing = new Clearing(this::clear);
    private final Reconciliation reconciliation;
    private final CsvFile trades;
    private final CsvFile busts;
    private final Map<Integer, DayPrices> prices = new TreeMap<>();
    private final Map<String, MemberFills> fills = new HashMap<>();
    private long tradeCount;
    private long bustCount;

    private DayClose(LocalDate date, Path folder) {
        this.date = date;
        this.folder = folder;
        reconciliation = new Reconciliation(new Period(date).fromNs());
        trades = new CsvFile(file("trades", "csv"), Clearing.HEADINGS);
        busts = new CsvFile(file("busts", "csv"), Clearing.HEADINGS);
    }

    public static Outcome write(Bookkeeper books, LocalDate date, Path folder) {
        DayClose close = new DayClose(date, folder);
        return close.finish(Statements.read(books, new Period(date), close.new Reader()));
    }

    private void clear(Clearing.Trade trade) {
        if (trade.either().isBusted()) {
            bustCount++;
            busts.add(trade.cells(rows));
        } else {
            tradeCount++;
            trades.add(trade.cells(rows));
            reconciliation.add(trade);
        }
    }

    private Outcome finish(Statements statements) {
        clearing.flush();
        trades.flush();
        busts.flush();
        statements.all().forEach(this::write);
        Outcome outcome = new Outcome(
                tradeCount,
                bustCount,
                (int) prices.values().stream().filter(day -> day.volume > 0).count(),
                statements.all().size(),
                Statement.sum(statements.all(), Statement::netFees),
                reconciliation.finish(statements, prices));
        Sheet instruments = new Sheet(
                DayPrices.HEADINGS,
                prices.values().stream()
                        .sorted(Comparator.comparing(day -> day.instrument.symbol()))
                        .map(DayPrices::cells)
                        .toList());
        Sheet members = new Sheet(
                List.of("member", ">fills", ">realised", ">unrealised", ">fees"),
                statements.all().stream().map(this::totals).toList());
        CsvFile.write(file("prices", "csv"), instruments);
        CsvFile.write(file("members", "csv"), members);
        new PrintablePage("Close of " + date)
                .say(outcome.summary() + ". Amounts are dollars.")
                .table("Prices", instruments)
                .table("Members", members)
                .write(file("close", "html"));
        return outcome;
    }

    private List<String> totals(Statement statement) {
        return List.of(
                statement.member(),
                Long.toString(fillsOf(statement.member()).count),
                Money.format(statement.realised()),
                Money.format(statement.unrealised()),
                Money.format(statement.netFees()));
    }

    private void write(Statement statement) {
        String member = statement.member();
        MemberFills own = fillsOf(member);
        own.csv.flush();
        CsvFile.write(file(member, "positions", "csv"), Sheet.positions(statement));
        CsvFile.write(file(member, "bill", "csv"), Sheet.bill(statement));
        BigDecimal due = statement.netFees();
        PrintablePage page = new PrintablePage("Statement of " + member + " for " + date)
                .say("In dollars: " + StatementText.totals(statement) + ".")
                .table("Positions", Sheet.positions(statement))
                .table("Bill", Sheet.bill(statement))
                .say((due.signum() < 0 ? "Due to " : "Due from ") + member + ": $" + Money.format(due.abs()))
                .table("Fills", new Sheet(FillRows.HEADINGS, own.printed));
        if (own.count > MOST_FILLS_PRINTED) {
            page.say("These are the first " + MOST_FILLS_PRINTED + " of " + own.count + "; "
                    + file(member, "fills", "csv").getFileName() + " has them all.");
        }
        page.write(file(member, "statement", "html"));
    }

    private MemberFills fillsOf(String member) {
        return fills.computeIfAbsent(member, MemberFills::new);
    }

    private Path file(String name, String extension) {
        return folder.resolve(name + "-" + date + "." + extension);
    }

    private Path file(String member, String name, String extension) {
        return folder.resolve("members").resolve(member).resolve(name + "-" + date + "." + extension);
    }

    private final class Reader implements LedgerListener {
        @Override
        public void onFill(Fill fill) {
            fillsOf(fill.member()).add(rows.cells(fill));
            reconciliation.add(fill);
            clearing.add(fill);
        }

        @Override
        public void onTrade(long timeNs, Instrument instrument, long quantity, long price) {
            pricesOf(instrument).add(quantity, price);
        }

        @Override
        public void onOfficialClose(long timeNs, Instrument instrument, long price) {
            pricesOf(instrument).officialClose = price;
        }

        private DayPrices pricesOf(Instrument instrument) {
            return prices.computeIfAbsent(instrument.id(), id -> new DayPrices(instrument));
        }
    }
}
