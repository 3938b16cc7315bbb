package curb.journal.records;

import curb.journal.ledger.Fill;
import curb.protocol.Money;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Prints statements for people. */
public final class StatementText implements StatementPrinter {
    /** Of {@link FillRows#HEADINGS}. They cannot wait for the widest cell, so a wider one pushes its row along. */
    private static final int[] WIDTHS = {26, 8, 8, 8, 6, 8, 8, 9, 12, 8, 8, 0};

    private static final int GAP = 2;
    private static final int ROW_WIDTH =
            IntStream.of(WIDTHS).map(width -> width + GAP).sum();

    private final Consumer<String> out;
    private final FillRows rows = new FillRows();
    private final boolean[] numeric = new boolean[WIDTHS.length];
    private char[] line = new char[0];
    private boolean anyFill;

    public StatementText(Consumer<String> out) {
        this.out = out;
        for (int i = 0; i < numeric.length; i++) {
            numeric[i] = Sheet.isNumeric(FillRows.HEADINGS.get(i));
        }
    }

    @Override
    public void print(Fill fill) {
        if (!anyFill) {
            anyFill = true;
            row(FillRows.HEADINGS.stream().map(Sheet::name).toList());
        }
        row(rows.cells(fill));
    }

    @Override
    public void finish(Period period, List<Statement> statements) {
        if (!anyFill) {
            out.accept("no fills " + period.inWords());
        }
        for (Statement statement : statements) {
            out.accept("");
            out.accept(statement.member() + ", " + period.inWords() + ": " + totals(statement));
            for (Sheet sheet : List.of(Sheet.positions(statement), Sheet.bill(statement))) {
                if (!sheet.rows().isEmpty()) {
                    sheet.print(row -> out.accept("  " + row));
                }
            }
        }
    }

    static String totals(Statement statement) {
        return "realised " + Money.format(statement.realised()) + ", unrealised " + Money.format(statement.unrealised())
                + ", fees less rebates " + Money.format(statement.netFees());
    }

    /** Lays the cells over a blank line, which costs far less than appending each with its padding. */
    private void row(List<String> cells) {
        int room = ROW_WIDTH;
        for (int i = 0; i < WIDTHS.length; i++) {
            room += Math.max(0, cells.get(i).length() - WIDTHS[i]);
        }
        line = line.length < room ? new char[room] : line;
        Arrays.fill(line, ' ');
        int column = 0;
        int end = 0;
        for (int i = 0; i < WIDTHS.length; i++) {
            String cell = cells.get(i);
            int width = Math.max(WIDTHS[i], cell.length());
            int start = numeric[i] ? column + width - cell.length() : column;
            cell.getChars(0, cell.length(), line, start);
            end = cell.isEmpty() ? end : start + cell.length();
            column += width + GAP;
        }
        out.accept(new String(line, 0, end));
    }
}
