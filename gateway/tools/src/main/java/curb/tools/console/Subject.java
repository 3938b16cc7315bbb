package curb.tools.console;

import curb.notation.Words;
import org.jspecify.annotations.Nullable;

/** What a line is about, which decides the partition that it goes to. */
public final class Subject {
    private Subject() {}

    /** The line's symbol, or a strategy's first leg, or a series' underlying. Null if it names no instrument. */
    public static @Nullable String symbol(String line) {
        Words words = new Words(line);
        words.takeMember();
        int before =
                switch (words.keyword("a command")) {
                    case "halt", "resume", "tape", "primary", "restrict", "stock" -> 0;
                    case "cancel-all" -> words.hasNext() ? 0 : -1;
                    case "away" -> 1;
                    case "buy", "sell", "short", "exempt", "strategy" -> 2;
                    case "cross" -> 3;
                    default -> -1;
                };
        for (int i = 0; i < before; i++) {
            words.next("a symbol");
        }
        while (before < 0 && words.hasNext()) {
            String underlying = words.takeValue("of");
            if (underlying != null) {
                return underlying;
            }
            words.next("a word");
        }
        return before < 0 ? null : words.symbol();
    }
}
