package curb.protocol;

import curb.sbe.AddHolidayEncoder;
import curb.sbe.AdvanceClockEncoder;
import curb.sbe.AllowMinisEncoder;
import curb.sbe.AwayQuoteEncoder;
import curb.sbe.BlockMemberEncoder;
import curb.sbe.BustTradeEncoder;
import curb.sbe.CancelAllEncoder;
import curb.sbe.CancelOrderEncoder;
import curb.sbe.ChangeSettingsEncoder;
import curb.sbe.CrossEncoder;
import curb.sbe.DefineStrategyEncoder;
import curb.sbe.DropQuotesEncoder;
import curb.sbe.LastSaleEncoder;
import curb.sbe.ListSeriesEncoder;
import curb.sbe.ListStockEncoder;
import curb.sbe.LogOffEncoder;
import curb.sbe.LogOnEncoder;
import curb.sbe.NewOrderEncoder;
import curb.sbe.Parting;
import curb.sbe.ReplaceOrderEncoder;
import curb.sbe.RequestHeaderEncoder;
import curb.sbe.Role;
import curb.sbe.RouteAnswerEncoder;
import curb.sbe.RouteOutcome;
import curb.sbe.SetDiskLowEncoder;
import curb.sbe.SetHaltEncoder;
import curb.sbe.SetMemberEncoder;
import curb.sbe.SetPriceTestEncoder;
import curb.sbe.SetPrimaryEncoder;
import curb.sbe.SetSelfHelpEncoder;
import curb.sbe.StopVenueEncoder;
import curb.sbe.TakeSnapshotEncoder;
import curb.sbe.UseRulesEncoder;
import java.time.LocalDate;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** One encoded command. Each method replaces it, and allocates nothing. Whoever sends it gives it its identifier. */
public final class Request {
    /** Stands for a symbol that is not listed; the venue answers {@code unknown-symbol}. */
    public static final int UNLISTED = -1;

    public static final int EVERY_INSTRUMENT = 0;

    private final MessageBuffer message = new MessageBuffer(Frames.MAX_LENGTH);
    private final UnsafeBuffer bytes = message.buffer();
    private final RequestHeaderEncoder header = new RequestHeaderEncoder().wrap(bytes, Frames.HEADER_LENGTH);

    private final CancelOrderEncoder cancel = new CancelOrderEncoder();
    private final ReplaceOrderEncoder replace = new ReplaceOrderEncoder();
    private final CancelAllEncoder cancelAll = new CancelAllEncoder();
    private final CrossEncoder cross = new CrossEncoder();
    private final DefineStrategyEncoder strategy = new DefineStrategyEncoder();
    private final ListSeriesEncoder listSeries = new ListSeriesEncoder();
    private final AllowMinisEncoder minis = new AllowMinisEncoder();
    private final ListStockEncoder listStock = new ListStockEncoder();
    private final SetMemberEncoder setMember = new SetMemberEncoder();
    private final BlockMemberEncoder block = new BlockMemberEncoder();
    private final ChangeSettingsEncoder settings = new ChangeSettingsEncoder();
    private final AddHolidayEncoder holiday = new AddHolidayEncoder();
    private final SetSelfHelpEncoder selfHelp = new SetSelfHelpEncoder();
    private final DropQuotesEncoder dropQuotes = new DropQuotesEncoder();
    private final AwayQuoteEncoder awayQuote = new AwayQuoteEncoder();
    private final LastSaleEncoder lastSale = new LastSaleEncoder();
    private final SetPrimaryEncoder primary = new SetPrimaryEncoder();
    private final SetHaltEncoder halt = new SetHaltEncoder();
    private final SetPriceTestEncoder priceTest = new SetPriceTestEncoder();
    private final RouteAnswerEncoder routeAnswer = new RouteAnswerEncoder();
    private final UseRulesEncoder useRules = new UseRulesEncoder();
    private final LogOnEncoder logOn = new LogOnEncoder();
    private final LogOffEncoder logOff = new LogOffEncoder();

    /** The message starts at offset 0. */
    public DirectBuffer buffer() {
        return bytes;
    }

    public int length() {
        return message.length();
    }

    public int templateId() {
        return Frames.templateId(bytes, 0);
    }

    public long timeNs() {
        return Frames.requestTimeNs(bytes, 0);
    }

    public Request id(long requestId) {
        header.requestId(requestId);
        return this;
    }

    /** Moves a scripted clock to this time before the command is applied. */
    public Request at(long timeNs) {
        header.timeNs(timeNs);
        return this;
    }

    public Request newOrder(OrderTicket ticket) {
        int at = start(NewOrderEncoder.TEMPLATE_ID, NewOrderEncoder.BLOCK_LENGTH);
        ticket.copyTo(bytes, at + NewOrderEncoder.termsEncodingOffset());
        return this;
    }

