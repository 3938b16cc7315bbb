package curb.protocol;

import curb.sbe.AddHolidayDecoder;
import curb.sbe.AdvanceClockDecoder;
import curb.sbe.AllowMinisDecoder;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.BlockMemberDecoder;
import curb.sbe.BustTradeDecoder;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.CrossDecoder;
import curb.sbe.DefineStrategyDecoder;
import curb.sbe.DropQuotesDecoder;
import curb.sbe.LastSaleDecoder;
import curb.sbe.ListSeriesDecoder;
import curb.sbe.ListStockDecoder;
import curb.sbe.LogOffDecoder;
import curb.sbe.LogOnDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.ReplaceOrderDecoder;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.SetDiskLowDecoder;
import curb.sbe.SetHaltDecoder;
import curb.sbe.SetMemberDecoder;
import curb.sbe.SetPriceTestDecoder;
import curb.sbe.SetPrimaryDecoder;
import curb.sbe.SetSelfHelpDecoder;
import curb.sbe.StopVenueDecoder;
import curb.sbe.TakeSnapshotDecoder;
import curb.sbe.UseRulesDecoder;
import org.agrona.DirectBuffer;

/** Decodes a command that has passed {@link FrameCheck}. */
public final class CommandReader {
    private final NewOrderDecoder newOrder = new NewOrderDecoder();
    private final CancelOrderDecoder cancelOrder = new CancelOrderDecoder();
    private final ReplaceOrderDecoder replaceOrder = new ReplaceOrderDecoder();
    private final CancelAllDecoder cancelAll = new CancelAllDecoder();
    private final CrossDecoder cross = new CrossDecoder();
    private final DefineStrategyDecoder defineStrategy = new DefineStrategyDecoder();
    private final ListStockDecoder listStock = new ListStockDecoder();
    private final SetMemberDecoder setMember = new SetMemberDecoder();
    private final BlockMemberDecoder blockMember = new BlockMemberDecoder();
    private final ChangeSettingsDecoder changeSettings = new ChangeSettingsDecoder();
    private final AddHolidayDecoder addHoliday = new AddHolidayDecoder();
    private final AdvanceClockDecoder advanceClock = new AdvanceClockDecoder();
    private final SetSelfHelpDecoder setSelfHelp = new SetSelfHelpDecoder();
    private final DropQuotesDecoder dropQuotes = new DropQuotesDecoder();
    private final ListSeriesDecoder listSeries = new ListSeriesDecoder();
    private final AllowMinisDecoder allowMinis = new AllowMinisDecoder();
    private final AwayQuoteDecoder awayQuote = new AwayQuoteDecoder();
    private final LastSaleDecoder lastSale = new LastSaleDecoder();
    private final SetPrimaryDecoder setPrimary = new SetPrimaryDecoder();
    private final SetHaltDecoder setHalt = new SetHaltDecoder();
    private final SetPriceTestDecoder setPriceTest = new SetPriceTestDecoder();
    private final RouteAnswerDecoder routeAnswer = new RouteAnswerDecoder();
    private final UseRulesDecoder useRules = new UseRulesDecoder();
    private final LogOnDecoder logOn = new LogOnDecoder();
    private final LogOffDecoder logOff = new LogOffDecoder();
    private final TakeSnapshotDecoder takeSnapshot = new TakeSnapshotDecoder();
    private final StopVenueDecoder stopVenue = new StopVenueDecoder();
    private final BustTradeDecoder bustTrade = new BustTradeDecoder();
    private final SetDiskLowDecoder setDiskLow = new SetDiskLowDecoder();

