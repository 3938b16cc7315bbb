/**
 * The matcher's state as bytes. They tell what is so, never how it is stored: no slot, capacity or hash order gets in,
 * so equal states have equal bytes, and the structures can change while old snapshots still open. Each {@code Part}
 * writes and reads one subject. What can be worked out again, such as watchlists and published quotes, is left out.
 */
@NullMarked
package curb.matcher.internal.snapshot;

import org.jspecify.annotations.NullMarked;
