package curb.matcher.internal.desks;

import curb.matcher.internal.basics.Disk;
import curb.matcher.internal.book.Account;
import curb.matcher.internal.book.Accounts;
import curb.matcher.internal.events.VenueClock;
import curb.protocol.CommandListener;
import curb.protocol.CommandReader;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Roles;
import curb.protocol.Series;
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
import curb.sbe.Flag;
import curb.sbe.LastSaleDecoder;
import curb.sbe.ListSeriesDecoder;
import curb.sbe.ListStockDecoder;
import curb.sbe.LogOffDecoder;
import curb.sbe.LogOnDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.Reason;
import curb.sbe.ReplaceOrderDecoder;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.SetDiskLowDecoder;
import curb.sbe.SetHaltDecoder;
import curb.sbe.SetMemberDecoder;
import curb.sbe.SetPriceTestDecoder;
import curb.sbe.SetPrimaryDecoder;
import curb.sbe.SetSelfHelpDecoder;
import org.agrona.DirectBuffer;

/** Takes each command to its desk. */
public final class Dispatcher implements CommandListener {
    private final CommandReader reader = new CommandReader();
    private final Accounts accounts;
    private final VenueClock clock;
    private final Disk disk;
    private final Desks desks;
    private final Timekeeper timekeeper;
    private final ShortPath shortPath;
    private int senderId;

    public Dispatcher(State state, MessageBuffer events) {
        accounts = state.accounts();
        clock = state.clock();
        disk = state.disk();
        desks = new Desks(state, events);
        timekeeper = desks.timekeeper;
        shortPath = desks.shortPath;
    }

    public void apply(long timeNs, int from, DirectBuffer buffer, int offset) {
        timekeeper.advanceTo(timeNs);
        if (from == Roles.VENUE_ACCOUNT_ID || !shortPath.takes(accounts.get(from), buffer, offset)) {
            dispatch(from, buffer, offset);
        }
    }

    private void dispatch(int from, DirectBuffer buffer, int offset) {
        senderId = from;
        long requestId = Frames.requestId(buffer, offset);
        desks.reports.startRequest(from, requestId);
        if (from == Roles.VENUE_ACCOUNT_ID || sender().admit(requestId)) {
            reader.read(buffer, offset, this);
            desks.settling.settle();
        } else {
            desks.reports.refused(Reason.DUPLICATE);
        }
        desks.reports.finishRequest();
    }

    @Override
    public void onNewOrder(NewOrderDecoder command) {
        desks.newOrders.enter(sender(), command.request().requestId(), command.terms());
    }

    @Override
    public void onCancelOrder(CancelOrderDecoder command) {
        desks.cancels.cancelOne(sender(), command.orderId());
    }

    @Override
    public void onReplaceOrder(ReplaceOrderDecoder command) {
        desks.replaces.replace(sender(), command.orderId(), command.quantity(), command.price());
    }

    @Override
    public void onCancelAll(CancelAllDecoder command) {
        desks.cancels.cancelAll(sender(), command.instrumentId(), Reason.USER);
    }

    @Override
    public void onCross(CrossDecoder command) {
        desks.crossDesk.enter(sender(), command);
    }

    @Override
    public void onDefineStrategy(DefineStrategyDecoder command) {
        desks.strategyDesk.define(sender(), command);
    }

    @Override
    public void onListSeries(ListSeriesDecoder command) {
        desks.seriesDesk.list(Series.of(command.series()));
    }

    @Override
    public void onAllowMinis(AllowMinisDecoder command) {
        desks.seriesDesk.allowMinis(command.underlying(), command.allowed() == Flag.ON);
    }

    @Override
    public void onListStock(ListStockDecoder command) {
        desks.listings.list(command);
    }

    @Override
    public void onSetMember(SetMemberDecoder command) {
        desks.membership.set(command);
    }

    @Override
    public void onBlockMember(BlockMemberDecoder command) {
        desks.membership.block(command);
    }

    @Override
    public void onChangeSettings(ChangeSettingsDecoder command) {
        desks.settings.change(command);
    }

    @Override
    public void onAddHoliday(AddHolidayDecoder command) {
        desks.settings.addHoliday(command.epochDay());
    }

    /** The stamp has already moved the clock, unless the time is past or the clock is not one that commands move. */
    @Override
    public void onAdvanceClock(AdvanceClockDecoder command) {
        if (command.request().timeNs() != clock.nowNs()) {
            desks.reports.refused(Reason.NOT_ALLOWED);
        }
    }

    @Override
    public void onSetSelfHelp(SetSelfHelpDecoder command) {
        desks.marketData.selfHelp(command);
    }

    @Override
    public void onDropQuotes(DropQuotesDecoder command) {
        desks.marketData.dropQuotes(command);
    }

    @Override
    public void onAwayQuote(AwayQuoteDecoder command) {
        desks.marketData.quote(command);
    }

    @Override
    public void onLastSale(LastSaleDecoder command) {
        desks.marketData.lastSale(command);
    }

    @Override
    public void onSetPrimary(SetPrimaryDecoder command) {
        desks.listings.primary(command.instrumentId(), command.open() == Flag.ON);
    }

    @Override
    public void onSetHalt(SetHaltDecoder command) {
        desks.listings.halt(command.instrumentId(), command.halted() == Flag.ON);
    }

    @Override
    public void onSetPriceTest(SetPriceTestDecoder command) {
        desks.listings.priceTest(command.instrumentId(), command.restricted() == Flag.ON);
    }

    @Override
    public void onRouteAnswer(RouteAnswerDecoder command) {
        desks.routeDesk.answer(command);
    }

    @Override
    public void onLogOn(LogOnDecoder command) {
        desks.membership.logOn(command);
    }

    @Override
    public void onLogOff(LogOffDecoder command) {
        desks.membership.logOff(command);
    }

    @Override
    public void onSetDiskLow(SetDiskLowDecoder command) {
        disk.low(command.low() == Flag.ON);
    }

    @Override
    public void onBustTrade(BustTradeDecoder command) {
        desks.busts.bust(command);
    }

    private Account sender() {
        return accounts.get(senderId);
    }
}
