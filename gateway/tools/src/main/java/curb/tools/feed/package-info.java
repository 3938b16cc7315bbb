/** Plays market data files into a running venue. */
@NullMarked
package curb.tools.feed;

import org.jspecify.annotations.NullMarked;
