/** Members' FIX sessions, each an ordinary client of the gateway. See {@code docs/fix.md}. */
@NullMarked
package curb.fix.acceptor;

import org.jspecify.annotations.NullMarked;
