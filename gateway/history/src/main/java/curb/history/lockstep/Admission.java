package curb.history.lockstep;

import curb.history.lockstep.Seat.SeatedSession;
import curb.history.play.DirectExchange;
import curb.journal.ledger.Ledger;
import curb.matcher.Inspector;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.FrameCheck;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.CredentialsDecoder;
import curb.sbe.Flag;
import curb.sbe.FrameFault;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.PositionEncoder;
import curb.sbe.QueryDecoder;
import curb.sbe.Role;
import curb.server.egress.PositionQueries;
import curb.server.session.SessionMessages;
import java.util.HashSet;
import java.util.Set;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Does with a program's frames what a venue's gateway would: logs it on, answers it, and passes its commands on. */
final class Admission {
    private final DirectExchange exchange;
    private final Inspector inspector;
    private final Ledger ledger;
    private final Set<String> trading;
    private final MessageBuffer replies;
    private final SessionMessages messages;
    private final MessageHeaderDecoder header = new MessageHeaderDecoder();

    /** @param scripted the members that the order file trades for */
    Admission(DirectExchange exchange, Ledger ledger, Set<String> scripted) {
        this.exchange = exchange;
        this.ledger = ledger;
        inspector = exchange.inspector();
        trading = new HashSet<>(scripted);
        replies = inspector.replies();
        messages = new SessionMessages(replies);
    }

    void onFrame(Seat seat, int number, long nowNs, DirectBuffer buffer, int offset, int length) {
        int templateId = length < Frames.HEADER_LENGTH ? 0 : Frames.templateId(buffer, offset);
        SeatedSession session = seat.session(number);
        FrameFault fault = FrameCheck.fault(buffer, offset, length);
        if (fault == null && session != null) {
            fault = onRequest(seat, session, nowNs, buffer, offset);
        } else if (fault == null && templateId == CredentialsDecoder.TEMPLATE_ID) {
            logOn(seat, number, nowNs, new CredentialsDecoder().wrapAndApplyHeader(buffer, offset, header));
        } else if (fault == null) {
            fault = FrameFault.OUT_OF_TURN;
        }
        if (fault != null) {
            messages.frameRefused(templateId, fault);
        }
        reply(seat, number, nowNs);
    }

    /** A program that has gone without logging off has lost its connection. */
    void disconnect(Seat seat) {
        seat.sessions().forEach(session -> logOff(seat, session, Parting.DISCONNECTED));
    }

    private @Nullable FrameFault onRequest(
            Seat seat, SeatedSession session, long nowNs, DirectBuffer buffer, int offset) {
        int templateId = Frames.templateId(buffer, offset);
        if (Frames.isCommand(templateId)) {
            if (!Roles.maySend(session.role(), templateId)) {
                return FrameFault.WRONG_ROLE;
            }
            exchange.apply(session.accountId(), buffer, offset);
        } else if (templateId == QueryDecoder.TEMPLATE_ID) {
            return answer(session, nowNs, new QueryDecoder().wrapAndApplyHeader(buffer, offset, header));
        } else if (templateId == GoodbyeDecoder.TEMPLATE_ID) {
            Parting reason = new GoodbyeDecoder()
                    .wrapAndApplyHeader(buffer, offset, header)
                    .reason();
            logOff(seat, session, reason == Parting.DISCONNECTED ? reason : Parting.LOGGED_OFF);
        } else {
            return FrameFault.OUT_OF_TURN;
        }
        return null;
    }

    private @Nullable FrameFault answer(SeatedSession session, long nowNs, QueryDecoder query) {
        if (!Roles.mayAsk(session.role(), query.question())) {
            return FrameFault.WRONG_ROLE;
        }
        switch (query.question()) {
            case BOOK -> inspector.describeBook(query.instrumentId());
            case ORDERS -> inspector.describeOrders(session.accountId());
            case POSITIONS -> describePositions(session.account());
            default -> {
                return FrameFault.WRONG_ROLE;
            }
        }
        messages.queryEnd(query.question(), inspector.feedSequence(), nowNs, 0);
        return null;
    }

    private void describePositions(String member) {
        PositionQueries.writeAsOf(replies, ledger.unit(), true);
        ledger.positions(member)
                .forEach(position -> position.encode(new PositionEncoder()
                        .wrap(
                                replies.buffer(),
                                replies.claimMessage(PositionEncoder.TEMPLATE_ID, PositionEncoder.BLOCK_LENGTH))));
    }

    /** The welcome goes before the logon's own events, so that even a program which wants them all has none resent. */
    private void logOn(Seat seat, int number, long nowNs, CredentialsDecoder given) {
        Role role = given.role();
        if (role != Role.MEMBER && role != Role.FEED_READER) {
            throw new CurbException("a program in a replay logs on as a member or a feed reader, and in no other role");
        }
        boolean member = role == Role.MEMBER;
        String account = member ? Ascii.MEMBER.require(given.account()) : given.account();
        if (member && !trading.add(account)) {
            throw new CurbException(account + " is trading already; give each program a member of its own");
        }
        int knownId = member ? inspector.accountId(account) : Inspector.UNKNOWN;
        boolean known = knownId != Inspector.UNKNOWN;
        long lastSequence = known ? inspector.lastSequence(knownId) : 0;
        if (given.nextSequence() > 0 && given.nextSequence() <= lastSequence) {
            throw new CurbException(account + " asks to hear its earlier events again, which a replay does not keep");
        }
        int accountId = member && !known ? inspector.accountCount() + 1 : knownId;
        inspector.describeDirectory();
        inspector.describeStatuses();
        messages.welcome(
                        accountId,
                        lastSequence,
                        known ? inspector.lastRequestId(knownId) : 0,
                        0,
                        inspector.feedSequence(),
                        nowNs)
                .takeoverSequence(0);
        reply(seat, number, nowNs);
        seat.logOn(number, account, role, member ? accountId : Seat.NO_ACCOUNT);
        if (member) {
            exchange.logOn(account, role, given.cancelOnDisconnect() == Flag.ON, given.person());
        }
    }

    private void logOff(Seat seat, SeatedSession session, Parting reason) {
        seat.logOff(session);
        if (session.role() == Role.MEMBER) {
            trading.remove(session.account());
            exchange.applyOwn(new Request().logOff(session.account(), reason));
        }
    }

    private void reply(Seat seat, int number, long nowNs) {
        seat.reply(number, nowNs, replies);
        replies.clear();
    }
}
