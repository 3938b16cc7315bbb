package curb.history.lockstep;

import curb.client.Turn;
import curb.history.play.Actor;
import curb.history.play.Audience;
import curb.history.play.DelayLine;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.Parting;
import curb.sbe.Role;
import curb.server.session.SessionMessages;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.agrona.collections.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** One program's place in a replay: its sessions, what is on its way to and from it, and when it wants to wake. */
final class Seat implements Audience {
    /** For a feed reader. */
    static final int NO_ACCOUNT = -1;

    /** The outlet is the session's part of the program's turns. */
    record SeatedSession(int number, String account, Role role, int accountId, Turn.Outlet outlet) {}

    private final long latencyNs;
    private final DelayLine inbound = new DelayLine();
    private final DelayLine outbound = new DelayLine();
    private final Turn.Reader toInbound = this::send;
    private final Turn.Reader toHeard = this::hear;
    private SeatedSession[] sessions = {};
    /** Those of the sessions that read the feed. */
    private SeatedSession[] readers = {};

    private Turn heard = new Turn();
    private long sentNs;
    private long wakeNs = Actor.NEVER;
    private boolean gone;

    Seat(long latencyNs) {
        this.latencyNs = latencyNs;
    }

    /** Takes what the program has said at this time, and the empty turn in which it hears, which is always the same. */
    void submit(Turn sent, Turn next, long nowNs) {
        heard = next;
        sentNs = nowNs;
        sent.drain(toInbound);
        wakeNs = sent.timeNs();
        gone = sent.isLast();
    }

    boolean isGone() {
        return gone;
    }

    long arrivalNs() {
        return inbound.dueNs();
    }

    /** Hands the venue the next frame that the program has sent. */
    void arrive(Turn.Reader venue) {
        inbound.peek(venue);
        inbound.remove();
    }

    long turnNs() {
        return gone ? Actor.NEVER : Math.min(wakeNs, outbound.dueNs());
    }

    /** Completes its turn, with all that has reached it by this time. */
    Turn turn(long nowNs) {
        while (outbound.dueNs() <= nowNs) {
            outbound.peek(toHeard);
            outbound.remove();
        }
        heard.stamp(nowNs, false);
        return heard;
    }

    /** As a venue's egress does: a report is for its account's sessions, and the feed for the readers. */
    @Override
    public void onEvents(long nowNs, DirectBuffer buffer, int start, int end) {
        int publicFrom = start;
        for (int at = start, length; at < end; at += length) {
            long header = Frames.header(buffer, at);
            int templateId = Frames.templateId(header);
            length = Frames.eventLength(header);
            boolean report = Frames.isReport(templateId);
            if (report || Frames.isForEveryone(templateId)) {
                onFeed(nowNs, buffer, publicFrom, at);
                for (SeatedSession session : sessions) {
                    if (!report || session.accountId == Frames.accountId(buffer, at)) {
                        tell(session.number, session.outlet, nowNs, buffer, at, length);
                    }
                }
                publicFrom = at + length;
            }
        }
        onFeed(nowNs, buffer, publicFrom, end);
    }

    @Override
    public void onFeed(long nowNs, DirectBuffer buffer, int start, int end) {
        for (SeatedSession reader : readers) {
            tell(reader.number, reader.outlet, nowNs, buffer, start, end - start);
        }
    }

    /** The session need not have logged on. */
    void reply(int session, long nowNs, MessageBuffer replies) {
        tell(session, heard.outlet(session), nowNs, replies.buffer(), 0, replies.length());
    }

    void logOn(int number, String account, Role role, int accountId) {
        SeatedSession session = new SeatedSession(number, account, role, accountId, heard.outlet(number));
        sessions = ArrayUtil.add(sessions, session);
        readers = role == Role.FEED_READER ? ArrayUtil.add(readers, session) : readers;
    }

    void logOff(SeatedSession session) {
        sessions = ArrayUtil.remove(sessions, session);
        readers = ArrayUtil.remove(readers, session);
    }

    List<SeatedSession> sessions() {
        return List.of(sessions);
    }

    @Nullable
    SeatedSession session(int number) {
        return Stream.of(sessions)
                .filter(session -> session.number == number)
                .findAny()
                .orElse(null);
    }

    /** Makes the last turn: all that was still on its way, and a goodbye for each session. */
    Turn farewell(long nowNs) {
        turn(Actor.NEVER - 1);
        MessageBuffer goodbye = new MessageBuffer(Frames.MAX_LENGTH);
        new SessionMessages(goodbye).goodbye(Parting.VENUE_STOPPING);
        for (SeatedSession session : sessions) {
            heard.add(session.number, goodbye.buffer(), 0, goodbye.length());
            logOff(session);
        }
        heard.stamp(nowNs, true);
        gone = true;
        return heard;
    }

    private void tell(int session, Turn.Outlet outlet, long nowNs, DirectBuffer buffer, int offset, int length) {
        if (length == 0 || gone) {
            return;
        }
        if (latencyNs == 0) {
            outlet.add(buffer, offset, length);
            wakeNs = nowNs;
        } else {
            outbound.add(nowNs + latencyNs, session, buffer, offset, length);
        }
    }

    private void hear(int session, DirectBuffer buffer, int offset, int length) {
        heard.add(session, buffer, offset, length);
    }

    private void send(int session, DirectBuffer buffer, int offset, int length) {
        inbound.add(sentNs + latencyNs, session, buffer, offset, length);
    }
}
