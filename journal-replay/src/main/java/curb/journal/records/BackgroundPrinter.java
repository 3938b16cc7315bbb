package curb.journal.records;

import curb.journal.ledger.Fill;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Prints each batch of fills on another thread while the next is read. A short statement never starts one. */
public final class BackgroundPrinter implements StatementPrinter {
    private static final int BATCH = 8192;

    private final StatementPrinter printer;
    private List<Fill> batch = new ArrayList<>();
    private CompletableFuture<?> printing = CompletableFuture.completedFuture(null);

    public BackgroundPrinter(StatementPrinter printer) {
        this.printer = printer;
    }

    @Override
    public void print(Fill fill) {
        batch.add(fill);
        if (batch.size() == BATCH) {
            List<Fill> full = batch;
            batch = new ArrayList<>(BATCH);
            printing.join();
            printing = CompletableFuture.runAsync(() -> full.forEach(printer::print));
        }
    }

    @Override
    public void finish(Period period, List<Statement> statements) {
        printing.join();
        batch.forEach(printer::print);
        printer.finish(period, statements);
    }
}
