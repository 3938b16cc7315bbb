package curb.journal.review.story;

import curb.notation.Blotter;
import curb.notation.BlotterOrder;
import curb.notation.Keywords;
import curb.notation.Matches;
import curb.notation.Refusals;
import curb.protocol.CommandListener;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Prices;
import curb.protocol.Roles;
import curb.sbe.AuctionEndedDecoder;
import curb.sbe.AuctionStartedDecoder;
import curb.sbe.BustedDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.CrossRequestedDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.Flag;
import curb.sbe.LegFilledDecoder;
import curb.sbe.Liquidity;
import curb.sbe.OrderSide;
import curb.sbe.QuoteDecoder;
import curb.sbe.QuoteRejectedDecoder;
import curb.sbe.Reason;
import curb.sbe.RefusedDecoder;
import curb.sbe.ReplacedDecoder;
import curb.sbe.ReportHeaderDecoder;
import curb.sbe.RepricedDecoder;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.RouteOutcome;
import curb.sbe.RoutedDecoder;
import curb.sbe.TradeDecoder;
import curb.sbe.TriggeredDecoder;
import curb.sbe.WaitingDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Puts into words what one unit does to the orders that are watched. It hears each event before the blotter does, and
 * finishes its sentences at the unit's end, when the other side of each trade is known.
 */
final class Narrator implements CommandListener, EventListener {
    record Step(Life life, long timeNs, Supplier<String> text) {}

    final MissedTrades missed;

    private final Scene scene;
    private final Map<BlotterOrder, Life> watched;
    private final Blotter blotter;
    private final Matches matches;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Long, Matches.Match> trades = new HashMap<>();
    private final Executions executions;
    private final EventReader events = new EventReader();
    private final Standoffs standoffs;
    /** Those whose trade has not yet been printed. */
    private final List<Fill> fills = new ArrayList<>();
    /** Those that have taken a new place on the book in this unit. */
    private final Set<Life> placed = new LinkedHashSet<>();
    /** Why each entry of this unit's quotes was rejected, by series. */
    private final Map<Integer, String> rejectedQuotes = new HashMap<>();
    /** Those that have arrived in this unit, and of which nothing has yet said where they went. */
    private final Map<Life, String> arriving = new LinkedHashMap<>();

    private @Nullable Life cancelling;
    private boolean auctionStarted;
    private boolean crossRequested;
    private int senderId;
    private long nowNs;
    private Supplier<String> cause = () -> "";

    Narrator(Scene scene, Map<BlotterOrder, Life> watched) {
        this.scene = scene;
        this.watched = watched;
        blotter = scene.names.blotter();
        matches = new Matches(blotter);
        executions = new Executions(scene);
        missed = new MissedTrades(scene, watched.values(), executions, this::tell);
        standoffs = new Standoffs(scene, watched.values(), this::tell);
    }

    /** What follows is the work of time alone. */
    void at(long timeNs) {
        if (timeNs != nowNs) {
            cause = () -> "";
        }
        nowNs = timeNs;
    }

    /** What follows is the work of the command with this line, which is empty for a tick of the clock. */
    void at(long timeNs, int sender, Supplier<String> line) {
        nowNs = timeNs;
        senderId = sender;
        cause = () -> line.get().isEmpty() ? "" : ", on '" + line.get() + "'";
    }

    void entered(Life life, String terms, Reasons.FailedCheck failedCheck) {
        Reason rejection = life.order().reason();
        if (rejection != null) {
            tell(life, "rejected: " + terms + ", because " + Reasons.turnedDown(rejection, failedCheck, life));
            return;
        }
        String checks = life.is().quote() ? "M1, O3" : life.rule("B1", "O3", "C3");
        tell(life, "accepted: " + terms + ", having passed its checks (" + checks + ", B9)");
        arrive(life);
        standoffs.entered(life);
    }

