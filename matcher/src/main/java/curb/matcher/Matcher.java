package curb.matcher;

import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.desks.Dispatcher;
import curb.matcher.internal.desks.State;
import curb.protocol.FrameCheck;
import curb.protocol.MessageBuffer;
import curb.protocol.Roles;
import org.agrona.DirectBuffer;

/**
 * The exchange: an SBE command goes in, and SBE events come out. The same stamped commands always give the same bytes,
 * for it reads no clock, file or random source. One thread uses it at a time. If {@link #apply} throws, the state is
 * half changed and must not be used again.
 */
public final class Matcher {
    /** Rises whenever a release changes the events that any commands give. */
    public static final int RULES_VERSION = 1;

    public static final int MAX_OPEN_ORDERS = OrderStore.MAX_ORDERS;

    private static final int SMALL = 1024;

    private final MessageBuffer events = new MessageBuffer();
    private final Dispatcher dispatcher;
    private final Inspector inspector;

    public Matcher() {
        this(SMALL);
    }

    /** Takes the memory for that many open orders now. It grows when there are more, with the same results. */
    public Matcher(int orderCapacity) {
        if (orderCapacity < 1 || orderCapacity > MAX_OPEN_ORDERS) {
            throw new IllegalArgumentException("orderCapacity must be from 1 to " + MAX_OPEN_ORDERS);
        }
        State state = State.empty(events, orderCapacity);
        dispatcher = new Dispatcher(state, events, orderCapacity);
        inspector = new Inspector(state);
    }

    /**
     * Applies one command, and appends its events to {@link #events()}.
     *
     * @param timeNs when it happens; an earlier time than the last counts as the last
     * @param senderId an account that a {@code LogOn} opened, or {@link Roles#VENUE_ACCOUNT_ID}
     * @param buffer holds a command that has passed {@link FrameCheck}, and that the sender's role may give
     */
    public void apply(long timeNs, int senderId, DirectBuffer buffer, int offset) {
        dispatcher.apply(timeNs, senderId, buffer, offset);
    }

    /** Where events are appended. Between commands the caller may clear it, or add bytes of its own. */
    public MessageBuffer events() {
        return events;
    }

    /** Reads the state between commands, and never changes it. */
    public Inspector inspector() {
        return inspector;
    }
}
