package curb.tools.scenario;

import org.jspecify.annotations.Nullable;

/** One {@code expect} line. */
interface Expectation {
    /** Null if it holds, and otherwise what happened instead. It marks the happenings that it accounts for. */
    @Nullable
    String check(Witness witness);
}
