package curb.matcher.internal.basics;

/** Whether the journal's disk is nearly full, as the venue last said. */
public final class Disk {
    private boolean low;

    public boolean isLow() {
        return low;
    }

    public void low(boolean on) {
        low = on;
    }
}
