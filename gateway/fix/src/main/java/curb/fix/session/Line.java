package curb.fix.session;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.agrona.CloseHelper;
import org.agrona.LangUtil;
import org.jspecify.annotations.Nullable;
import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageUtils;
import quickfix.Responder;
import quickfix.RuntimeError;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;

/**
 * A QuickFIX/J session on one connection, run by the caller's thread alone. What the session sends waits for {@link
 * #flush()}, which commits the ledger first: the other side never sees a message that a kill could make us forget.
 */
public final class Line implements AutoCloseable {
    /** Between a message's SendingTime and our clock. */
    public static final Duration MAX_CLOCK_SKEW = Duration.ofMinutes(2);

    /** QuickFIX/J holds in memory what comes after a gap, until the gap is filled. */
    private static final int MAX_AFTER_GAP = 100_000;

    private final Wire wire;
    private final Ledger ledger;
    private final Session session;
    private final StringBuilder unsent = new StringBuilder();
    private int afterGap;

    /** The settings are QuickFIX/J's, and must have its {@code ConnectionType}. */
    public Line(Wire wire, Ledger ledger, Dialect dialect, SessionID id, Map<String, String> settings, Application to) {
        this.wire = wire;
        this.ledger = ledger;
        SessionSettings all = new SessionSettings();
        settings.forEach((key, value) -> all.setString(id, key, value));
        all.setBool(id, Session.SETTING_NON_STOP_SESSION, true);
        all.setLong(id, Session.SETTING_MAX_LATENCY, MAX_CLOCK_SKEW.toSeconds());
        all.setString(id, Session.SETTING_DATA_DICTIONARY, dialect.resource());
        all.setBool(id, Session.SETTING_VALIDATE_UNORDERED_GROUP_FIELDS, false);
        // With no log, nothing can write a password down.
        SessionFactory factory = new DefaultSessionFactory(to, own -> new LedgerStore(ledger, storeName(id)), null);
        try {
            session = factory.create(id, all);
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
        session.setResponder(new Outlet());
    }

    /** For its settings and sequence numbers. */
    public Session session() {
        return session;
    }

    /** Whether the session still wants its connection. */
    public boolean isConnected() {
        return wire.isOpen() && session.hasResponder();
    }

    /** Whether what is sent now goes to the other side now. */
    public boolean isUp() {
        return wire.isOpen() && session.isLoggedOn() && !session.isLogoutSent();
    }

    /** What the application throws comes out here, and the message does not count as received. */
    public void receive(String text) {
        int expected = session.getExpectedTargetNum();
        Message message = parse(text);
        if (message == null) {
            return;
        }
        try {
            session.next(message);
        } catch (Exception e) {
            Throwable cause = e;
            while (cause instanceof RuntimeError && cause.getCause() != null) {
                cause = cause.getCause();
            }
            // QuickFIX/J gives up on a message that it cannot even reject, with exceptions that are not all public.
            if (!cause.getClass().getPackage().equals(Session.class.getPackage())) {
                LangUtil.rethrowUnchecked(cause);
            }
            end("a message's header is not valid");
        }
        afterGap = session.getExpectedTargetNum() == expected ? afterGap + 1 : 0;
        if (afterGap > MAX_AFTER_GAP) {
            end("MsgSeqNum (34) " + expected + " is still missing after " + MAX_AFTER_GAP + " messages");
        }
    }

    public void send(Message message) {
        session.send(message);
    }

    /** Sends heartbeats, and notices when the other side's have stopped. */
    public void tick() {
        try {
            session.next();
        } catch (IOException e) {
            throw new IllegalStateException("our store throws none", e);
        }
    }

    /** Call it only when the ledger's changes are whole. */
    public void flush() {
        ledger.commit();
        if (!unsent.isEmpty()) {
            wire.write(unsent.toString());
            unsent.setLength(0);
        }
    }

    /** Sends a Logout. The line stays connected until that is answered, or for two seconds. */
    public void logOut(String why) {
        session.logout(why);
        tick();
    }

    @Override
    public void close() {
        CloseHelper.quietClose(session);
    }

    private void end(String why) {
        logOut(why);
        session.setResponder(null);
    }

    private @Nullable Message parse(String text) {
        try {
            return MessageUtils.parse(session, text);
        } catch (InvalidMessage | RuntimeException e) {
            // Garbled. The gap that it leaves has it sent again.
            return null;
        }
    }

    private static String storeName(SessionID id) {
        return id.getBeginString() + id.getSessionQualifier();
    }

    private final class Outlet implements Responder {
        @Override
        public boolean send(String message) {
            unsent.append(message);
            return true;
        }

        /** The owner sees it in {@link #isConnected()}, and hangs up after the last flush. */
        @Override
        public void disconnect() {}

        @Override
        public String getRemoteAddress() {
            return wire.peer();
        }
    }
}
