/** The {@code curb} command: a class for each subcommand, which reads its options and calls a tool. */
@NullMarked
package curb.cli;

import org.jspecify.annotations.NullMarked;
