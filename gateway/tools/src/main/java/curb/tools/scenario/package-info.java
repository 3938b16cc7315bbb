/** Runs scenario files, straight into the matcher or through a real gateway. */
@NullMarked
package curb.tools.scenario;

import org.jspecify.annotations.NullMarked;
