/** Section C of the rulebook: strategies, their leg prices, the complex book and its auction. */
@NullMarked
package curb.matcher.internal.complex;

import org.jspecify.annotations.NullMarked;
