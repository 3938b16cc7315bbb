package curb.matcher.internal.events;

import static curb.matcher.internal.events.Fields.int32;
import static curb.matcher.internal.events.Fields.int64;
import static curb.matcher.internal.events.Fields.uint8;

import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Accounts;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Money;
import curb.sbe.AcceptedEncoder;
import curb.sbe.AccountOpenedEncoder;
import curb.sbe.CancelledEncoder;
import curb.sbe.DecrementedEncoder;
import curb.sbe.DoneEncoder;
import curb.sbe.FilledEncoder;
import curb.sbe.Flag;
import curb.sbe.Liquidity;
import curb.sbe.MoneyEncoder;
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

    private final RejectedEncoder rejected = new RejectedEncoder();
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
        byte[] to = out.array();
        uint8(to, lastAnswer, ReportHeaderEncoder.lastEncodingOffset(), Flag.ON.value());
        sender = NOBODY;
    }

    public void accepted(long orderId, OrderTermsDecoder terms) {
        int at = start(AcceptedEncoder.TEMPLATE_ID, AcceptedEncoder.BLOCK_LENGTH, sender);
        byte[] to = out.array();
        int64(to, at, AcceptedEncoder.orderIdEncodingOffset(), orderId);
        echo(terms, at + AcceptedEncoder.termsEncodingOffset());
    }

    public void rejected(long orderId, OrderTermsDecoder terms, Reason reason) {
        int at = start(RejectedEncoder.TEMPLATE_ID, RejectedEncoder.BLOCK_LENGTH, sender);
        rejected.wrap(bytes, at).orderId(orderId).reason(reason);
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

    public void filled(int order, Book book, long tradeId, int quantity, long bookPrice, Liquidity liquidity) {
        long price = Terms.directed(orders.terms(order), bookPrice);
        long amount = (long) quantity * book.multiplier();
        int at = start(FilledEncoder.TEMPLATE_ID, FilledEncoder.BLOCK_LENGTH, orders.account(order));
        byte[] to = out.array();
        int64(to, at, FilledEncoder.orderIdEncodingOffset(), orders.id(order));
        int64(to, at, FilledEncoder.tradeIdEncodingOffset(), tradeId);
        int64(to, at, FilledEncoder.priceEncodingOffset(), price);
        int32(to, at, FilledEncoder.quantityEncodingOffset(), quantity);
        int32(to, at, FilledEncoder.leavesEncodingOffset(), orders.open(order));
        uint8(to, at, FilledEncoder.liquidityEncodingOffset(), liquidity.value());
        int value = at + FilledEncoder.valueEncodingOffset();
        int64(to, value, MoneyEncoder.dollarsEncodingOffset(), Money.dollars(amount, price));
        int32(to, value, MoneyEncoder.tenThousandthsEncodingOffset(), Money.tenThousandths(amount, price));
    }

    public void cancelled(int order, Reason reason) {
        int at = start(CancelledEncoder.TEMPLATE_ID, CancelledEncoder.BLOCK_LENGTH, orders.account(order));
        byte[] to = out.array();
        int64(to, at, CancelledEncoder.orderIdEncodingOffset(), orders.id(order));
        int32(to, at, CancelledEncoder.quantityEncodingOffset(), orders.open(order));
        uint8(to, at, CancelledEncoder.reasonEncodingOffset(), reason.value());
    }

    public void replaced(int order, boolean keptPriority) {
        int at = start(ReplacedEncoder.TEMPLATE_ID, ReplacedEncoder.BLOCK_LENGTH, orders.account(order));
        byte[] to = out.array();
        int64(to, at, ReplacedEncoder.orderIdEncodingOffset(), orders.id(order));
        int64(to, at, ReplacedEncoder.priceEncodingOffset(), Terms.directed(orders.terms(order), orders.limit(order)));
        int32(to, at, ReplacedEncoder.quantityEncodingOffset(), orders.total(order));
        int32(to, at, ReplacedEncoder.leavesEncodingOffset(), orders.open(order));
        uint8(
                to,
                at,
                ReplacedEncoder.keptPriorityEncodingOffset(),
                Frames.flag(keptPriority).value());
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
        byte[] to = out.array();
        int64(
                to,
                at,
                ReportHeaderEncoder.sequenceEncodingOffset(),
                accounts.get(accountId).nextSequence());
        int64(to, at, ReportHeaderEncoder.timeNsEncodingOffset(), clock.nowNs());
        int64(to, at, ReportHeaderEncoder.requestIdEncodingOffset(), answer ? requestId : 0);
        int32(to, at, ReportHeaderEncoder.accountIdEncodingOffset(), accountId);
        uint8(to, at, ReportHeaderEncoder.lastEncodingOffset(), Flag.OFF.value());
        if (answer) {
            lastAnswer = at;
        }
        return at;
    }

    private void echo(OrderTermsDecoder terms, int at) {
        Fields.copy(terms.buffer(), terms.offset(), out.array(), at, OrderTermsDecoder.ENCODED_LENGTH);
    }
}
