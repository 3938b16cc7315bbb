/** Section B of the rulebook: hours, checks, priority, reserves and self-trade prevention. */
@NullMarked
package curb.matcher.internal.basics;

import org.jspecify.annotations.NullMarked;
