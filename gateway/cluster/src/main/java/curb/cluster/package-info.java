/** A node of a replicated venue: Aeron Cluster orders the commands, and the server's matcher applies them. */
@NullMarked
package curb.cluster;

import org.jspecify.annotations.NullMarked;
