package curb.journal.audit;

import curb.journal.audit.auctions.Interest.Match;
import curb.protocol.EventListener;
import curb.protocol.Prices;
import curb.protocol.Roles;
import curb.sbe.AcceptedDecoder;
import curb.sbe.AccountOpenedDecoder;
import curb.sbe.AuctionResultDecoder;
import curb.sbe.CallAuction;
import curb.sbe.CancelledDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.Flag;
import curb.sbe.Liquidity;
import curb.sbe.Move;
import curb.sbe.NewOrderDecoder;
import curb.sbe.OrderReducedDecoder;
import curb.sbe.OrderShownDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.Reason;
import curb.sbe.ReplacedDecoder;
import curb.sbe.RepricedDecoder;
import curb.sbe.RoutedDecoder;
import curb.sbe.TradeDecoder;
import curb.sbe.TriggeredDecoder;
import curb.sbe.WaitingDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows stock orders through the events, in the order of {@code docs/events.md}, and hands the rules what they judge.
 * An event that the clock cannot cause applies the command, in case that is still waiting for the clock.
 */
final class StockAudit implements EventListener {
    private final OpenOrders orders = new OpenOrders();
    private final Display display = new Display();

    /** In the order of their arrival (P6). Those at the front may have arrived or ended since. */
    private final Deque<Order> due = new ArrayDeque<>();

    /** How history's side of the coming trade was filled; both, if no member is in it. */
    private final Set<Liquidity> recordedFills = EnumSet.noneOf(Liquidity.class);

    private final Market market;
    private final Routes routes;
    private final Arrival arrival;
    private final Lookahead lookahead;
    private final PendingCommand command;
    private final Findings findings;
    private final StockRules rules;

    private @Nullable Order resting;
    private @Nullable Order incoming;
    private @Nullable Order beingRouted;
    private @Nullable Auction auction;
    private boolean retreating;
    private long trades;

    StockAudit(Market market, Routes routes, Lookahead lookahead, PendingCommand command, Findings findings) {
        this.market = market;
        this.routes = routes;
        this.lookahead = lookahead;
        this.command = command;
        this.findings = findings;
        arrival = new Arrival(findings);
        rules = new StockRules(arrival, command, findings);
    }

    void startUnit() {
        display.startUnit();
        due.clear();
        beingRouted = null;
        retreating = false;
    }

    void endUnit() {
        arrival.end();
    }

    long trades() {
        return trades;
    }

    @Override
    public void onAccountOpened(AccountOpenedDecoder event) {
        orders.openAccount(event.report().accountId(), event.account());
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        // What it says is not trusted.
        arrival.end();
        while (!due.isEmpty() && !(due.peek().isOpen() && due.peek().place == Order.Place.DUE)) {
            due.remove();
        }
        if (due.isEmpty()) {
            command.clockHasFinished();
        }
    }

    @Override
    public void onAccepted(AcceptedDecoder event) {
        NewOrderDecoder given = command.newOrder();
        Stock stock = given == null ? null : market.stock(given.terms().instrumentId());
        if (given != null && stock != null) {
            arrival.arrive(orders.open(event.report().accountId(), event.orderId(), stock, given));
        }
    }

    @Override
    public void onReplaced(ReplacedDecoder event) {
        command.apply();
        Order order = orders.leave(event.report().accountId(), event.orderId(), event.leaves());
        if (order != null && event.keptPriority() == Flag.OFF) {
            order.limit = event.price();
            order.ranked = event.price();
            arrival.arrive(order);
        }
    }

    @Override
    public void onWaiting(WaitingDecoder event) {
        Order order = orders.find(event.report().accountId(), event.orderId());
        if (order != null) {
            order.place = order.untriggered ? Order.Place.UNTRIGGERED : Order.Place.WAITING;
            arrival.end();
        }
    }

    @Override
    public void onTriggered(TriggeredDecoder event) {
        command.afterTrigger(event.salePrice());
        Order order = orders.find(event.report().accountId(), event.orderId());
        if (order != null) {
            order.untriggered = false;
            fallDue(order);
        }
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        if (event.reason() == Reason.EXPIRED) {
            command.clockMayBeWorking();
        }
        Order order = orders.leave(event.report().accountId(), event.orderId(), 0);
        if (order != null && event.reason() == Reason.SELF_TRADE) {
            arrival.selfTrade(order.stock);
        } else if (order != null) {
            arrival.end();
        }
    }

    @Override
    public void onDecremented(DecrementedDecoder event) {
        orders.leave(event.report().accountId(), event.orderId(), event.leaves());
    }

    @Override
    public void onRepriced(RepricedDecoder event) {
        Order order = orders.find(event.report().accountId(), event.orderId());
        if (order == null) {
            return;
        }
        follow(order);
        order.ranked = event.ranked();
        retreating = event.move() == Move.RETREATED;
        if (event.shown() == Prices.NONE) {
            arrival.end();
        }
    }

    @Override
    public void onRouted(RoutedDecoder event) {
        Order order = orders.find(event.report().accountId(), event.orderId());
        if (order != null) {
            Venue venue = market.venue(event.venue());
            if (order != beingRouted) {
                follow(order);
            }
            if (!routes.isQuoted(order, venue, event.price(), event.quantity())) {
                command.moveOn();
            }
            rules.checkRoute(order, event.price());
            if (arrival.isOf(order)) {
                order.collar = TradeThroughs.collar(order, arrival);
            }
            routes.send(event.routeId(), order, venue, event.quantity());
        }
        beingRouted = order;
        arrival.end();
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        command.apply();
        orders.leave(event.report().accountId(), event.orderId(), event.leaves());
    }

