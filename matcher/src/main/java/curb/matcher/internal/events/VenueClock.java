package curb.matcher.internal.events;

/** The time as commands have told it. */
public final class VenueClock {
    private long nowNs;

    public long nowNs() {
        return nowNs;
    }

    /** It never goes back. */
    public void advanceTo(long timeNs) {
        nowNs = Math.max(nowNs, timeNs);
    }
}
