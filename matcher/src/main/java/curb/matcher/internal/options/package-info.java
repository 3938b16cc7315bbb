/** Section O of the rulebook: orders in option series, their allocation, and the customer cross. */
@NullMarked
package curb.matcher.internal.options;

import org.jspecify.annotations.NullMarked;
