/** Clusters of real node processes, and the drill that kills one. */
@NullMarked
package curb.tools.cluster;

import org.jspecify.annotations.NullMarked;
