package curb.fix.acceptor;

import curb.client.Connection;
import curb.client.Logon;
import curb.fix.session.Dialect;
import curb.fix.session.Ledger;
import curb.fix.session.Line;
import curb.fix.session.Wire;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import java.time.Clock;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import quickfix.ApplicationAdapter;
import quickfix.Message;
import quickfix.RejectLogon;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.UnsupportedMessageType;
import quickfix.field.MsgType;
import quickfix.field.Text;

/** A member that has proved who it is, from its Logon to its last message, on one thread. */
final class MemberSession extends ApplicationAdapter implements AutoCloseable {
    private final Member member;
    private final Dialect dialect;
    private final Wire wire;
    private final Ledger ledger;
    private final Line line;
    private @Nullable OrderDesk desk;
    private @Nullable String turnedAway;
    private String parting = "it logged out";

    MemberSession(Member member, Dialect dialect, Wire wire, Ledger ledger) {
        this.member = member;
        this.dialect = dialect;
        this.wire = wire;
        this.ledger = ledger;
        line = new Line(
                wire,
                ledger,
                dialect,
                new SessionID(dialect.beginString(), FixAcceptor.COMP_ID, member.compId()),
                Map.of(SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.ACCEPTOR_CONNECTION_TYPE),
                this);
    }

    /** Answers the Logon with a Logout that counts in the sequence, as the member's engine expects. */
    void turnAway(String logon, String why) {
        turnedAway = why;
        line.receive(logon);
        line.flush();
    }

    /** Returns whether the Logon is accepted. If so, its answer waits for {@link #serve}. */
    boolean admit(String logon, int heartbeatSeconds) {
        line.session().setHeartBeatInterval(heartbeatSeconds);
        line.receive(logon);
        if (!line.isUp()) {
            line.flush();
        }
        return line.isUp();
    }

    /** Until either side ends the session. */
    void serve(Connection connection, Logon logon, BooleanSupplier stopping) {
        Directory directory = new Directory();
        Records records = new Records(ledger, Clock.systemUTC());
        Reports reports = new Reports(member, dialect, directory);
        Reporter reporter = new Reporter(member, records, reports, line::send);
        VenueLink venue = new VenueLink(connection, line, ledger, records, reporter, directory);
        if (!member.dropCopy()) {
            desk = new OrderDesk(venue, records, reports, new Tickets(directory, venue::define), line::send);
        }
        try {
            venue.logOn(logon, member.dropCopy());
            line.flush();
            while (line.isUp() && !stopping.getAsBoolean()) {
                String message = wire.read();
                venue.poll();
                if (message != null) {
                    line.receive(message);
                    // The answer does not wait for the look at the heartbeats.
                    line.flush();
                }
                line.tick();
                line.flush();
            }
            logOut("the FIX gateway is stopping");
        } catch (CurbException e) {
            logOut(String.valueOf(e.getMessage()));
        }
    }

    /** Why the session ended. */
    String parting() {
        return parting;
    }

    @Override
    public void fromAdmin(Message message, SessionID id) throws RejectLogon {
        if (turnedAway != null) {
            throw new RejectLogon(turnedAway);
        }
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        if (MsgType.LOGOUT.equals(new Fields(message.getHeader()).text(MsgType.FIELD))) {
            parting = message.getOptionalString(Text.FIELD).orElse(parting);
        }
    }

    @Override
    public void onLogout(SessionID id) {
        if (!line.session().isLogoutSent() && line.session().isLogonReceived()) {
            parting = "its heartbeats stopped";
        }
    }

    @Override
    public void fromApp(Message message, SessionID id) throws UnsupportedMessageType {
        if (!line.isUp()) {
            throw new CurbException("the session is ending");
        }
        if (desk == null) {
            throw new UnsupportedMessageType();
        }
        desk.take(message);
    }

    @Override
    public void close() {
        line.close();
    }

    /** Waits for the member's own Logout, so that the next logon finds no gap. */
    private void logOut(String why) {
        if (line.isUp()) {
            line.logOut(why);
        }
        line.flush();
        while (line.isConnected()) {
            String message = wire.read();
            if (message != null && message.contains("\u000135=" + MsgType.LOGOUT + "\u0001")) {
                line.receive(message);
            }
            line.tick();
            line.flush();
        }
    }
}
