/** Writes the matcher's events. */
@NullMarked
package curb.matcher.internal.events;

import org.jspecify.annotations.NullMarked;
