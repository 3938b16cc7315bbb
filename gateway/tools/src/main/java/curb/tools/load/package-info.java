/** The load generator. */
@NullMarked
package curb.tools.load;

import org.jspecify.annotations.NullMarked;
