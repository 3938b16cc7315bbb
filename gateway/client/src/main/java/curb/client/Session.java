package curb.client;

import curb.notation.Keywords;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.Frames;
import curb.protocol.Leg;
import curb.protocol.LogonProof;
import curb.protocol.MessageBuffer;
import curb.protocol.OrderTicket;
import curb.protocol.Request;
import curb.protocol.Transport;
import curb.sbe.CredentialsEncoder;
import curb.sbe.GoodbyeEncoder;
import curb.sbe.HelloEncoder;
import curb.sbe.Parting;
import curb.sbe.QueryEncoder;
import curb.sbe.Question;
import io.aeron.ExclusivePublication;
import io.aeron.Publication;
import io.aeron.Subscription;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;

/** One account, logged on. Sending allocates nothing, and every method that sends throws once the session has ended. */
public final class Session implements AutoCloseable {
    private static final int FRAGMENTS_PER_POLL = 16;
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(30);

    private final Connection connection;
    private final Link link;
    private final Logon logon;
    private final Inbox inbox;
    private final Subscription events;
    private final ExclusivePublication requests;
    private final Request request = new Request();
    private final MessageBuffer control = new MessageBuffer(Frames.MAX_LENGTH);
    private final QueryEncoder query = new QueryEncoder();
    private final IdleStrategy backPressure = YieldingIdleStrategy.INSTANCE;
    private boolean saidHello;
    private boolean sentCredentials;
    private long queriesAsked;

    Session(Connection connection, Link link, Logon logon, EventListener listener) {
        this.connection = connection;
        this.link = link;
        this.logon = logon;
        inbox = new Inbox(listener, logon.nextSequence());
        events = link.addEvents();
        requests = link.addRequests();
    }

    /** The venue's listings, kept up to date. */
    public Directory directory() {
        return inbox.directory;
    }

    /** Returns the order's identifier, without waiting for an answer. */
    public long submit(OrderTicket ticket) {
        return send(request.newOrder(ticket));
    }

    public long cancel(long orderId) {
        return send(request.cancel(orderId));
    }

    /** The quantity is the new total, fills included. */
    public long replace(long orderId, int quantity, long price) {
        return send(request.replace(orderId, quantity, price));
    }

    /** The answer, {@code StrategyDefined}, puts the name in the {@link #directory()}. */
    public long defineStrategy(String name, List<Leg> legs) {
        return send(request.defineStrategy(name, legs));
    }

    public long cancelAll() {
        return send(request.cancelAll(Request.EVERY_INSTRUMENT));
    }

    /** As {@link #trySend}, waiting out back pressure. Returns the request's identifier. */
    public long send(Request command) {
        sendFrame(numbered(command).buffer(), 0, command.length());
        return noteSent(command);
    }

    /** Sends a command unless the venue is behind. One that has no identifier is given the next. */
    public boolean trySend(Request command) {
        boolean sent = offer(numbered(command).buffer(), 0, command.length());
        if (sent) {
            noteSent(command);
        }
        return sent;
    }

    /** Sends a command, and polls until the listener has heard its last event. */
    public long call(Request command) {
        inbox.lastAnsweredId = 0;
        long requestId = send(command);
        awaitAnswer(requestId);
        return requestId;
    }

    /** Polls until the listener has heard the last event of this request, and so of all before it. */
    public void awaitAnswer(long requestId) {
        await(() -> inbox.lastAnsweredId >= requestId, ANSWER_TIMEOUT, "an answer");
    }

    /** Polls until the listener has heard the answer, up to its {@code QueryEnd}. */
    public void ask(Question question, int instrumentId) {
        query.wrap(control.buffer(), startControl(QueryEncoder.TEMPLATE_ID, QueryEncoder.BLOCK_LENGTH))
                .question(question)
                .instrumentId(instrumentId);
        sendFrame(control.buffer(), 0, control.length());
        queriesAsked = Math.max(queriesAsked, inbox.queriesAnswered) + 1;
        await(() -> inbox.queriesAnswered >= queriesAsked, ANSWER_TIMEOUT, "an answer");
    }

    /** Sends bytes that the caller has encoded. If they are not a message for this role, the venue refuses them. */
    public void sendFrame(DirectBuffer buffer, int offset, int length) {
        if (offer(buffer, offset, length)) {
            return;
        }
        long deadlineNs = System.nanoTime() + Transport.LIVENESS_TIMEOUT.toNanos();
        while (!offer(buffer, offset, length)) {
            if (System.nanoTime() - deadlineNs > 0) {
                throw new CurbException(
                        "the venue is taking no requests; it has stopped, or its events are not being polled");
            }
            link.doWork();
            backPressure.idle(0);
        }
    }

