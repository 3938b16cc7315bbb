package curb.matcher.internal.snapshot;

/** One subject of a snapshot. It may refer to what the parts before it hold. */
interface Part {
    void save(Output out);

    /** Into a state that has none of it yet. */
    void restore(Input in);
}
