/** Speed as ratios: both sides of each are measured in one run, taking turns. See {@code docs/performance.md}. */
@NullMarked
package curb.benchmarks;

import org.jspecify.annotations.NullMarked;
