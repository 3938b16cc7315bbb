package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.protocol.CommandListener;
import curb.protocol.CommandReader;
import curb.protocol.Frames;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.AddHolidayDecoder;
import curb.sbe.AdvanceClockDecoder;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.BlockMemberDecoder;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.DropQuotesDecoder;
import curb.sbe.Flag;
import curb.sbe.LastSaleDecoder;
import curb.sbe.ListStockDecoder;
import curb.sbe.LogOnDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.Reason;
import curb.sbe.ReplaceOrderDecoder;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.SetHaltDecoder;
import curb.sbe.SetMemberDecoder;
import curb.sbe.SetPriceTestDecoder;
import curb.sbe.SetPrimaryDecoder;
import curb.sbe.SetSelfHelpDecoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/** The model's door: "Around a command" in {@code docs/events.md}, and the commands that only set something. */
final class Model implements CommandListener {
    final Exchange exchange = new Exchange();

    private final Outbox out = exchange.out;
    private final Steps steps = new Steps(exchange);
    private final SelfTrades selfTrades = new SelfTrades(exchange, steps);
    private final Trading trading = new Trading(exchange, steps, selfTrades);
    private final Posting posting = new Posting(exchange, steps);
    private final Routing routing = new Routing(exchange, steps, selfTrades);
    private final Arrival arrival = new Arrival(exchange, steps, trading, routing, posting);
    private final Answers answers = new Answers(exchange, steps, routing, arrival);
    private final Requests requests = new Requests(exchange, steps, new Checks(exchange), arrival);
    private final Repricing repricing = new Repricing(exchange, steps, trading, posting);
    private final Clock clock = new Clock(exchange, steps, repricing);
    private final CommandReader reader = new CommandReader();
    private final Account venue = new Account(Roles.VENUE_ACCOUNT_ID, "venue");
    private Account sender;

    List<Event> apply(long timeNs, int senderId, DirectBuffer command) {
        clock.moveTo(timeNs);
        sender = senderId == Roles.VENUE_ACCOUNT_ID ? venue : exchange.accounts.get(senderId - 1);
        long requestId = Frames.requestId(command, 0);
        out.beginRequest(sender, requestId);
        if (sender == venue || requestId > sender.lastRequestId) {
            sender.lastRequestId = requestId;
            reader.read(command, 0, this);
        } else {
            out.refuse(Reason.DUPLICATE);
        }
        repricing.settle();
        steps.publishQuotes();
        return out.endRequest();
    }

    @Override
    public void onNewOrder(NewOrderDecoder command) {
        requests.newOrder(sender, command.request().requestId(), Terms.of(command.terms()));
    }

    @Override
    public void onCancelOrder(CancelOrderDecoder command) {
        requests.cancel(sender, command.orderId());
    }

    @Override
    public void onReplaceOrder(ReplaceOrderDecoder command) {
        requests.replace(sender, command.orderId(), command.quantity(), command.price());
    }

    @Override
    public void onCancelAll(CancelAllDecoder command) {
        if (command.instrumentId() == Request.EVERY_INSTRUMENT) {
            steps.cancelAll(sender, order -> true, Reason.USER);
        } else {
            withStock(
                    command.instrumentId(),
                    stock -> steps.cancelAll(sender, order -> order.stock == stock, Reason.USER));
        }
    }

    @Override
    public void onListStock(ListStockDecoder command) {
        if (exchange.stocks.stream().anyMatch(stock -> stock.symbol.equals(command.symbol()))) {
            out.refuse(Reason.NOT_ALLOWED);
            return;
        }
        Stock stock = new Stock(exchange.stocks.size() + 1, command.symbol(), exchange.selfHelp);
        exchange.stocks.add(stock);
        out.publish("Listed", stock.id, stock.symbol, command.leverage());
    }

    @Override
    public void onSetMember(SetMemberDecoder command) {
        Account member = exchange.openIfNew(command.member());
        member.maxQuantity = command.maxQuantity();
        member.maxValue = command.maxValue();
        member.maxOpen = command.maxOpen();
    }

