/** Statements and the day's close, written from the ledger. See {@code docs/records.md}. */
@NullMarked
package curb.journal.records;

import org.jspecify.annotations.NullMarked;
