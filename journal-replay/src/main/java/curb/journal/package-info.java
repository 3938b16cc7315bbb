/** Records commands with their events, and reads, replays and prints them. See {@code docs/journal.md}. */
@NullMarked
package curb.journal;

import org.jspecify.annotations.NullMarked;
