/** The structures that make the matcher fast. They know prices and queues, and send no events. */
@NullMarked
package curb.matcher.internal.book;

import org.jspecify.annotations.NullMarked;
