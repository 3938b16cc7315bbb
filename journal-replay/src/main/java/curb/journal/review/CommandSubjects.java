package curb.journal.review;

import curb.protocol.CommandListener;
import curb.protocol.Leg;
import curb.sbe.AllowMinisDecoder;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.BlockMemberDecoder;
import curb.sbe.BustTradeDecoder;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.CrossDecoder;
import curb.sbe.DefineStrategyDecoder;
import curb.sbe.LastSaleDecoder;
import curb.sbe.ListSeriesDecoder;
import curb.sbe.ListStockDecoder;
import curb.sbe.LogOffDecoder;
import curb.sbe.LogOnDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.ReplaceOrderDecoder;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.SetHaltDecoder;
import curb.sbe.SetMemberDecoder;
import curb.sbe.SetPriceTestDecoder;
import curb.sbe.SetPrimaryDecoder;
import java.util.List;

/** Where each command says what it is about. */
final class CommandSubjects implements CommandListener {
    private final Subject subject;

    CommandSubjects(Subject subject) {
        this.subject = subject;
    }

    @Override
    public void onNewOrder(NewOrderDecoder command) {
        subject.order(command.request().requestId()).terms(command.terms());
    }

    @Override
    public void onCancelOrder(CancelOrderDecoder command) {
        subject.order(command.orderId());
    }

    @Override
    public void onReplaceOrder(ReplaceOrderDecoder command) {
        subject.order(command.orderId()).amount(command.quantity(), command.price());
    }

    @Override
    public void onCancelAll(CancelAllDecoder command) {
        subject.in(command.instrumentId());
    }

    @Override
    public void onCross(CrossDecoder command) {
        subject.in(command.instrumentId()).amount(command.quantity(), command.price());
    }

    @Override
    public void onDefineStrategy(DefineStrategyDecoder command) {
        subject.symbol = command.name();
        Leg.of(command.legs()).forEach(leg -> subject.parts.addInt(leg.instrumentId()));
    }

    @Override
    public void onListStock(ListStockDecoder command) {
        subject.symbol = command.symbol();
    }

    @Override
    public void onListSeries(ListSeriesDecoder command) {
        subject.symbol = command.series().symbol();
        subject.parts.addInt(command.series().underlyingId());
    }

    @Override
    public void onAllowMinis(AllowMinisDecoder command) {
        subject.symbol = command.underlying();
    }

    @Override
    public void onSetMember(SetMemberDecoder command) {
        subject.members.add(command.member());
    }

    @Override
    public void onBlockMember(BlockMemberDecoder command) {
        subject.members.add(command.member());
    }

    @Override
    public void onBustTrade(BustTradeDecoder command) {
        subject.in(command.instrumentId()).amount(command.quantity(), command.price());
        subject.members.addAll(List.of(command.buyer(), command.seller()));
    }

    @Override
    public void onAwayQuote(AwayQuoteDecoder command) {
        subject.in(command.instrumentId());
    }

    @Override
    public void onLastSale(LastSaleDecoder command) {
        subject.in(command.instrumentId()).amount(command.quantity(), command.price());
    }

    @Override
    public void onSetPrimary(SetPrimaryDecoder command) {
        subject.in(command.instrumentId());
    }

    @Override
    public void onSetHalt(SetHaltDecoder command) {
        subject.in(command.instrumentId());
    }

    @Override
    public void onSetPriceTest(SetPriceTestDecoder command) {
        subject.in(command.instrumentId());
    }

    @Override
    public void onRouteAnswer(RouteAnswerDecoder command) {
        subject.route(command.routeId()).amount(command.quantity(), command.price());
    }

    @Override
    public void onLogOn(LogOnDecoder command) {
        subject.members.add(command.account());
    }

    @Override
    public void onLogOff(LogOffDecoder command) {
        subject.members.add(command.account());
    }
}
