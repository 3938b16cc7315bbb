package curb.fix.session;

import curb.adapter.Ledger;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.agrona.CloseHelper;
import org.agrona.LangUtil;
import org.jspecify.annotations.Nullable;
import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageUtils;
import quickfix.RuntimeError;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.field.BeginSeqNo;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.Text;

/**
 * A QuickFIX/J session on one connection, run by the caller's thread alone. What the session sends waits for {@link
 * #flush()}, which commits the ledger first: the other side never sees a message that a kill could make us forget.
 */
public final class Line implements AutoCloseable {
    /** Between a message's SendingTime and our clock. */
    public static final Duration MAX_CLOCK_SKEW = Duration.ofMinutes(2);

    private final Wire wire;
    private final Ledger ledger;
    private final Dialect dialect;
    private final LedgerStore store;
    private final Session session;
    private final Outbound outbound;
    private final Gap gap = new Gap();

    /** The settings are QuickFIX/J's, and must have its {@code ConnectionType}. */
    public Line(Wire wire, Ledger ledger, Dialect dialect, SessionID id, Map<String, String> settings, Application to) {
        this.wire = wire;
        this.ledger = ledger;
        this.dialect = dialect;
        SessionSettings all = new SessionSettings();
        settings.forEach((key, value) -> all.setString(id, key, value));
        all.setBool(id, Session.SETTING_NON_STOP_SESSION, true);
        all.setLong(id, Session.SETTING_MAX_LATENCY, MAX_CLOCK_SKEW.toSeconds());
        dialect.settings().forEach((key, value) -> all.setString(id, key, value));
        all.setBool(id, Session.SETTING_VALIDATE_UNORDERED_GROUP_FIELDS, false);
        store = new LedgerStore(ledger, storeName(id));
        // With no log, nothing can write a password down.
        SessionFactory factory = new DefaultSessionFactory(to, own -> store, null, SessionMessage.FACTORY);
        try {
            session = factory.create(id, all);
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
        outbound = new Outbound(wire, session, store, !"N".equals(settings.get(Session.SETTING_PERSIST_MESSAGES)));
        session.setResponder(outbound);
    }

    /** For its settings and sequence numbers. */
    public Session session() {
        return session;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Before the Logon is read. The sequence numbers go back to 1 if the last Logon came before the day's start. */
    public void begin(Instant dayStart, Instant now) {
        store.begin(dayStart, now);
    }

    /** Whether the session still wants its connection. */
    public boolean isConnected() {
        return wire.isOpen() && session.hasResponder();
    }

    /** Whether what is sent now goes to the other side now. */
    public boolean isUp() {
        return isConnected() && session.isLoggedOn() && !session.isLogoutSent();
    }

    /** What the application throws comes out here, and the message does not count as received. */
    public void receive(String text) {
        Message message = parse(text);
        if (message == null || !makeRoom(message, text.length())) {
            return;
        }
        // To QuickFIX/J, a gap fill numbered 0 would be a new message.
        if (number(message, BeginSeqNo.FIELD) == 0 && is(MsgType.RESEND_REQUEST, message)) {
            message.setInt(BeginSeqNo.FIELD, 1);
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
    }

    /** A message in this session's version. */
    public Outgoing start(String type) {
        return new Outgoing(dialect, type);
    }

    /** For an answer of any length, which must not pile up in memory. The ledger's changes must be whole. */
    public void sendOneOfMany(Message message) {
        send(message);
        if (outbound.isFull()) {
            flush();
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
        outbound.flush();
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

    /** Sends a Logout, logged on or not, and does not wait for an answer. */
    public void end(String why) {
        Message logout = new Message();
        logout.getHeader().setString(MsgType.FIELD, MsgType.LOGOUT);
        logout.setString(Text.FIELD, why);
        session.send(logout);
        session.setResponder(null);
    }

    public static boolean is(String type, Message message) {
        return type.equals(message.getHeader().getOptionalString(MsgType.FIELD).orElse(""));
    }

    /** 0 unless the field is a positive number. */
    public static int number(FieldMap fields, int tag) {
        try {
            return fields.isSetField(tag) ? Math.max(0, fields.getInt(tag)) : 0;
        } catch (FieldNotFound | FieldException e) {
            return 0;
        }
    }

    /** False for a message after a gap, if there is no room to hold it. */
    private boolean makeRoom(Message message, int length) {
        int expected = session.getExpectedTargetNum();
        int sequence = number(message.getHeader(), MsgSeqNum.FIELD);
        boolean neverHeld = is(MsgType.LOGOUT, message)
                || (is(MsgType.SEQUENCE_RESET, message)
                        && !message.getOptionalString(GapFillFlag.FIELD)
                                .orElse("")
                                .equals("Y"));
        if (sequence <= expected || neverHeld || gap.hold(sequence, length, expected)) {
            return true;
        }
        // A session message does not come again, and the other side may be waiting for the answer to this one.
        if (gap.isIgnored() || is(MsgType.RESEND_REQUEST, message)) {
            end("MsgSeqNum (34) " + expected + " is still missing, and too much has come after it");
        }
        return false;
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
}
