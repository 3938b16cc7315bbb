package curb.tools.console;

import curb.tools.User;
import java.io.PrintWriter;
import java.util.List;

/** Shows a picture that changes: redrawn in place on a terminal, and otherwise printed again. */
public final class Screen {
    private static final String HOME = "\033[H";
    private static final String CLEAR_LINE = "\033[K";
    private static final String CLEAR_BELOW = "\033[J";

    private final User user;
    private List<String> shown = List.of();

    public Screen(User user) {
        this.user = user;
    }

    public void show(List<String> lines) {
        if (lines.equals(shown)) {
            return;
        }
        PrintWriter out = user.out();
        if (user.atTerminal()) {
            out.print(HOME);
            lines.forEach(line -> out.println(line + CLEAR_LINE));
            out.print(CLEAR_BELOW);
        } else {
            out.print(shown.isEmpty() ? "" : System.lineSeparator());
            lines.forEach(out::println);
        }
        out.flush();
        shown = lines;
    }
}
