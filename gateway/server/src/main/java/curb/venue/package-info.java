/** A venue's folder: its settings, its secrets, and the reading of text files. */
@NullMarked
package curb.venue;

import org.jspecify.annotations.NullMarked;