    public int accountId() {
        return inbox.accountId;
    }

    /** Of the account, in this session or any before it. */
    public long lastRequestId() {
        return inbox.lastRequestId;
    }

    /** The request whose last event was heard most recently. */
    public long lastAnsweredId() {
        return inbox.lastAnsweredId;
    }

    /** Of the last of the account's events that was heard. Log on from the next one to miss nothing. */
    public long lastSequence() {
        return inbox.lastSequence;
    }

    /** Of the last public event that was heard. */
    public long feedSequence() {
        return inbox.feedSequence;
    }

    /** The venue's clock at the logon, or at the last {@link #ask}. */
    public long venueTimeNs() {
        return inbox.venueTimeNs;
    }

    public boolean isOpen() {
        return inbox.parting == null;
    }

    /** Throws a {@link CurbException} that says why, if the session has ended. */
    public void requireOpen() {
        if (inbox.parting != null) {
            throw new CurbException(Partings.explain(inbox.parting, logon));
        }
    }

    /** Logs off. Resting orders stay. */
    @Override
    public void close() {
        if (isOpen() && !link.isBroken()) {
            new GoodbyeEncoder()
                    .wrap(control.buffer(), startControl(GoodbyeEncoder.TEMPLATE_ID, GoodbyeEncoder.BLOCK_LENGTH))
                    .reason(Parting.LOGGED_OFF);
            offer(control.buffer(), 0, control.length());
            link.doWork();
        }
        end(Parting.LOGGED_OFF);
    }

    int poll() {
        if (events.isClosed()) {
            end(Parting.DISCONNECTED);
            return 0;
        }
        int fragments = events.poll(inbox, FRAGMENTS_PER_POLL);
        if (!isOpen() || (fragments == 0 && (link.isBroken() || (inbox.welcomed && events.hasNoImages())))) {
            end(Parting.DISCONNECTED);
        }
        inbox.rethrow();
        return fragments;
    }

    /** Takes the next step of the logon, if it can. Returns whether the venue has welcomed the session. */
    boolean advanceLogon() {
        requireOpen();
        if (!saidHello && requests.isConnected() && link.port(events) >= 0) {
            new HelloEncoder()
                    .wrap(control.buffer(), startControl(HelloEncoder.TEMPLATE_ID, HelloEncoder.BLOCK_LENGTH))
                    .streamId(events.streamId())
                    .port(link.port(events));
            saidHello = offer(control.buffer(), 0, control.length());
        }
        if (!sentCredentials && inbox.nonce != null) {
            byte[] proof = LogonProof.of(logon.secret(), inbox.nonce, logon.account(), logon.role());
            new CredentialsEncoder()
                    .wrap(
                            control.buffer(),
                            startControl(CredentialsEncoder.TEMPLATE_ID, CredentialsEncoder.BLOCK_LENGTH))
                    .account(logon.account())
                    .role(logon.role())
                    .nextSequence(logon.nextSequence())
                    .putProof(proof, 0, proof.length);
            sentCredentials = offer(control.buffer(), 0, control.length());
        }
        return inbox.welcomed;
    }

    boolean hasCaughtUp() {
        return inbox.lastSequence >= inbox.sequenceAtLogon;
    }

    void await(BooleanSupplier condition, Duration timeout, String what) {
        inbox.fault = null;
        connection.await(() -> condition.getAsBoolean() || !isOpen() || inbox.fault != null, timeout);
        if (!condition.getAsBoolean()) {
            requireOpen();
            throw new CurbException(
                    inbox.fault != null
                            ? "the venue refused the message: " + Keywords.of(inbox.fault)
                            : "the venue did not send " + what + " within " + timeout.toSeconds() + " s");
        }
    }

    private Request numbered(Request command) {
        return Frames.requestId(command.buffer(), 0) == 0 ? command.id(inbox.lastRequestId + 1) : command;
    }

    private long noteSent(Request command) {
        long requestId = Frames.requestId(command.buffer(), 0);
        inbox.lastRequestId = Math.max(inbox.lastRequestId, requestId);
        return requestId;
    }

    private boolean offer(DirectBuffer buffer, int offset, int length) {
        requireOpen();
        long result;
        do {
            result = requests.offer(buffer, offset, length);
        } while (result == Publication.ADMIN_ACTION);
        return result > 0;
    }

    private int startControl(int templateId, int blockLength) {
        control.clear();
        return control.claimMessage(templateId, blockLength);
    }

    private void end(Parting unlessKnown) {
        if (inbox.parting == null) {
            inbox.parting = unlessKnown;
        }
        CloseHelper.quietCloseAll(requests, events);
    }
}
