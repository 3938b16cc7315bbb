package curb.matcher.internal.commands;

import curb.matcher.internal.accounts.Account;
import curb.matcher.internal.auctions.AuctionTimes;
import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.OpenOrders;
import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.basics.Versions;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Books;
import curb.matcher.internal.book.OrderEntry;
import curb.matcher.internal.book.OrderValues;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.complex.ComplexInstructions;
import curb.matcher.internal.events.Refusal;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.instructions.InstructionRules;
import curb.matcher.internal.options.SeriesOrders;
import curb.matcher.internal.protections.RiskChecks;
import curb.matcher.internal.stocks.Caps;
import curb.protocol.codec.OrderField;
import curb.protocol.codec.RawMemory;
import curb.sbe.NewOrderDecoder;
import curb.sbe.RequestHeaderDecoder;
import org.jspecify.annotations.Nullable;

/** Accepts or rejects a new order, and sends it on its way. */
final class NewOrders {
    private static final int TERMS = NewOrderDecoder.termsEncodingOffset();

    private final Books books;
    private final Versions versions;
    private final OrderChecks checks;
    private final RiskChecks risk;
    private final AuctionTimes auctionTimes;
    private final OpenOrders openOrders;
    private final Arrivals arrivals;
    private final Reports reports;
    private final InstructionRules instructions;
    private final OrderValues values;
    private final OrderEntry given = new OrderEntry();

    NewOrders(
            State state,
            Basics basics,
            InstructionRules instructions,
            RiskChecks risk,
            AuctionTimes auctionTimes,
            Arrivals arrivals) {
        books = state.books();
        versions = state.versions();
        values = state.orders().values();
        checks = basics.checks();
        openOrders = basics.openOrders();
        reports = basics.reports();
        this.instructions = instructions;
        this.risk = risk;
        this.auctionTimes = auctionTimes;
        this.arrivals = arrivals;
    }

    void enter(Account member, byte[] bytes, int at, int blockLength) {
        given.read(bytes, at + TERMS, blockLength - TERMS);
        long orderId = RawMemory.getLong(bytes, at, RequestHeaderDecoder.requestIdEncodingOffset());
        Book book = books.find(given.instrumentId());
        if (book == null) {
            reports.rejected(orderId, given, Refusal.UNKNOWN_SYMBOL, 0);
            return;
        }
        long terms = given.terms();
        int quantity = given.quantity();
        boolean market = Terms.has(terms, Terms.MARKET);
        long limit = market ? marketLimit(book, terms) : Terms.directed(terms, given.price());
        // B9: a collar that is missing or negative is valued at zero.
        long value = market ? Math.max(0, limit) : limit;

        Refusal refusal = Terms.isPlain(terms) && book.isStock() ? null : checkTerms(member, book, terms);
        if (refusal == null) {
            refusal = checks.check(member, book, terms, quantity, value);
        }
        if (refusal == null) {
            refusal = openOrders.refusalOf(member, 1);
        }
        if (refusal == null && member.hasRiskLimits()) {
            refusal = risk.checkNew(member, book, terms, quantity, value);
        }
        if (refusal != null) {
            reports.rejected(orderId, given, refusal, atFault(refusal));
            return;
        }
        reports.accepted(member, orderId, given);
        int order = openOrders.open(member, orderId, book, terms, quantity, limit);
        if (Terms.has(terms, OrderValues.INSTRUCTIONS)) {
            keepValues(order, terms);
        }
        openOrders.expose(member, book, order, quantity);
        arrivals.arrive(book, order, terms, quantity, limit);
    }

    /** Its collar; or, for one that will wait, the price that B9 values it at. */
    private long marketLimit(Book book, long terms) {
        if (Terms.has(terms, Terms.CONDITIONAL)) {
            return given.value(OrderField.trigger(terms));
        }
        return OrderChecks.waitsForAuction(book, terms)
                ? book.status().previousClose
                : Caps.collar(book, Terms.side(terms));
    }

    private @Nullable Refusal checkTerms(Account member, Book book, long terms) {
        if (instructions.unsupported(terms) != 0) {
            return Refusal.UNSUPPORTED;
        }
        if (book.isStock() && Terms.hasStockMark(terms)) {
            return Refusal.INSTRUMENT_TERMS;
        }
        if (Terms.isAuctionOnly(terms)) {
            return auctionTimes.check(book, terms);
        }
        if (book instanceof StrategyBook strategy) {
            return ComplexInstructions.fit(member, strategy, terms) ? null : Refusal.INSTRUMENT_TERMS;
        }
        if (!book.isStock() && !SeriesOrders.fit(terms, versions)) {
            return Refusal.INSTRUMENT_TERMS;
        }
        if (instructions.misfits(given) != 0) {
            return Refusal.INSTRUCTIONS;
        }
        return instructions.areWellPriced(given) ? null : Refusal.BAD_PRICE;
    }

    private long atFault(Refusal refusal) {
        return switch (refusal) {
            case UNSUPPORTED -> instructions.unsupported(given.terms());
            case INSTRUCTIONS ->
                Terms.isAuctionOnly(given.terms())
                        ? given.terms() & Terms.ANY_INSTRUCTION & ~Terms.MARKET
                        : instructions.misfits(given);
            default -> 0;
        };
    }

    private void keepValues(int order, long terms) {
        for (int i = 0; i < OrderValues.FIELDS.size(); i++) {
            OrderField field = OrderValues.FIELDS.get(i);
            if (OrderValues.has(terms, field)) {
                values.put(order, field, given.value(field));
            }
        }
        instructions.accept(order, terms);
    }
}
