package curb.client;

import curb.notation.Keywords;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.Frames;
import curb.protocol.Leg;
import curb.protocol.OrderTicket;
import curb.protocol.QuoteEntry;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.Parting;
import curb.sbe.Question;
import curb.sbe.Role;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.agrona.DirectBuffer;

/**
 * One account, logged on. It outlives its connection: it logs on again by itself, has the events that it missed sent
 * again, and sends the requests that never arrived, so each request is executed once and each event is heard once.
 * Sending allocates nothing, and every method that sends throws once the session has ended for good.
 */
public final class Session implements AutoCloseable {
    private static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(30);
    private static final long BACK_PRESSURE_WAIT_NS = TimeUnit.SECONDS.toNanos(1);

    private final Connection connection;
    private final Link link;
    private final Logon logon;
    private final Inbox inbox;
    private final Unanswered requests;
    private final Dialler dialler;
    private final Request request = new Request();
    private boolean stalled;

    Session(Connection connection, Link link, Logon logon, EventListener listener, boolean tireless) {
        this.connection = connection;
        this.link = link;
        this.logon = logon;
        inbox = new Inbox(listener, logon);
        requests = inbox.requests;
        dialler = new Dialler(link, logon, inbox, tireless);
    }

    /** The venue's listings, kept up to date. */
    public Directory directory() {
        return inbox.directory;
    }

    /** As last heard. A series or a strategy is halted while its stock, or one of its legs, is. */
    public TradingStatus status(int instrumentId) {
        return inbox.statuses.of(instrumentId);
    }