    @Override
    public void onFilled(FilledDecoder event) {
        if (event.report().accountId() == Roles.VENUE_ACCOUNT_ID) {
            recordedFills.add(event.liquidity());
        }
        Order order = orders.find(event.report().accountId(), event.orderId());
        if (order == null) {
            return;
        }
        if (event.liquidity() == Liquidity.AUCTION) {
            fillInAuction(order, event);
        } else if (event.liquidity() == Liquidity.ADDED) {
            resting = order;
        } else {
            follow(order);
            incoming = order;
        }
        orders.leave(event.report().accountId(), event.orderId(), event.leaves());
    }

    @Override
    public void onTrade(TradeDecoder event) {
        Stock stock = market.stock(event.instrumentId());
        if (stock != null) {
            trades++;
            boolean hasResting = resting != null || recordedFills.contains(Liquidity.ADDED);
            if (auction != null && auction.stock == stock && resting == null && incoming == null) {
                auction.print(event.price(), event.quantity());
            } else if (hasResting && recordedFills.contains(Liquidity.REMOVED)) {
                command.apply();
                rules.checkRecordedTrade(stock, resting, event.price(), event.quantity());
            } else if (hasResting && incoming != null && arrival.isOf(incoming)) {
                rules.checkTrade(incoming, resting, event.price(), event.quantity());
                arrival.trade(incoming, event.quantity());
            } else {
                findings.report(
                        stock.symbol(),
                        "trade " + event.tradeId() + " at " + Prices.format(event.price())
                                + " is not between an incoming order and a resting one (S10)");
            }
            stock.lastSale(event.price());
            command.afterSale(event.price());
            display.trade(event.reference(), event.quantity());
        }
        resting = null;
        incoming = null;
        recordedFills.clear();
    }

    @Override
    public void onAuctionResult(AuctionResultDecoder event) {
        Stock stock = market.stock(event.instrumentId());
        Auction ended = stock == null ? null : auctionIn(stock);
        auction = null;
        if (stock == null || stock.listing == null || ended == null) {
            findings.report(
                    market.symbol(event.instrumentId()), "there was an auction, but it is not listed here (A1)");
            return;
        }
        String fault = ended.check(new Match(event.price(), event.quantity()));
        if (fault != null) {
            findings.report(stock.symbol(), fault);
        }
        for (Order order : stock.listing.orders) {
            if (order.place == Order.Place.WAITING && !order.isAuctionOnly()) {
                fallDue(order);
            }
        }
    }

    @Override
    public void onOrderShown(OrderShownDecoder event) {
        Stock stock = market.stock(event.instrumentId());
        if (stock == null) {
            return;
        }
        long price = event.price();
        Side side = Side.of(event.side());
        Order refilled = display.nextRefill(stock, side);
        Order order = refilled != null ? refilled : arrival.order();
        if (order == null && isRecordedAdd(event)) {
            display.show(new Order(stock, side, price), event.reference(), price, event.quantity());
            return;
        }
        if (order == null || order.stock != stock || order.side != side) {
            findings.report(
                    stock.symbol(),
                    "the " + side.quote() + " shown at " + Prices.format(price) + " belongs to no order (B4)");
            return;
        }
        boolean staysPut = price == order.shownPrice && (refilled != null || retreating);
        // V2 has it shown at the band whatever others quote.
        boolean backToBand = refilled == null && retreating && price == stock.band(side);
        if (!staysPut && !backToBand) {
            rules.checkNewlyShown(order, price);
        }
        display.show(order, event.reference(), price, event.quantity());
        Order taker = arrival.order();
        if (refilled == null || (taker != null && taker.isPeg())) {
            arrival.end();
            retreating = false;
        }
    }

    @Override
    public void onOrderReduced(OrderReducedDecoder event) {
        Order order = display.owner(event.reference());
        if (order != null && order.isOpen() && lookahead.beginsPair()) {
            auctionIn(order.stock);
            display.trade(event.reference(), order.displayed - event.quantity());
            return;
        }
        Order lifted = display.reduce(event.reference(), event.quantity());
        // No event announces an advance: an open order leaving the book is the only sign of one.
        if (lifted != null && lifted.isOpen()) {
            command.orderMoves();
            arrival.reprice(lifted);
            retreating = false;
        }
    }

    /** The order takes, rests or routes, so it is the incoming one if it is of a kind that goes unannounced. */
    private void follow(Order order) {
        if (order.place == Order.Place.AWAY) {
            command.apply();
        }
        if (arrival.isOf(order)) {
            if (order.isPeg()) {
                arrival.mayHaveGoneAgain(order.stock);
            }
        } else if (order.place == Order.Place.DUE) {
            arrival.discover(order, false);
        } else {
            command.orderMoves();
            if (order.place == Order.Place.BOOK && (order.isPeg() || order.advancesUnseen)) {
                arrival.discover(order, true);
            }
        }
    }

    private boolean isRecordedAdd(OrderShownDecoder event) {
        command.apply();
        return new PendingCommand.Recorded(true, event.instrumentId(), Side.of(event.side()), event.price())
                .equals(command.recorded());
    }

    private void fallDue(Order order) {
        order.place = Order.Place.DUE;
        due.add(order);
    }

    private void fillInAuction(Order order, FilledDecoder event) {
        Auction running = auctionIn(order.stock);
        if (running == null) {
            findings.report(order.stock.symbol(), order + " was filled in an auction that has no result (A4)");
        } else {
            running.fill(order, event.price(), event.quantity());
        }
    }

    /** The one that is running, which begins now if none is. Null if the stock can have none. */
    private @Nullable Auction auctionIn(Stock stock) {
        if (auction == null && stock.listing != null) {
            CallAuction kind = lookahead.nextAuction();
            auction = kind == null ? null : new Auction(stock, stock.listing, kind);
            arrival.end();
            command.clockMayBeWorking();
        }
        return auction;
    }
}
