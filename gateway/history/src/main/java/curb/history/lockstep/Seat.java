package curb.history.lockstep;

import curb.client.Turn;
import curb.history.play.Actor;
import curb.history.play.DelayLine;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.Parting;
import curb.sbe.Role;
import curb.server.session.SessionMessages;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** One program's place in a replay: its sessions, what is on its way to and from it, and when it wants to wake. */
final class Seat {
    /** Stands for the account of a feed reader, which has none. */
    static final int READERS = -1;

    private static final int EVERYONE = -2;

    record SeatedSession(int number, String account, Role role, int accountId) {}

    final List<SeatedSession> sessions = new ArrayList<>();

    private final long latencyNs;
    private final DelayLine inbound = new DelayLine();
    private final DelayLine outbound = new DelayLine();
    private final Turn.Reader toInbound = this::send;
    private final Turn.Reader toHeard = this::hear;
    private Turn heard = new Turn();
    private long sentNs;
    private long wakeNs = Actor.NEVER;
    private boolean gone;

    Seat(long latencyNs) {
        this.latencyNs = latencyNs;
    }

    /** Takes what the program has said at this time, and the empty turn in which it will hear what comes next. */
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
    void distribute(long nowNs, DirectBuffer buffer, int start, int end) {
        int publicFrom = start;
        for (int at = start, length; at < end; at += length) {
            long header = Frames.header(buffer, at);
            int templateId = Frames.templateId(header);
            length = Frames.eventLength(header);
            boolean report = Frames.isReport(templateId);
            if (report || Frames.isForEveryone(templateId)) {
                tellEach(READERS, nowNs, buffer, publicFrom, at - publicFrom);
                tellEach(report ? Frames.accountId(buffer, at) : EVERYONE, nowNs, buffer, at, length);
                publicFrom = at + length;
            }
        }
        tellEach(READERS, nowNs, buffer, publicFrom, end - publicFrom);
    }

    void tell(int session, long nowNs, DirectBuffer buffer, int offset, int length) {
        if (length == 0 || gone) {
            return;
        }
        if (latencyNs == 0) {
            hear(session, buffer, offset, length);
            wakeNs = nowNs;
        } else {
            outbound.add(nowNs + latencyNs, session, buffer, offset, length);
        }
    }

    @Nullable
    SeatedSession session(int number) {
        return sessions.stream()
                .filter(session -> session.number == number)
                .findAny()
                .orElse(null);
    }

    /** Makes the last turn: all that was still on its way, and a goodbye for each session. */
    Turn farewell(long nowNs) {
        turn(Actor.NEVER - 1);
        MessageBuffer goodbye = new MessageBuffer(Frames.MAX_LENGTH);
        new SessionMessages(goodbye).goodbye(Parting.VENUE_STOPPING);
        sessions.forEach(session -> heard.add(session.number, goodbye.buffer(), 0, goodbye.length()));
        sessions.clear();
        heard.stamp(nowNs, true);
        gone = true;
        return heard;
    }

    private void hear(int session, DirectBuffer buffer, int offset, int length) {
        heard.add(session, buffer, offset, length);
    }

    private void send(int session, DirectBuffer buffer, int offset, int length) {
        inbound.add(sentNs + latencyNs, session, buffer, offset, length);
    }

    void tellEach(int audience, long nowNs, DirectBuffer buffer, int offset, int length) {
        for (int i = 0; length > 0 && i < sessions.size(); i++) {
            if (audience == EVERYONE || audience == sessions.get(i).accountId) {
                tell(sessions.get(i).number, nowNs, buffer, offset, length);
            }
        }
    }
}
