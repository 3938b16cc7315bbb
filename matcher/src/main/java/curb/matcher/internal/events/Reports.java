package curb.matcher.internal.events;

import static curb.matcher.internal.events.Fields.flag;
import static curb.matcher.internal.events.Fields.int32;
import static curb.matcher.internal.events.Fields.int64;
import static curb.matcher.internal.events.Fields.uint8;

import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Accounts;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Terms;
import curb.protocol.MessageBuffer;
import curb.protocol.Money;
import curb.sbe.AcceptedEncoder;
import curb.sbe.AccountOpenedEncoder;
import curb.sbe.CancelledEncoder;
import curb.sbe.DecrementedEncoder;
import curb.sbe.DoneEncoder;
import curb.sbe.FilledEncoder;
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
        flag(to, lastAnswer, ReportHeaderEncoder.lastEncodingOffset(), true);
        sender = NOBODY;
    }

    public void accepted(long orderId, OrderTermsDecoder terms) {
        int at = start(AcceptedEncoder.TEMPLATE_ID, AcceptedEncoder.BLOCK_LENGTH, sender);
        int64(out.array(), at, AcceptedEncoder.orderIdEncodingOffset(), orderId);
        repeat(terms, at + AcceptedEncoder.termsEncodingOffset());
    }

    /** Each "at once" is a request's only answer, so the request needs no start or finish. */
    public void acceptedAtOnce(Account member, long orderId, byte[] terms, int offset) {
        int at = header(AcceptedEncoder.TEMPLATE_ID, AcceptedEncoder.BLOCK_LENGTH, member, orderId, true);
        byte[] to = out.array();
        int64(to, at, AcceptedEncoder.orderIdEncodingOffset(), orderId);
        Fields.copy(terms, offset, to, at + AcceptedEncoder.termsEncodingOffset(), OrderTermsDecoder.ENCODED_LENGTH);
    }

    public void cancelledAtOnce(Account member, long request, int order) {
        cancellation(
                header(CancelledEncoder.TEMPLATE_ID, CancelledEncoder.BLOCK_LENGTH, member, request, true),
                order,
                Reason.USER);
    }

    public void replacedAtOnce(Account member, long request, int order) {
        replacement(
                header(ReplacedEncoder.TEMPLATE_ID, ReplacedEncoder.BLOCK_LENGTH, member, request, true), order, false);
    }

    public void rejected(long orderId, OrderTermsDecoder terms, Reason reason) {
        int at = start(RejectedEncoder.TEMPLATE_ID, RejectedEncoder.BLOCK_LENGTH, sender);
        rejected.wrap(bytes, at).orderId(orderId).reason(reason);
        repeat(terms, at + RejectedEncoder.termsEncodingOffset());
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
        cancellation(
                start(CancelledEncoder.TEMPLATE_ID, CancelledEncoder.BLOCK_LENGTH, orders.account(order)),
                order,
                reason);
    }

    public void replaced(int order, boolean keptPriority) {
        replacement(
                start(ReplacedEncoder.TEMPLATE_ID, ReplacedEncoder.BLOCK_LENGTH, orders.account(order)),
                order,
                keptPriority);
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
        boolean answer = accountId == sender;
        int at = header(templateId, blockLength, accounts.get(accountId), answer ? requestId : 0, false);
        if (answer) {
            lastAnswer = at;
        }
        return at;
    }

    private int header(int templateId, int blockLength, Account account, long request, boolean last) {
        int at = out.claimMessage(templateId, blockLength);
        byte[] to = out.array();
        int64(to, at, ReportHeaderEncoder.sequenceEncodingOffset(), account.nextSequence());
        int64(to, at, ReportHeaderEncoder.timeNsEncodingOffset(), clock.nowNs());
        int64(to, at, ReportHeaderEncoder.requestIdEncodingOffset(), request);
        int32(to, at, ReportHeaderEncoder.accountIdEncodingOffset(), account.id());
        flag(to, at, ReportHeaderEncoder.lastEncodingOffset(), last);
        return at;
    }

    private void repeat(OrderTermsDecoder terms, int at) {
        terms.buffer().getBytes(terms.offset(), out.array(), at, OrderTermsDecoder.ENCODED_LENGTH);
    }

    private void cancellation(int at, int order, Reason reason) {
        byte[] to = out.array();
        int64(to, at, CancelledEncoder.orderIdEncodingOffset(), orders.id(order));
        int32(to, at, CancelledEncoder.quantityEncodingOffset(), orders.open(order));
        uint8(to, at, CancelledEncoder.reasonEncodingOffset(), reason.value());
    }

    private void replacement(int at, int order, boolean keptPriority) {
        byte[] to = out.array();
        int64(to, at, ReplacedEncoder.orderIdEncodingOffset(), orders.id(order));
        int64(to, at, ReplacedEncoder.priceEncodingOffset(), Terms.directed(orders.terms(order), orders.limit(order)));
        int32(to, at, ReplacedEncoder.quantityEncodingOffset(), orders.total(order));
        int32(to, at, ReplacedEncoder.leavesEncodingOffset(), orders.open(order));
        flag(to, at, ReplacedEncoder.keptPriorityEncodingOffset(), keptPriority);
    }
}
