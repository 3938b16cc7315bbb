/** The shell around the matcher: ingress, the matcher's thread and egress. See {@code docs/architecture.md}. */
@NullMarked
package curb.server;

import org.jspecify.annotations.NullMarked;
