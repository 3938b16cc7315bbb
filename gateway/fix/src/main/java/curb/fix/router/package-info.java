/** The router role over FIX, and other venues' feeds as away quotes. See {@code docs/fix.md}. */
@NullMarked
package curb.fix.router;

import org.jspecify.annotations.NullMarked;
