package curb.tools;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * Whoever ran the command.
 *
 * @param out for results
 * @param err for progress and errors
 * @param atTerminal whether the screen can be redrawn, and lines edited
 * @param wantsToStop becomes true at Ctrl-C or SIGTERM
 */
public record User(PrintWriter out, PrintWriter err, boolean atTerminal, BooleanSupplier wantsToStop) {
    /** Keeps its place among the results, where the two streams share a screen. */
    public void tell(String line) {
        out.flush();
        err.println(line);
        err.flush();
    }

    /** Flushes the results. True if the user has asked to stop, or has stopped reading them. */
    public boolean hasLeft() {
        return out.checkError() || wantsToStop.getAsBoolean();
    }
}
