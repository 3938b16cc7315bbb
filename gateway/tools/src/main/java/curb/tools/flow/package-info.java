/** Order flows, for the load generator and the benchmarks. */
@NullMarked
package curb.tools.flow;

import org.jspecify.annotations.NullMarked;
