/** What the tools share: reaching a venue, running one of their own, and talking to the user. */
@NullMarked
package curb.tools;

import org.jspecify.annotations.NullMarked;