    void finishUnit(Function<Life, @Nullable String> queuePlace, Consumer<Step> out) {
        standoffs.finishUnit();
        missed.finishUnit();
        arriving.forEach((life, nbbo) -> {
            if (life.order().state() == BlotterOrder.State.OPEN) {
                String rests = Placement.arrived(life, scene, crossRequested, auctionStarted);
                steps.add(new Step(life, nowNs, () -> rests + "; " + nbbo));
            }
        });
        for (Life life : placed) {
            String place = life.order().state() == BlotterOrder.State.OPEN ? queuePlace.apply(life) : null;
            if (place != null) {
                steps.add(new Step(life, nowNs, () -> "in the queue: " + place));
            }
        }
        if (cancelling != null && cancelling.order().state() == BlotterOrder.State.OPEN) {
            tell(cancelling, "cancel held, because the order is away until every venue has answered (R5)");
        }
        if (!steps.isEmpty()) {
            matches.all().forEach(match -> trades.put(match.tradeId(), match));
        }
        steps.forEach(out);
        trades.clear();
        executions.finishUnit();
        fills.clear();
        placed.clear();
        rejectedQuotes.clear();
        steps.clear();
        arriving.clear();
        matches.clear();
        cancelling = null;
        auctionStarted = false;
        crossRequested = false;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        events.read(buffer, offset, missed);
        events.read(buffer, offset, standoffs);
    }

    @Override
    public void onCancelOrder(CancelOrderDecoder command) {
        cancelling = watched.get(blotter.order(senderId, command.orderId()));
    }

    @Override
    public void onRouteAnswer(RouteAnswerDecoder answer) {
        Life life = watched.get(blotter.routedOrder(answer.routeId()));
        if (life != null && answer.outcome() == RouteOutcome.REJECTED) {
            String by = senderId == Roles.VENUE_ACCOUNT_ID ? "no router was connected" : "the venue turned it down";
            tell(life, "route to " + answer.venue() + " rejected, because " + by + " (R4)");
        } else if (life != null && answer.quantity() == 0) {
            tell(life, "route to " + answer.venue() + " answered with no shares (R3)");
        }
    }

    @Override
    public void onRepriced(RepricedDecoder event) {
        executions.endArrival();
        about(event.report(), event.orderId(), life -> {
            arriving.remove(life);
            placed.add(life);
            steps.add(new Step(life, nowNs, Placement.repriced(life, event, scene, cause.get())));
        });
    }

    @Override
    public void onWaiting(WaitingDecoder event) {
        about(event.report(), event.orderId(), life -> {
            arriving.remove(life);
            placed.remove(life);
            tell(life, Placement.waiting(life));
        });
    }

    @Override
    public void onTriggered(TriggeredDecoder event) {
        about(event.report(), event.orderId(), life -> {
            String text = Placement.triggered(life, event.salePrice(), scene, nowNs);
            steps.add(new Step(life, nowNs, () -> text));
        });
    }

    @Override
    public void onQuoteRejected(QuoteRejectedDecoder event) {
        String check = Refusals.cause(event);
        rejectedQuotes.put(event.instrumentId(), Keywords.of(event.reason()) + (check.isEmpty() ? "" : ": " + check));
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        executions.endArrival();
    }

    @Override
    public void onFilled(FilledDecoder event) {
        matches.onFilled(event);
        BlotterOrder order = blotter.order(event.report().accountId(), event.orderId());
        if (order != null) {
            executions.follow(event, order);
        } else if (event.report().accountId() == Roles.VENUE_ACCOUNT_ID) {
            executions.followRecorded(event);
        }
        about(event.report(), event.orderId(), life -> {
            Fill fill = new Fill(life, event, scene, executions);
            fills.add(fill);
            if (life.is().reserve()) {
                placed.add(life);
            }
            String after = event.liquidity() == Liquidity.REMOVED && !arriving.containsKey(life) ? cause.get() : "";
            steps.add(new Step(life, nowNs, () -> fill.tell(trades.get(fill.tradeId()), after)));
        });
    }

    @Override
    public void onLegFilled(LegFilledDecoder event) {
        matches.onLegFilled(event);
        about(
                event.report(),
                event.orderId(),
                life -> tell(
                        life,
                        "leg: " + (event.side() == OrderSide.BUY ? "bought " : "sold ")
                                + event.quantity() + " " + scene.names.symbol(event.instrumentId()) + " at "
                                + Prices.format(event.price()) + " in trade " + event.tradeId() + " (C4, C5)"));
    }

    @Override
    public void onTrade(TradeDecoder event) {
        matches.onTrade(event);
        fills.forEach(Fill::noteMarket);
        fills.clear();
    }