    /**
     * Returns the order's identifier, without waiting for an answer.
     *
     * @throws CurbException if its instrument is the -1 that the directory gave for a symbol that is not listed
     */
    public long submit(OrderTicket ticket) {
        if (ticket.instrumentId() == Request.UNLISTED && !directory().missed().isEmpty()) {
            throw new CurbException("the order is not sent, because "
                    + directory().missed().stream().map(Ascii::quote).collect(Collectors.joining(" or "))
                    + " is not listed (unknown-symbol)");
        }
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

    /** M1: replaces the member's bid and offer in each of up to 100 series of one underlying. */
    public long quote(List<QuoteEntry> entries) {
        return send(request.massQuote(entries));
    }

    /**
     * Sends a command, and returns its identifier. It waits out back pressure for up to a second; after that, or with
     * no connection, the command is kept, and goes as soon as polling finds a way.
     */
    public long send(Request command) {
        if (trySend(command)) {
            return Frames.requestId(command.buffer(), 0);
        }
        if (requests.isFull()) {
            throw new CurbException("the venue has yet to answer " + (Unanswered.MAX_BYTES >> 20)
                    + " MiB of requests; poll until it has");
        }
        requests.add(numbered(command));
        inbox.needsAttention = true;
        stalled = stalled || !sendWithinASecond(() -> true);
        return noteSent(command);
    }

    /**
     * Sends a command now, unless the venue is behind or out of reach. One that has no identifier is given the next.
     */
    public boolean trySend(Request command) {
        requireOpen();
        Line line = dialler.line();
        flush();
        if (line == null
                || !requests.isAllSent()
                || requests.isFull()
                || !line.offer(numbered(command).buffer(), 0, command.length())) {
            return false;
        }
        requests.addSent(command);
        noteSent(command);
        return true;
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

    /**
     * Polls until the listener has heard the answer, up to its {@code QueryEnd}. A book that has been asked for is
     * asked for again after each {@code FeedGap}.
     */
    public void ask(Question question, int instrumentId) {
        ask(question, instrumentId, "");
    }

    /** The same, for the operator's question about one member. */
    public void ask(Question question, int instrumentId, String member) {
        requireOpen();
        inbox.questions.ask(question, instrumentId, member, null);
        inbox.needsAttention = true;
        await(() -> inbox.questions.areAnswered() && inbox.fault == null, ANSWER_TIMEOUT, "an answer");
    }

    /**
     * Asks without waiting. A later poll runs {@code answered}, once the listener has heard the answer. The question is
     * asked again if the connection is lost before that.
     */
    public void ask(Question question, int instrumentId, Runnable answered) {
        requireOpen();
        boolean isOperators = logon.account().equals(Roles.account(Role.OPERATOR));
        if (!Roles.mayAsk(logon.role(), question) && !(isOperators && Roles.mayAsk(Role.OPERATOR, question))) {
            throw new CurbException(
                    "a session in the role " + Keywords.of(logon.role()) + " may not ask for " + Keywords.of(question));
        }
        inbox.questions.ask(question, instrumentId, "", answered);
        inbox.needsAttention = true;
        flush();
    }

    /**
     * Polls until the venue has given the member's own positions, or the operator everyone's. They count every fill
     * that was heard, and every request that was sent, before the call.
     */
    public Positions positions() {
        ask(Question.POSITIONS, 0);
        return inbox.positions.latest();
    }

    /** The same without waiting: a later poll gives the answer. */
    public void positions(Consumer<Positions> answer) {
        ask(Question.POSITIONS, 0, () -> answer.accept(inbox.positions.latest()));
    }

    /**
     * Sends bytes that the caller has encoded, once. If they are not a message for this role, the venue refuses them.
     */
    public void sendFrame(DirectBuffer buffer, int offset, int length) {
        requireOpen();
        Line line = dialler.line();
        if (line == null || !sendWithinASecond(() -> line.offer(buffer, offset, length))) {
            throw new CurbException(
                    "the venue is taking no requests; it has stopped, or its events are not being polled");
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

    /** True while it is connected, and while it is trying to be. */
    public boolean isOpen() {
        return dialler.ended() == null;
    }

    /** Whether it is logged on now, as far as it knows. */
    public boolean isConnected() {
        return dialler.line() != null;
    }

    /** Why it is not connected, in a sentence for its user; empty while it is. */
    public String trouble() {
        return isConnected() ? "" : Objects.requireNonNullElse(dialler.ended(), dialler.trouble());
    }

    /** Throws a {@link CurbException} that says why, if the session has ended. */
    public void requireOpen() {
        String ended = dialler.ended();
        if (ended != null) {
            throw new CurbException(ended);
        }
    }

    /** Logs off. Resting orders stay; a request that has not been answered may or may not be executed. */
    @Override
    public void close() {
        end(Parting.LOGGED_OFF);
    }

    /** Ends the session as a lost connection would: quotes are cancelled, and orders too if the logon asked for it. */
    public void abandon() {
        end(Parting.DISCONNECTED);
    }

    private void end(Parting reason) {
        if (isConnected()) {
            sendWithinASecond(() -> dialler.sayGoodbye(reason));
            link.doWork(link.nanoTime());
        }
        dialler.close();
    }

    int poll(long nowNs) {
        int work = dialler.poll(nowNs);
        if (!inbox.needsAttention) {
            return work;
        }
        requests.forgetUpTo(inbox.lastAnsweredId);
        work += flush();
        inbox.rethrow();
        inbox.questions.callBack();
        inbox.needsAttention = !requests.isAllSent() || !inbox.questions.areAllSent();
        return work;
    }

    boolean hasCaughtUp() {
        return inbox.everWelcomed && inbox.lastSequence >= inbox.sequenceAtLogon;
    }

    /** The time limit is on the venue's slowness; on its absence, the logon's patience is. */
    void await(BooleanSupplier condition, Duration timeout, String what) {
        inbox.fault = null;
        BooleanSupplier over = () -> condition.getAsBoolean() || !isOpen() || inbox.fault != null;
        do {
            connection.await(
                    () -> over.getAsBoolean() || isConnected(), logon.patience().plus(timeout));
        } while (connection.await(() -> over.getAsBoolean() || !isConnected(), timeout) && !over.getAsBoolean());
        if (!condition.getAsBoolean()) {
            requireOpen();
            throw new CurbException(
                    inbox.fault != null
                            ? "the venue refused the message: " + Keywords.of(inbox.fault)
                            : "the venue did not send " + what + " within " + timeout.toSeconds() + " s");
        }
    }

    /** Queries go behind the requests that came before them. */
    private int flush() {
        Line line = dialler.line();
        if (line == null) {
            return 0;
        }
        int sent = requests.flush(line);
        if (requests.isAllSent()) {
            stalled = false;
            inbox.questions.flush(line);
        }
        return sent;
    }

    /** Sends the requests that are waiting, and then one thing more. It does not poll, so a listener may call it. */
    private boolean sendWithinASecond(BooleanSupplier last) {
        long deadlineNs = link.nanoTime() + BACK_PRESSURE_WAIT_NS;
        for (flush(); !requests.isAllSent() || !last.getAsBoolean(); flush()) {
            if (!isConnected() || link.nanoTime() - deadlineNs > 0) {
                return false;
            }
            link.idle(link.doWork(link.nanoTime()));
        }
        return true;
    }

    private Request numbered(Request command) {
        return Frames.requestId(command.buffer(), 0) == 0 ? command.id(inbox.lastRequestId + 1) : command;
    }

    private long noteSent(Request command) {
        long requestId = Frames.requestId(command.buffer(), 0);
        inbox.lastRequestId = Math.max(inbox.lastRequestId, requestId);
        return requestId;
    }
}
