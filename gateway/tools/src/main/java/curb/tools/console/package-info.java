/** What members and operators type at, and look at. */
@NullMarked
package curb.tools.console;

import org.jspecify.annotations.NullMarked;