    public Request cancel(long orderId) {
        cancel.wrap(bytes, start(CancelOrderEncoder.TEMPLATE_ID, CancelOrderEncoder.BLOCK_LENGTH))
                .orderId(orderId);
        return this;
    }

    /** The quantity is the new total, fills included. */
    public Request replace(long orderId, int quantity, long price) {
        replace.wrap(bytes, start(ReplaceOrderEncoder.TEMPLATE_ID, ReplaceOrderEncoder.BLOCK_LENGTH))
                .orderId(orderId)
                .quantity(quantity)
                .price(price);
        return this;
    }

    /** In one instrument, or in {@link #EVERY_INSTRUMENT}. */
    public Request cancelAll(int instrumentId) {
        cancelAll
                .wrap(bytes, start(CancelAllEncoder.TEMPLATE_ID, CancelAllEncoder.BLOCK_LENGTH))
                .instrumentId(instrumentId);
        return this;
    }

    /** A customer cross. The buy's identifier is the request's, and the sell's is its negative. */
    public Request cross(String buyName, String sellName, int quantity, int instrumentId, long price, boolean rest) {
        cross.wrap(bytes, start(CrossEncoder.TEMPLATE_ID, CrossEncoder.BLOCK_LENGTH))
                .buyName(Ascii.ORDER_NAME.require(buyName))
                .sellName(Ascii.ORDER_NAME.require(sellName))
                .quantity(quantity)
                .instrumentId(instrumentId)
                .price(price)
                .rest(Frames.flag(rest));
        return this;
    }

    public Request defineStrategy(String name, List<Leg> legs) {
        strategy.wrap(bytes, start(DefineStrategyEncoder.TEMPLATE_ID, DefineStrategyEncoder.BLOCK_LENGTH))
                .name(Ascii.ALIAS.require(name));
        Leg.encode(legs, strategy.legs());
        return this;
    }

    public Request listStock(String symbol) {
        return listStock(symbol, Prices.DOLLAR);
    }

    /** The leverage is in ten-thousandths. */
    public Request listStock(String symbol, long leverage) {
        listStock
                .wrap(bytes, start(ListStockEncoder.TEMPLATE_ID, ListStockEncoder.BLOCK_LENGTH))
                .symbol(Ascii.SYMBOL.require(symbol))
                .leverage(leverage);
        return this;
    }

    public Request setMember(String member, MemberProfile profile) {
        setMember
                .wrap(bytes, start(SetMemberEncoder.TEMPLATE_ID, SetMemberEncoder.BLOCK_LENGTH))
                .member(Ascii.MEMBER.require(member))
                .maxQuantity(profile.maxQuantity())
                .maxValue(profile.maxValue())
                .maxOpen(profile.maxOpen())
                .rights()
                .clear()
                .floor(profile.floor())
                .stockOption(profile.stockOption());
        return this;
    }

    public Request block(String member, boolean on) {
        block.wrap(bytes, start(BlockMemberEncoder.TEMPLATE_ID, BlockMemberEncoder.BLOCK_LENGTH))
                .member(Ascii.MEMBER.require(member))
                .blocked(Frames.flag(on));
        return this;
    }

    public Request changeSettings(VenueSettings change) {
        change.encode(
                settings.wrap(bytes, start(ChangeSettingsEncoder.TEMPLATE_ID, ChangeSettingsEncoder.BLOCK_LENGTH)));
        return this;
    }

    public Request listSeries(Series series) {
        series.encode(listSeries
                .wrap(bytes, start(ListSeriesEncoder.TEMPLATE_ID, ListSeriesEncoder.BLOCK_LENGTH))
                .series());
        return this;
    }

    public Request allowMinis(String underlying, boolean on) {
        minis.wrap(bytes, start(AllowMinisEncoder.TEMPLATE_ID, AllowMinisEncoder.BLOCK_LENGTH))
                .underlying(Ascii.SYMBOL.require(underlying))
                .allowed(Frames.flag(on));
        return this;
    }

    public Request addHoliday(LocalDate date) {
        holiday.wrap(bytes, start(AddHolidayEncoder.TEMPLATE_ID, AddHolidayEncoder.BLOCK_LENGTH))
                .epochDay(Math.toIntExact(date.toEpochDay()));
        return this;
    }

    public Request advanceClock(long timeNs) {
        start(AdvanceClockEncoder.TEMPLATE_ID, AdvanceClockEncoder.BLOCK_LENGTH);
        return at(timeNs);
    }

    public Request takeSnapshot() {
        start(TakeSnapshotEncoder.TEMPLATE_ID, TakeSnapshotEncoder.BLOCK_LENGTH);
        return this;
    }

    public Request stopVenue() {
        start(StopVenueEncoder.TEMPLATE_ID, StopVenueEncoder.BLOCK_LENGTH);
        return this;
    }

    /** The reason may be empty. */
    public Request bust(TradeRecord trade, String reason) {
        trade.encode(new BustTradeEncoder()
                        .wrap(bytes, start(BustTradeEncoder.TEMPLATE_ID, BustTradeEncoder.BLOCK_LENGTH)))
                .reason(reason.isBlank() ? "" : Ascii.REMARK.require(reason.strip()));
        return this;
    }