    public void read(DirectBuffer buffer, int offset, CommandListener to) {
        int at = offset + Frames.HEADER_LENGTH;
        int length = Frames.blockLength(buffer, offset);
        int version = Frames.version(buffer, offset);
        switch (Frames.templateId(buffer, offset)) {
            case NewOrderDecoder.TEMPLATE_ID -> to.onNewOrder(newOrder.wrap(buffer, at, length, version));
            case CancelOrderDecoder.TEMPLATE_ID -> to.onCancelOrder(cancelOrder.wrap(buffer, at, length, version));
            case ReplaceOrderDecoder.TEMPLATE_ID -> to.onReplaceOrder(replaceOrder.wrap(buffer, at, length, version));
            case CancelAllDecoder.TEMPLATE_ID -> to.onCancelAll(cancelAll.wrap(buffer, at, length, version));
            case ListStockDecoder.TEMPLATE_ID -> to.onListStock(listStock.wrap(buffer, at, length, version));
            case SetMemberDecoder.TEMPLATE_ID -> to.onSetMember(setMember.wrap(buffer, at, length, version));
            case BlockMemberDecoder.TEMPLATE_ID -> to.onBlockMember(blockMember.wrap(buffer, at, length, version));
            case ChangeSettingsDecoder.TEMPLATE_ID ->
                to.onChangeSettings(changeSettings.wrap(buffer, at, length, version));
            case AddHolidayDecoder.TEMPLATE_ID -> to.onAddHoliday(addHoliday.wrap(buffer, at, length, version));
            case AdvanceClockDecoder.TEMPLATE_ID -> to.onAdvanceClock(advanceClock.wrap(buffer, at, length, version));
            case SetSelfHelpDecoder.TEMPLATE_ID -> to.onSetSelfHelp(setSelfHelp.wrap(buffer, at, length, version));
            case DropQuotesDecoder.TEMPLATE_ID -> to.onDropQuotes(dropQuotes.wrap(buffer, at, length, version));
            case AwayQuoteDecoder.TEMPLATE_ID -> to.onAwayQuote(awayQuote.wrap(buffer, at, length, version));
            case LastSaleDecoder.TEMPLATE_ID -> to.onLastSale(lastSale.wrap(buffer, at, length, version));
            case SetPrimaryDecoder.TEMPLATE_ID -> to.onSetPrimary(setPrimary.wrap(buffer, at, length, version));
            case SetHaltDecoder.TEMPLATE_ID -> to.onSetHalt(setHalt.wrap(buffer, at, length, version));
            case SetPriceTestDecoder.TEMPLATE_ID -> to.onSetPriceTest(setPriceTest.wrap(buffer, at, length, version));
            case RouteAnswerDecoder.TEMPLATE_ID -> to.onRouteAnswer(routeAnswer.wrap(buffer, at, length, version));
            case UseRulesDecoder.TEMPLATE_ID -> to.onUseRules(useRules.wrap(buffer, at, length, version));
            case LogOnDecoder.TEMPLATE_ID -> to.onLogOn(logOn.wrap(buffer, at, length, version));
            case LogOffDecoder.TEMPLATE_ID -> to.onLogOff(logOff.wrap(buffer, at, length, version));
            case CrossDecoder.TEMPLATE_ID -> to.onCross(cross.wrap(buffer, at, length, version));
            case DefineStrategyDecoder.TEMPLATE_ID ->
                to.onDefineStrategy(defineStrategy.wrap(buffer, at, length, version));
            case ListSeriesDecoder.TEMPLATE_ID -> to.onListSeries(listSeries.wrap(buffer, at, length, version));
            case AllowMinisDecoder.TEMPLATE_ID -> to.onAllowMinis(allowMinis.wrap(buffer, at, length, version));
            case TakeSnapshotDecoder.TEMPLATE_ID -> to.onTakeSnapshot(takeSnapshot.wrap(buffer, at, length, version));
            case StopVenueDecoder.TEMPLATE_ID -> to.onStopVenue(stopVenue.wrap(buffer, at, length, version));
            case BustTradeDecoder.TEMPLATE_ID -> to.onBustTrade(bustTrade.wrap(buffer, at, length, version));
            case SetDiskLowDecoder.TEMPLATE_ID -> to.onSetDiskLow(setDiskLow.wrap(buffer, at, length, version));
            default ->
                throw new IllegalArgumentException("not a command: template " + Frames.templateId(buffer, offset));
        }
    }
}
