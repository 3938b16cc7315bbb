/** Positions, cash and fees, worked out from the journal. See {@code docs/records.md}. */
@NullMarked
package curb.journal.ledger;

import org.jspecify.annotations.NullMarked;
