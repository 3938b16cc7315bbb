/** Readers of market data files. */
@NullMarked
package curb.tools.data;

import org.jspecify.annotations.NullMarked;
