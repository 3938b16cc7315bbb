package curb.journal.records;

import curb.journal.ledger.Fill;
import java.util.List;

/** Prints statements as they are read: the fills one by one, since there may be millions, and then the rest. */
public interface StatementPrinter {
    void print(Fill fill);

    void finish(Period period, List<Statement> statements);
}
