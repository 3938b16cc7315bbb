package curb.matcher.internal.events;

import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Accounts;
import curb.matcher.internal.book.OrderStore;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.AcceptedEncoder;
import curb.sbe.AccountOpenedEncoder;
import curb.sbe.CancelledEncoder;
import curb.sbe.DecrementedEncoder;
import curb.sbe.DoneEncoder;
import curb.sbe.FilledEncoder;
import curb.sbe.Flag;
import curb.sbe.Liquidity;
import curb.sbe.Move;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.Reason;
import curb.sbe.RefusedEncoder;
import curb.sbe.RejectedEncoder;
import curb.sbe.ReplacedEncoder;
import curb.sbe.ReportHeaderEncoder;
import curb.sbe.RepricedEncoder;
import org.agrona.concurrent.UnsafeBuffer;

/** Events for one account. Each gets that account's next sequence number. */
public final class Reports {
    private static final int NOBODY = -1;
    private static final int NOWHERE = -1;

    private final MessageBuffer out;
    private final UnsafeBuffer bytes;
    private final VenueClock clock;
    private final OrderStore orders;
    private final Accounts accounts;

    private final ReportHeaderEncoder header = new ReportHeaderEncoder();
    private final AcceptedEncoder accepted = new AcceptedEncoder();
    private final RejectedEncoder rejected = new RejectedEncoder();
    private final FilledEncoder filled = new FilledEncoder();
    private final CancelledEncoder cancelled = new CancelledEncoder();
    private final ReplacedEncoder replaced = new ReplacedEncoder();
    private final DecrementedEncoder decremented = new DecrementedEncoder();
    private final RefusedEncoder refused = new RefusedEncoder();
    private final RepricedEncoder repriced = new RepricedEncoder();

    private int sender = NOBODY;
    private long requestId;
    private int lastAnswer = NOWHERE;

    public Reports(MessageBuffer out, VenueClock clock, OrderStore orders, Accounts accounts) {
        this.out = out;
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
            start(DoneEncoder.TEMPLATE_ID, DoneEncoder.BLOCK_LENGTH, sender);
        }
        header.wrap(bytes, lastAnswer).last(Flag.ON);
        sender = NOBODY;
    }

    public void accepted(OrderTermsDecoder terms) {
        int at = start(AcceptedEncoder.TEMPLATE_ID, AcceptedEncoder.BLOCK_LENGTH, sender);
        accepted.wrap(bytes, at).orderId(requestId);
        echo(terms, at + AcceptedEncoder.termsEncodingOffset());
    }

    public void rejected(OrderTermsDecoder terms, Reason reason) {
        int at = start(RejectedEncoder.TEMPLATE_ID, RejectedEncoder.BLOCK_LENGTH, sender);
        rejected.wrap(bytes, at).orderId(requestId).reason(reason);
        echo(terms, at + RejectedEncoder.termsEncodingOffset());
    }

    public void refused(Reason reason) {
        refused(0, reason);
    }

    public void refused(long orderId, Reason reason) {
        refused.wrap(bytes, start(RefusedEncoder.TEMPLATE_ID, RefusedEncoder.BLOCK_LENGTH, sender))
                .orderId(orderId)
                .reason(reason);
    }

    public void filled(int order, long tradeId, int quantity, long price, Liquidity liquidity) {
        filled.wrap(bytes, start(FilledEncoder.TEMPLATE_ID, FilledEncoder.BLOCK_LENGTH, orders.account(order)))
                .orderId(orders.id(order))
                .tradeId(tradeId)
                .price(price)
                .quantity(quantity)
                .leaves(orders.open(order))
                .liquidity(liquidity);
    }

    public void cancelled(int order, Reason reason) {
        cancelled
                .wrap(bytes, start(CancelledEncoder.TEMPLATE_ID, CancelledEncoder.BLOCK_LENGTH, orders.account(order)))
                .orderId(orders.id(order))
                .quantity(orders.open(order))
                .reason(reason);
    }

    public void replaced(int order, boolean keptPriority) {
        replaced.wrap(bytes, start(ReplacedEncoder.TEMPLATE_ID, ReplacedEncoder.BLOCK_LENGTH, orders.account(order)))
                .orderId(orders.id(order))
                .price(orders.limit(order))
                .quantity(orders.total(order))
                .leaves(orders.open(order))
                .keptPriority(Frames.flag(keptPriority));
    }

    public void decremented(int order) {
        decremented
                .wrap(
                        bytes,
                        start(DecrementedEncoder.TEMPLATE_ID, DecrementedEncoder.BLOCK_LENGTH, orders.account(order)))
                .orderId(orders.id(order))
                .quantity(orders.total(order))
                .leaves(orders.open(order));
    }

    public void repriced(int order, Move move) {
        repriced.wrap(bytes, start(RepricedEncoder.TEMPLATE_ID, RepricedEncoder.BLOCK_LENGTH, orders.account(order)))
                .orderId(orders.id(order))
                .ranked(orders.ranked(order))
                .shown(orders.shown(order))
                .move(move);
    }

    public void accountOpened(Account account) {
        int at = start(AccountOpenedEncoder.TEMPLATE_ID, AccountOpenedEncoder.BLOCK_LENGTH, account.id());
        accounts.names().copy(account.id(), bytes, at + AccountOpenedEncoder.accountEncodingOffset());
    }

    UnsafeBuffer bytes() {
        return bytes;
    }

    /** Writes the headers, and returns where the block starts. */
    int start(int templateId, int blockLength, int accountId) {
        int at = out.claimMessage(templateId, blockLength);
        boolean answer = accountId == sender;
        header.wrap(bytes, at)
                .sequence(accounts.get(accountId).nextSequence())
                .timeNs(clock.nowNs())
                .requestId(answer ? requestId : 0)
                .accountId(accountId)
                .last(Flag.OFF);
        if (answer) {
            lastAnswer = at;
        }
        return at;
    }

    private void echo(OrderTermsDecoder terms, int at) {
        bytes.putBytes(at, terms.buffer(), terms.offset(), OrderTermsDecoder.ENCODED_LENGTH);
    }
}
