/** A QuickFIX/J session on a socket, and the ledger that nothing leaves the process ahead of. */
@NullMarked
package curb.fix.session;

import org.jspecify.annotations.NullMarked;
