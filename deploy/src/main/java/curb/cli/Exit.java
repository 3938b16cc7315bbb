package curb.cli;

/** Exit statuses. */
final class Exit {
    static final int SUCCESS = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;

    private Exit() {}
}
