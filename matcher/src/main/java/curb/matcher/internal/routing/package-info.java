/** Section R of the rulebook: routing to away venues, and the Route Pegs that come first. */
@NullMarked
package curb.matcher.internal.routing;

import org.jspecify.annotations.NullMarked;
