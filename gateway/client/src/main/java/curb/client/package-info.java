/** The library that members trade through. Start at {@link curb.client.Connection}. */
@NullMarked
package curb.client;

import org.jspecify.annotations.NullMarked;
