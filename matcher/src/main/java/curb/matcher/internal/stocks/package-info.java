/** Section S of the rulebook: stocks in a national market. */
@NullMarked
package curb.matcher.internal.stocks;

import org.jspecify.annotations.NullMarked;
