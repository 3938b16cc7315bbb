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

/** Hears commands. Each decoder is reused, and is good only until its method returns. */
public interface CommandListener {
    default void onNewOrder(NewOrderDecoder command) {}

    default void onCancelOrder(CancelOrderDecoder command) {}

    default void onReplaceOrder(ReplaceOrderDecoder command) {}

    default void onCancelAll(CancelAllDecoder command) {}

    default void onCross(CrossDecoder command) {}

    default void onDefineStrategy(DefineStrategyDecoder command) {}

    default void onListStock(ListStockDecoder command) {}

    default void onSetMember(SetMemberDecoder command) {}

    default void onBlockMember(BlockMemberDecoder command) {}

    default void onChangeSettings(ChangeSettingsDecoder command) {}

    default void onAddHoliday(AddHolidayDecoder command) {}

    default void onAdvanceClock(AdvanceClockDecoder command) {}

    default void onSetSelfHelp(SetSelfHelpDecoder command) {}

    default void onDropQuotes(DropQuotesDecoder command) {}

    default void onListSeries(ListSeriesDecoder command) {}

    default void onAllowMinis(AllowMinisDecoder command) {}

    default void onAwayQuote(AwayQuoteDecoder command) {}

    default void onLastSale(LastSaleDecoder command) {}

    default void onSetPrimary(SetPrimaryDecoder command) {}

    default void onSetHalt(SetHaltDecoder command) {}

    default void onSetPriceTest(SetPriceTestDecoder command) {}

    default void onRouteAnswer(RouteAnswerDecoder command) {}

    default void onUseRules(UseRulesDecoder command) {}

    default void onLogOn(LogOnDecoder command) {}

    default void onLogOff(LogOffDecoder command) {}

    default void onTakeSnapshot(TakeSnapshotDecoder command) {}

    default void onStopVenue(StopVenueDecoder command) {}

    default void onBustTrade(BustTradeDecoder command) {}

    default void onSetDiskLow(SetDiskLowDecoder command) {}
}
