package curb.matcher.model;

import static curb.protocol.Prices.NONE;

import curb.protocol.CommandListener;
import curb.protocol.CommandReader;
import curb.protocol.Frames;
import curb.protocol.Leg;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.protocol.Series;
import curb.protocol.VenueSettings;
import curb.sbe.AddHolidayDecoder;
import curb.sbe.AdvanceClockDecoder;
import curb.sbe.AllowMinisDecoder;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.BlockMemberDecoder;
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
import java.util.function.Predicate;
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
    private final Checks checks = new Checks(exchange);
    private final OptionTrading options = new OptionTrading(exchange, steps);
    private final Crosses crosses = new Crosses(exchange, steps, checks, options);
    private final ComplexTrading complex = new ComplexTrading(exchange, steps);
    private final Auctions auctions = new Auctions(exchange, steps, complex);
    private final Listings listings = new Listings(exchange);
    private final Requests requests = new Requests(exchange, steps, checks, arrival, options, auctions);
    private final Repricing repricing = new Repricing(exchange, steps, trading, posting);
    private final Clock clock = new Clock(exchange, steps, this::settle);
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
        settle();
        return out.endRequest();
    }

    private void settle() {
        repricing.settle();
        complex.retryAll();
        steps.publishQuotes();
    }

    @Override
    public void onCross(CrossDecoder command) {
        crosses.request(sender, command);
    }

    @Override
    public void onDefineStrategy(DefineStrategyDecoder command) {
        listings.define(sender, command.name(), command.legs().count(), Leg.of(command.legs()));
    }

    @Override
    public void onListSeries(ListSeriesDecoder command) {
        listings.list(Series.of(command.series()));
    }

    @Override
    public void onAllowMinis(AllowMinisDecoder command) {
        if (command.allowed() == Flag.ON) {
            exchange.miniUnderlyings.add(command.underlying());
        } else {
            exchange.miniUnderlyings.remove(command.underlying());
        }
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
            withInstrument(
                    command.instrumentId(),
                    any -> true,
                    instrument -> steps.cancelAll(sender, order -> order.instrument == instrument, Reason.USER));
        }
    }

    @Override
    public void onListStock(ListStockDecoder command) {
        if (exchange.instruments.stream().anyMatch(instrument -> instrument.symbol.equals(command.symbol()))) {
            out.refuse(Reason.NOT_ALLOWED);
            return;
        }
        Instrument instrument = new Instrument(exchange.instruments.size() + 1, command.symbol(), exchange.selfHelp);
        exchange.instruments.add(instrument);
        out.publish("Listed", instrument.id, instrument.symbol, command.leverage());
    }

    @Override
    public void onSetMember(SetMemberDecoder command) {
        Account member = exchange.openIfNew(command.member());
        member.maxQuantity = command.maxQuantity();
        member.maxValue = command.maxValue();
        member.floor = command.rights().floor();
        member.stockOption = command.rights().stockOption();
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
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        for (VenueSettings.Key key : VenueSettings.Key.values()) {
            if (key.in(command) != NONE && !key.allows(key.in(command))) {
                reasons.add(key.isDuration() ? Reason.NOT_ALLOWED : Reason.BAD_PRICE);
            }
        }
        if (!reasons.isEmpty()) {
            out.refuse(0, reasons);
            return;
        }
        exchange.takeFee = changed(exchange.takeFee, command.takeFee());
        exchange.makeRebate = changed(exchange.makeRebate, command.makeRebate());
        exchange.stockRange = changed(exchange.stockRange, command.stockRange());
        exchange.auctionNs = changed(exchange.auctionNs, command.auctionNs());
        exchange.cutoffNs = changed(exchange.cutoffNs, command.auctionCutoffNs());
        exchange.exposureNs = changed(exchange.exposureNs, command.crossExposureNs());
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
        exchange.instruments.forEach(
                instrument -> instrument.awaySides.removeIf(quote -> quote.venue.equals(command.venue())));
    }

    @Override
    public void onAwayQuote(AwayQuoteDecoder command) {
        String venue = command.venue();
        Instrument instrument = exchange.instrument(command.instrumentId());
        List<Instrument.AwaySide> sides = new ArrayList<>();
        sides.add(new Instrument.AwaySide(venue, Side.BUY, command.bid(), command.bidSize()));
        sides.add(new Instrument.AwaySide(venue, Side.SELL, command.ask(), command.askSize()));
        sides.removeIf(side -> side.price == NONE || side.size == 0);
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        if (instrument == null) {
            reasons.add(Reason.UNKNOWN_SYMBOL);
        }
        if (sides.stream().anyMatch(side -> side.size < 0)) {
            reasons.add(Reason.BAD_QUANTITY);
        }
        if (instrument instanceof Strategy) {
            reasons.add(Reason.NOT_ALLOWED);
        }
        long step = instrument instanceof OptionSeries ? Prices.CENT : 1;
        if (sides.stream().anyMatch(side -> !Checks.isValidPrice(side.price) || side.price % step != 0)) {
            reasons.add(Reason.BAD_PRICE);
        }
        if (!reasons.isEmpty()) {
            out.refuse(0, reasons);
            return;
        }
        exchange.venues.add(venue);
        instrument.awaySides.removeIf(quote -> quote.venue.equals(venue));
        instrument.awaySides.addAll(sides);
    }

    @Override
    public void onLastSale(LastSaleDecoder command) {
        withInstrument(command.instrumentId(), Model::hasMarket, instrument -> instrument.noteSale(command.price()));
    }

    @Override
    public void onSetPrimary(SetPrimaryDecoder command) {
        changeStatus(
                command.instrumentId(),
                Instrument::isStock,
                instrument -> instrument.primaryOpen = command.open() == Flag.ON);
    }

    @Override
    public void onSetHalt(SetHaltDecoder command) {
        changeStatus(
                command.instrumentId(),
                Model::hasMarket,
                instrument -> instrument.halted = command.halted() == Flag.ON);
    }

    @Override
    public void onSetPriceTest(SetPriceTestDecoder command) {
        changeStatus(
                command.instrumentId(),
                Instrument::isStock,
                instrument -> instrument.priceTest = command.restricted() == Flag.ON);
    }

    @Override
    public void onRouteAnswer(RouteAnswerDecoder command) {
        answers.answer(command.routeId(), command.venue(), command.outcome(), command.quantity(), command.price());
    }

    @Override
    public void onLogOn(LogOnDecoder command) {
        exchange.openIfNew(command.account());
    }

    private static long changed(long old, long given) {
        return given == NONE ? old : given;
    }

    private static boolean hasMarket(Instrument instrument) {
        return !(instrument instanceof Strategy);
    }

    private void changeStatus(int instrumentId, Predicate<Instrument> fits, Consumer<Instrument> change) {
        withInstrument(instrumentId, fits, instrument -> {
            change.accept(instrument);
            out.publish(
                    "Status",
                    instrument.id,
                    Frames.flag(instrument.halted),
                    Frames.flag(instrument.primaryOpen),
                    Frames.flag(instrument.priceTest));
        });
    }

    private void withInstrument(int instrumentId, Predicate<Instrument> fits, Consumer<Instrument> action) {
        Instrument instrument = exchange.instrument(instrumentId);
        if (instrument == null) {
            out.refuse(Reason.UNKNOWN_SYMBOL);
        } else if (!fits.test(instrument)) {
            out.refuse(Reason.NOT_ALLOWED);
        } else {
            action.accept(instrument);
        }
    }
}
