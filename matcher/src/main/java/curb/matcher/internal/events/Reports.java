package curb.matcher.internal.events;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.accounts.Accounts;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderEntry;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Money;
import curb.protocol.codec.Layouts;
import curb.protocol.codec.RawMemory;
import curb.protocol.codec.ReportWriter;
import curb.sbe.AcceptedEncoder;
import curb.sbe.AccountOpenedEncoder;
import curb.sbe.Check;
import curb.sbe.Flag;
import curb.sbe.LabelOrderDecoder;
import curb.sbe.LabelledEncoder;
import curb.sbe.Liquidity;
import curb.sbe.Move;
import curb.sbe.Reason;
import curb.sbe.RejectedEncoder;
import curb.sbe.ReportHeaderEncoder;
import org.agrona.concurrent.UnsafeBuffer;

/** Events for one account. Each gets that account's next sequence number. */
public final class Reports extends ReportWriter<Account> {
    private static final int NOBODY = -1;
    private static final int NOWHERE = -1;
    private static final int ON = Flag.ON.value();
    private static final int SHORT_ACCEPTED = Layouts.blockLength(AcceptedEncoder.TEMPLATE_ID, 0);

    private final UnsafeBuffer bytes;
    private final VenueClock clock;
    private final OrderStore orders;
    private final Accounts accounts;

    private final RejectedEncoder rejected = new RejectedEncoder();

    private int sender = NOBODY;
    private long requestId;
    private int lastAnswer = NOWHERE;

    public Reports(MessageBuffer out, VenueClock clock, OrderStore orders, Accounts accounts) {
        super(out);

        this.bytes = out.buffer();
        this.clock = clock;
        this.orders = orders;
        this.accounts = accounts;
    }

    /** From here to {@link #finishRequest()}, the sender's events carry its request's identifier. */
    public void startRequest(int senderId, long id) {
        sender = senderId;
        requestId = id;
        lastAnswer = NOWHERE;
    }

    /** Flags the sender's last event, so that it never has to wait to see whether more will come. */
    public void finishRequest() {
        if (lastAnswer == NOWHERE) {
            done(accounts.get(sender));
        }
        RawMemory.putByte(out.array(), lastAnswer, ReportHeaderEncoder.lastEncodingOffset(), ON);
        sender = NOBODY;
    }

    /** An order that came in its short form is answered in it, so the instructions that it lacks cost it nothing. */
    public void accepted(Account member, long orderId, OrderEntry order) {
        int at;
        if (order.isShortForm()) {
            at = out.claimMessage(AcceptedEncoder.TEMPLATE_ID, SHORT_ACCEPTED, 0);
            order.copyTermsTo(out.array(), at + AcceptedEncoder.termsEncodingOffset());
        } else {
            at = out.claimMessage(AcceptedEncoder.TEMPLATE_ID, AcceptedEncoder.BLOCK_LENGTH, Frames.VERSION);
            order.copyTo(out.array(), at + AcceptedEncoder.termsEncodingOffset(), out.length());
        }
        byte[] to = out.array();
        header(to, at, member);
        RawMemory.putLong(to, at, AcceptedEncoder.orderIdEncodingOffset(), orderId);
    }

    /** {@code atFault} has the instructions that failed the check, if any did. */
    public void rejected(long orderId, OrderEntry order, Refusal refusal, long atFault) {
        int at = start(RejectedEncoder.TEMPLATE_ID, RejectedEncoder.BLOCK_LENGTH, sender);
        order.copyTo(out.array(), at + RejectedEncoder.termsEncodingOffset(), out.length());
        rejected.wrap(bytes, at)
                .orderId(orderId)
                .reason(refusal.reason)
                .check(refusal.check)
                .limitValue(refusal.limitFor(accounts.get(sender)));
        RawMemory.putInt(out.array(), at, RejectedEncoder.atFaultEncodingOffset(), (int) atFault);
    }

    public void refused(Reason reason) {
        refused(0, reason);
    }

    public void refused(long orderId, Reason reason) {
        refused(accounts.get(sender), orderId, reason, 0, Check.NONE);
    }

    public void refused(long orderId, Refusal refusal) {
        refused(accounts.get(sender), orderId, refusal.reason, refusal.limitFor(accounts.get(sender)), refusal.check);
    }

    public void filled(
            Account member, int order, Book book, long tradeId, int quantity, long bookPrice, Liquidity liquidity) {
        long terms = orders.terms(order);
        long price = Terms.directed(terms, bookPrice);
        long amount = (long) quantity * book.multiplier();
        filled(
                member,
                orders.id(order),
                tradeId,
                price,
                quantity,
                orders.open(order),
                liquidity,
                Money.dollars(amount, price),
                Money.tenThousandths(amount, price),
                book.id(),
                Terms.givenSide(terms));
    }

    public void quoteRejected(Account member, int seriesId, Refusal refusal) {
        quoteRejected(member, refusal.limitFor(member), seriesId, refusal.reason, refusal.check);
    }

    public void waiting(int order) {
        waiting(memberOf(order), orders.id(order));
    }

    public void triggered(int order, long salePrice) {
        triggered(memberOf(order), orders.id(order), salePrice);
    }

    public void decremented(int order) {
        decremented(memberOf(order), orders.id(order), orders.total(order), orders.open(order));
    }

    public void repriced(int order, Move move) {
        repriced(memberOf(order), orders.id(order), orders.ranked(order), orders.shown(order), move);
    }

    /** The command and the event have the same fields after their headers. */
    public void labelled(Account member, LabelOrderDecoder label) {
        int at = start(LabelledEncoder.TEMPLATE_ID, LabelledEncoder.BLOCK_LENGTH, member.id());
        int from = LabelOrderDecoder.orderIdEncodingOffset();
        bytes.putBytes(
                at + LabelledEncoder.orderIdEncodingOffset(),
                label.buffer(),
                label.offset() + from,
                LabelOrderDecoder.BLOCK_LENGTH - from);
    }

    public void accountOpened(Account account) {
        int at = start(AccountOpenedEncoder.TEMPLATE_ID, AccountOpenedEncoder.BLOCK_LENGTH, account.id());
        accounts.names().copy(account.id(), bytes, at + AccountOpenedEncoder.accountEncodingOffset());
    }

    UnsafeBuffer bytes() {
        return bytes;
    }

    Account memberOf(int order) {
        return account(orders.account(order));
    }

    Account account(int accountId) {
        return accounts.get(accountId);
    }

    /** For an event that SBE's encoder fills in. Writes the headers, and returns where the block starts. */
    int start(int templateId, int blockLength, int accountId) {
        int at = out.claimMessage(templateId, blockLength, Frames.VERSION);
        header(out.array(), at, accounts.get(accountId));
        return at;
    }

    @Override
    protected void header(byte[] to, int at, Account account) {
        int accountId = account.id();
        boolean answer = accountId == sender;
        putHeader(to, at, account.nextSequence(), clock.nowNs(), answer ? requestId : 0, accountId, false);
        if (answer) {
            lastAnswer = at;
        }
    }
}
