package curb.tools;

/** The way that commands reach the matcher. */
public enum Via {
    /** Straight through its door, with no gateway. */
    DIRECT,
    IPC,
    UDP
}