    @Override
    public void onBlockMember(BlockMemberDecoder command) {
        Account member = exchange.openIfNew(command.member());
        member.blocked = command.blocked() == Flag.ON;
        if (member.blocked) {
            steps.cancelAll(member, order -> true, Reason.BLOCKED);
        }
    }

    @Override
    public void onChangeSettings(ChangeSettingsDecoder command) {
        if (command.takeFee() != NONE) {
            exchange.takeFee = command.takeFee();
        }
        if (command.makeRebate() != NONE) {
            exchange.makeRebate = command.makeRebate();
        }
        clock.setHours(command.hours());
    }

    @Override
    public void onAddHoliday(AddHolidayDecoder command) {
        clock.addHoliday(LocalDate.ofEpochDay(command.epochDay()));
    }

    @Override
    public void onAdvanceClock(AdvanceClockDecoder command) {
        if (command.request().timeNs() != out.nowNs) {
            out.refuse(Reason.NOT_ALLOWED);
        }
    }

    @Override
    public void onSetSelfHelp(SetSelfHelpDecoder command) {
        if (command.declared() == Flag.ON) {
            exchange.selfHelp.add(command.venue());
        } else {
            exchange.selfHelp.remove(command.venue());
        }
    }

    @Override
    public void onDropQuotes(DropQuotesDecoder command) {
        exchange.stocks.forEach(stock -> stock.awaySides.removeIf(quote -> quote.venue.equals(command.venue())));
    }

    @Override
    public void onAwayQuote(AwayQuoteDecoder command) {
        String venue = command.venue();
        Stock stock = exchange.stock(command.instrumentId());
        List<Stock.AwaySide> sides = new ArrayList<>();
        sides.add(new Stock.AwaySide(venue, Side.BUY, command.bid(), command.bidSize()));
        sides.add(new Stock.AwaySide(venue, Side.SELL, command.ask(), command.askSize()));
        sides.removeIf(side -> side.price == NONE || side.size == 0);
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        if (stock == null) {
            reasons.add(Reason.UNKNOWN_SYMBOL);
        }
        if (sides.stream().anyMatch(side -> side.size < 0)) {
            reasons.add(Reason.BAD_QUANTITY);
        }
        if (sides.stream().anyMatch(side -> !Checks.isValidPrice(side.price))) {
            reasons.add(Reason.BAD_PRICE);
        }
        if (!reasons.isEmpty()) {
            out.refuse(0, reasons);
            return;
        }
        exchange.venues.add(venue);
        stock.awaySides.removeIf(quote -> quote.venue.equals(venue));
        stock.awaySides.addAll(sides);
    }

    /** No rule for stocks reads the tape. */
    @Override
    public void onLastSale(LastSaleDecoder command) {
        withStock(command.instrumentId(), stock -> {});
    }

    @Override
    public void onSetPrimary(SetPrimaryDecoder command) {
        changeStatus(command.instrumentId(), stock -> stock.primaryOpen = command.open() == Flag.ON);
    }

    @Override
    public void onSetHalt(SetHaltDecoder command) {
        changeStatus(command.instrumentId(), stock -> stock.halted = command.halted() == Flag.ON);
    }

    @Override
    public void onSetPriceTest(SetPriceTestDecoder command) {
        changeStatus(command.instrumentId(), stock -> stock.priceTest = command.restricted() == Flag.ON);
    }

    @Override
    public void onRouteAnswer(RouteAnswerDecoder command) {
        answers.answer(command.routeId(), command.venue(), command.outcome(), command.quantity(), command.price());
    }

    @Override
    public void onLogOn(LogOnDecoder command) {
        exchange.openIfNew(command.account());
    }

    private void changeStatus(int instrumentId, Consumer<Stock> change) {
        withStock(instrumentId, stock -> {
            change.accept(stock);
            out.publish(
                    "Status",
                    stock.id,
                    Frames.flag(stock.halted),
                    Frames.flag(stock.primaryOpen),
                    Frames.flag(stock.priceTest));
        });
    }

    private void withStock(int instrumentId, Consumer<Stock> action) {
        Stock stock = exchange.stock(instrumentId);
        if (stock == null) {
            out.refuse(Reason.UNKNOWN_SYMBOL);
        } else {
            action.accept(stock);
        }
    }
}
