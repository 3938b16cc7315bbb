/** The exchange as a deterministic state machine. {@link curb.matcher.Matcher} is its one door. */
@NullMarked
package curb.matcher;

import org.jspecify.annotations.NullMarked;