    public Request selfHelp(String venue, boolean on) {
        selfHelp.wrap(bytes, start(SetSelfHelpEncoder.TEMPLATE_ID, SetSelfHelpEncoder.BLOCK_LENGTH))
                .venue(Ascii.VENUE.require(venue))
                .declared(Frames.flag(on));
        return this;
    }

    public Request dropQuotes(String venue) {
        dropQuotes
                .wrap(bytes, start(DropQuotesEncoder.TEMPLATE_ID, DropQuotesEncoder.BLOCK_LENGTH))
                .venue(Ascii.VENUE.require(venue));
        return this;
    }

    /** A side that the venue does not quote has {@link Prices#NONE}. */
    public Request awayQuote(String venue, int instrumentId, long bid, int bidSize, long ask, int askSize) {
        awayQuote
                .wrap(bytes, start(AwayQuoteEncoder.TEMPLATE_ID, AwayQuoteEncoder.BLOCK_LENGTH))
                .venue(Ascii.VENUE.require(venue))
                .instrumentId(instrumentId)
                .bid(bid)
                .bidSize(bidSize)
                .ask(ask)
                .askSize(askSize);
        return this;
    }

    public Request lastSale(int instrumentId, int quantity, long price) {
        lastSale.wrap(bytes, start(LastSaleEncoder.TEMPLATE_ID, LastSaleEncoder.BLOCK_LENGTH))
                .instrumentId(instrumentId)
                .quantity(quantity)
                .price(price);
        return this;
    }

    public Request primary(int instrumentId, boolean open) {
        primary.wrap(bytes, start(SetPrimaryEncoder.TEMPLATE_ID, SetPrimaryEncoder.BLOCK_LENGTH))
                .instrumentId(instrumentId)
                .open(Frames.flag(open));
        return this;
    }

    public Request halt(int instrumentId, boolean on) {
        halt.wrap(bytes, start(SetHaltEncoder.TEMPLATE_ID, SetHaltEncoder.BLOCK_LENGTH))
                .instrumentId(instrumentId)
                .halted(Frames.flag(on));
        return this;
    }

    public Request priceTest(int instrumentId, boolean on) {
        priceTest
                .wrap(bytes, start(SetPriceTestEncoder.TEMPLATE_ID, SetPriceTestEncoder.BLOCK_LENGTH))
                .instrumentId(instrumentId)
                .restricted(Frames.flag(on));
        return this;
    }

    /** A price of {@link Prices#NONE} is the routed price. */
    public Request answerRoute(long routeId, String venue, RouteOutcome outcome, int quantity, long price) {
        routeAnswer
                .wrap(bytes, start(RouteAnswerEncoder.TEMPLATE_ID, RouteAnswerEncoder.BLOCK_LENGTH))
                .routeId(routeId)
                .venue(Ascii.VENUE.require(venue))
                .outcome(outcome)
                .quantity(quantity)
                .price(price);
        return this;
    }

    public Request useRules(int rulesVersion) {
        useRules.wrap(bytes, start(UseRulesEncoder.TEMPLATE_ID, UseRulesEncoder.BLOCK_LENGTH))
                .rulesVersion(rulesVersion);
        return this;
    }

    public Request logOn(String account, Role role) {
        return logOn(account, role, false, "");
    }

    /** The person may be empty. */
    public Request logOn(String account, Role role, boolean cancelOnDisconnect, String person) {
        return logOn(account, role, cancelOnDisconnect, person, 0);
    }

    public Request logOn(String account, Role role, boolean cancelOnDisconnect, String person, long programId) {
        logOn.wrap(bytes, start(LogOnEncoder.TEMPLATE_ID, LogOnEncoder.BLOCK_LENGTH))
                .account(Ascii.ACCOUNT.require(account))
                .role(role)
                .cancelOnDisconnect(Frames.flag(cancelOnDisconnect))
                .programId(programId)
                .person(person.isEmpty() ? "" : Ascii.PERSON.require(person));
        return this;
    }

    public Request diskLow(boolean low) {
        new SetDiskLowEncoder()
                .wrap(bytes, start(SetDiskLowEncoder.TEMPLATE_ID, SetDiskLowEncoder.BLOCK_LENGTH))
                .low(Frames.flag(low));
        return this;
    }

    public Request logOff(String account, Parting reason) {
        logOff.wrap(bytes, start(LogOffEncoder.TEMPLATE_ID, LogOffEncoder.BLOCK_LENGTH))
                .account(Ascii.ACCOUNT.require(account))
                .reason(reason);
        return this;
    }

    private int start(int templateId, int blockLength) {
        message.clear();
        int at = message.claimMessage(templateId, blockLength);
        header.requestId(0).timeNs(0);
        return at;
    }
}
