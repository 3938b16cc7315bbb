package curb.tools.flow;

/** Commands for one stock from two members, made without waiting to hear what became of earlier ones. */
public interface Flow {
    String symbol();

    /** When the flow starts by its own clock, or 0 if it has none. */
    long startNs();

    /** Fills in the next step; false at the end. */
    boolean next(Step step);

    /** How many steps there are, or {@code Long.MAX_VALUE} if they never end. */
    long length();

    /** Whether the result depends on the two members' commands being applied in exactly this order. */
    boolean isOrdered();
}
