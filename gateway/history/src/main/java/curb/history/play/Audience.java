package curb.history.play;

import org.agrona.DirectBuffer;

/** Is shown the events of each command, from {@code start} to {@code end}. */
public interface Audience {
    void onEvents(long nowNs, DirectBuffer buffer, int start, int end);

    /** For events that are known to be for the feed's readers alone. */
    void onFeed(long nowNs, DirectBuffer buffer, int start, int end);
}
