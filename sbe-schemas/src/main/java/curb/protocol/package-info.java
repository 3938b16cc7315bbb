/** Writing, checking and reading the SBE messages. */
@NullMarked
package curb.protocol;

import org.jspecify.annotations.NullMarked;
