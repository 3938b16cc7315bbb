/** A whole venue with simulated members and away markets. */
@NullMarked
package curb.tools.demo;

import org.jspecify.annotations.NullMarked;