    @Override
    public void onRouted(RoutedDecoder event) {
        about(event.report(), event.orderId(), life -> {
            arriving.remove(life);
            tell(
                    life,
                    "routed: " + event.quantity() + " to " + event.venue() + ", because it "
                            + (life.buys() ? "offered " : "bid ") + Prices.format(event.price())
                            + " and we had no more at that price or better (R1, R3)");
        });
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        about(
                event.report(),
                event.orderId(),
                life -> tell(
                        life,
                        (life.buys() ? "bought " : "sold ") + event.quantity() + " at " + Prices.format(event.price())
                                + " on " + event.venue() + ", which filled the route (R3); "
                                + Fill.left(event.leaves())));
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        about(
                event.report(),
                event.orderId(),
                life -> tell(
                        life,
                        "cancelled: " + event.quantity() + ", because "
                                + Cancellations.why(event.reason(), life, scene, executions.notedBy(life.order()))
                                + causeOf(event.reason(), life)));
    }

    @Override
    public void onReplaced(ReplacedDecoder event) {
        executions.endArrival();
        about(event.report(), event.orderId(), life -> {
            boolean kept = event.keptPriority() == Flag.ON;
            tell(
                    life,
                    "replaced: now " + event.quantity() + " at " + Prices.format(event.price())
                            + (life.is().quote() ? ", by its member's new quote (M1); " : ", as its member asked; ")
                            + (kept ? "it keeps its priority" : "it loses its priority, and arrives again") + " (B5)");
            if (!kept) {
                arrive(life);
            }
        });
    }

    @Override
    public void onDecremented(DecrementedDecoder event) {
        about(
                event.report(),
                event.orderId(),
                life -> tell(
                        life,
                        "reduced to " + event.leaves() + " open, because it met an order of the same member (B7)"));
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        about(
                event.report(),
                event.orderId(),
                life -> tell(
                        life,
                        "request refused" + cause.get() + ", because "
                                + Reasons.turnedDown(
                                        event.reason(),
                                        new Reasons.FailedCheck(event.check(), Refusals.cause(event)),
                                        life)));
    }

    @Override
    public void onBusted(BustedDecoder event) {
        // The blotter may have forgotten an order that ended long ago.
        for (Life life : watched.values()) {
            if (life.order().accountId() == event.report().accountId()
                    && life.order().id() == event.orderId()) {
                String person = scene.names.person();
                tell(
                        life,
                        "busted: trade " + event.tradeId() + ", of " + event.quantity() + " at "
                                + Prices.format(event.price()) + ", by the operator"
                                + (person.isEmpty() ? "" : " " + person) + cause.get()
                                + "; the order is not restored (E)");
            }
        }
    }

    @Override
    public void onAuctionStarted(AuctionStartedDecoder event) {
        auctionStarted = true;
    }

    @Override
    public void onCrossRequested(CrossRequestedDecoder event) {
        crossRequested = true;
    }

    @Override
    public void onAuctionEnded(AuctionEndedDecoder event) {
        cause = () -> ", when the auction ended";
    }

    /** The command, where the reason alone leaves it open. */
    private String causeOf(Reason reason, Life life) {
        if (reason == Reason.USER && life.is().quote() && rejectedQuotes.containsKey(life.instrumentId())) {
            return ", and the new one was rejected " + rejectedQuotes.get(life.instrumentId());
        }
        boolean named = reason == Reason.CORPORATE_ACTION
                || reason == Reason.OPERATOR
                || (reason == Reason.HALTED && life.waitsForAuction() && !life.isAuctionOnly());
        return named ? cause.get() : "";
    }

    private void arrive(Life life) {
        arriving.put(life, nbboNow(life));
        placed.add(life);
    }

    private void about(ReportHeaderDecoder report, long orderId, Consumer<Life> action) {
        Life life = watched.get(blotter.order(report.accountId(), orderId));
        if (life != null) {
            action.accept(life);
        }
    }

    private void tell(Life life, String what) {
        String text = what + "; " + nbboNow(life);
        steps.add(new Step(life, nowNs, () -> text));
    }

    private String nbboNow(Life life) {
        return scene.nbbo(life.instrumentId(), scene::now);
    }
}
