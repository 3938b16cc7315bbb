package curb.protocol;

import curb.sbe.AcceptedDecoder;
import curb.sbe.AccountOpenedDecoder;
import curb.sbe.AuctionEndedDecoder;
import curb.sbe.AuctionStartedDecoder;
import curb.sbe.BookSnapshotDecoder;
import curb.sbe.BustedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.ChallengeDecoder;
import curb.sbe.CrossRequestedDecoder;
import curb.sbe.DecrementedDecoder;
import curb.sbe.DoneDecoder;
import curb.sbe.FeedGapDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.FrameRefusedDecoder;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.LegFilledDecoder;
import curb.sbe.LegTradeDecoder;
import curb.sbe.ListedDecoder;
import curb.sbe.OpenRouteDecoder;
import curb.sbe.OpenSessionDecoder;
import curb.sbe.OrderReducedDecoder;
import curb.sbe.OrderShownDecoder;
import curb.sbe.PhaseChangedDecoder;
import curb.sbe.QueryEndDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import curb.sbe.ReplacedDecoder;
import curb.sbe.RepricedDecoder;
import curb.sbe.RouteOrderDecoder;
import curb.sbe.RoutedDecoder;
import curb.sbe.SeriesListedDecoder;
import curb.sbe.StatusDecoder;
import curb.sbe.StockLegDecoder;
import curb.sbe.StrategyDefinedDecoder;
import curb.sbe.StrategyListedDecoder;
import curb.sbe.StreamPositionDecoder;
import curb.sbe.ThrottledDecoder;
import curb.sbe.TradeBustedDecoder;
import curb.sbe.TradeDecoder;
import curb.sbe.VenueSilentDecoder;
import curb.sbe.VenueStatusDecoder;
import curb.sbe.WelcomeDecoder;
import org.agrona.DirectBuffer;

/** Decodes what a venue sends. A message from a newer venue reaches {@link EventListener#onMessage} alone. */
public final class EventReader {
    private final AcceptedDecoder accepted = new AcceptedDecoder();
    private final RejectedDecoder rejected = new RejectedDecoder();
    private final FilledDecoder filled = new FilledDecoder();
    private final CancelledDecoder cancelled = new CancelledDecoder();
    private final ReplacedDecoder replaced = new ReplacedDecoder();
    private final DecrementedDecoder decremented = new DecrementedDecoder();
    private final RefusedDecoder refused = new RefusedDecoder();
    private final DoneDecoder done = new DoneDecoder();
    private final RepricedDecoder repriced = new RepricedDecoder();
    private final RoutedDecoder routed = new RoutedDecoder();
    private final FilledAwayDecoder filledAway = new FilledAwayDecoder();
    private final RouteOrderDecoder routeOrder = new RouteOrderDecoder();
    private final AccountOpenedDecoder accountOpened = new AccountOpenedDecoder();
    private final LegFilledDecoder legFilled = new LegFilledDecoder();
    private final StrategyDefinedDecoder strategyDefined = new StrategyDefinedDecoder();
    private final StockLegDecoder stockLeg = new StockLegDecoder();
    private final ListedDecoder listed = new ListedDecoder();
    private final StatusDecoder status = new StatusDecoder();
    private final PhaseChangedDecoder phaseChanged = new PhaseChangedDecoder();
    private final QuoteDecoder quote = new QuoteDecoder();
    private final TradeDecoder trade = new TradeDecoder();
    private final OrderShownDecoder orderShown = new OrderShownDecoder();
    private final OrderReducedDecoder orderReduced = new OrderReducedDecoder();
    private final SeriesListedDecoder seriesListed = new SeriesListedDecoder();
    private final StrategyListedDecoder strategyListed = new StrategyListedDecoder();
    private final LegTradeDecoder legTrade = new LegTradeDecoder();
    private final AuctionStartedDecoder auctionStarted = new AuctionStartedDecoder();
    private final AuctionEndedDecoder auctionEnded = new AuctionEndedDecoder();
    private final CrossRequestedDecoder crossRequested = new CrossRequestedDecoder();
    private final ChallengeDecoder challenge = new ChallengeDecoder();
    private final WelcomeDecoder welcome = new WelcomeDecoder();
    private final GoodbyeDecoder goodbye = new GoodbyeDecoder();
    private final FrameRefusedDecoder frameRefused = new FrameRefusedDecoder();
    private final StreamPositionDecoder streamPosition = new StreamPositionDecoder();
    private final BookSnapshotDecoder bookSnapshot = new BookSnapshotDecoder();
    private final OpenRouteDecoder openRoute = new OpenRouteDecoder();
    private final QueryEndDecoder queryEnd = new QueryEndDecoder();
    private final VenueSilentDecoder venueSilent = new VenueSilentDecoder();
    private final OpenSessionDecoder openSession = new OpenSessionDecoder();
    private final VenueStatusDecoder venueStatus = new VenueStatusDecoder();
    private final BustedDecoder busted = new BustedDecoder();
    private final TradeBustedDecoder tradeBusted = new TradeBustedDecoder();
    private final FeedGapDecoder feedGap = new FeedGapDecoder();
    private final ThrottledDecoder throttled = new ThrottledDecoder();

    public void read(DirectBuffer buffer, int offset, EventListener to) {
        int at = offset + Frames.HEADER_LENGTH;
        int length = Frames.blockLength(buffer, offset);
        int version = Frames.version(buffer, offset);
        to.onMessage(buffer, offset);
        switch (Frames.templateId(buffer, offset)) {
            case AcceptedDecoder.TEMPLATE_ID -> to.onAccepted(accepted.wrap(buffer, at, length, version));
            case RejectedDecoder.TEMPLATE_ID -> to.onRejected(rejected.wrap(buffer, at, length, version));
            case FilledDecoder.TEMPLATE_ID -> to.onFilled(filled.wrap(buffer, at, length, version));
            case CancelledDecoder.TEMPLATE_ID -> to.onCancelled(cancelled.wrap(buffer, at, length, version));
            case ReplacedDecoder.TEMPLATE_ID -> to.onReplaced(replaced.wrap(buffer, at, length, version));
            case DecrementedDecoder.TEMPLATE_ID -> to.onDecremented(decremented.wrap(buffer, at, length, version));
            case RefusedDecoder.TEMPLATE_ID -> to.onRefused(refused.wrap(buffer, at, length, version));
            case DoneDecoder.TEMPLATE_ID -> to.onDone(done.wrap(buffer, at, length, version));
            case RepricedDecoder.TEMPLATE_ID -> to.onRepriced(repriced.wrap(buffer, at, length, version));
            case RoutedDecoder.TEMPLATE_ID -> to.onRouted(routed.wrap(buffer, at, length, version));
            case FilledAwayDecoder.TEMPLATE_ID -> to.onFilledAway(filledAway.wrap(buffer, at, length, version));
            case RouteOrderDecoder.TEMPLATE_ID -> to.onRouteOrder(routeOrder.wrap(buffer, at, length, version));
            case AccountOpenedDecoder.TEMPLATE_ID ->
                to.onAccountOpened(accountOpened.wrap(buffer, at, length, version));
            case ListedDecoder.TEMPLATE_ID -> to.onListed(listed.wrap(buffer, at, length, version));
            case StatusDecoder.TEMPLATE_ID -> to.onStatus(status.wrap(buffer, at, length, version));
            case PhaseChangedDecoder.TEMPLATE_ID -> to.onPhaseChanged(phaseChanged.wrap(buffer, at, length, version));
            case QuoteDecoder.TEMPLATE_ID -> to.onQuote(quote.wrap(buffer, at, length, version));
            case TradeDecoder.TEMPLATE_ID -> to.onTrade(trade.wrap(buffer, at, length, version));
            case OrderShownDecoder.TEMPLATE_ID -> to.onOrderShown(orderShown.wrap(buffer, at, length, version));
            case OrderReducedDecoder.TEMPLATE_ID -> to.onOrderReduced(orderReduced.wrap(buffer, at, length, version));
            case ChallengeDecoder.TEMPLATE_ID -> to.onChallenge(challenge.wrap(buffer, at, length, version));
            case WelcomeDecoder.TEMPLATE_ID -> to.onWelcome(welcome.wrap(buffer, at, length, version));
            case GoodbyeDecoder.TEMPLATE_ID -> to.onGoodbye(goodbye.wrap(buffer, at, length, version));
            case FrameRefusedDecoder.TEMPLATE_ID -> to.onFrameRefused(frameRefused.wrap(buffer, at, length, version));
            case StreamPositionDecoder.TEMPLATE_ID ->
                to.onStreamPosition(streamPosition.wrap(buffer, at, length, version));
            case BookSnapshotDecoder.TEMPLATE_ID -> to.onBookSnapshot(bookSnapshot.wrap(buffer, at, length, version));
            case OpenRouteDecoder.TEMPLATE_ID -> to.onOpenRoute(openRoute.wrap(buffer, at, length, version));
            case QueryEndDecoder.TEMPLATE_ID -> to.onQueryEnd(queryEnd.wrap(buffer, at, length, version));
            case VenueSilentDecoder.TEMPLATE_ID -> to.onVenueSilent(venueSilent.wrap(buffer, at, length, version));
            case LegFilledDecoder.TEMPLATE_ID -> to.onLegFilled(legFilled.wrap(buffer, at, length, version));
            case StrategyDefinedDecoder.TEMPLATE_ID ->
                to.onStrategyDefined(strategyDefined.wrap(buffer, at, length, version));
            case StockLegDecoder.TEMPLATE_ID -> to.onStockLeg(stockLeg.wrap(buffer, at, length, version));
            case SeriesListedDecoder.TEMPLATE_ID -> to.onSeriesListed(seriesListed.wrap(buffer, at, length, version));
            case StrategyListedDecoder.TEMPLATE_ID ->
                to.onStrategyListed(strategyListed.wrap(buffer, at, length, version));
            case LegTradeDecoder.TEMPLATE_ID -> to.onLegTrade(legTrade.wrap(buffer, at, length, version));
            case AuctionStartedDecoder.TEMPLATE_ID ->
                to.onAuctionStarted(auctionStarted.wrap(buffer, at, length, version));
            case AuctionEndedDecoder.TEMPLATE_ID -> to.onAuctionEnded(auctionEnded.wrap(buffer, at, length, version));
            case CrossRequestedDecoder.TEMPLATE_ID ->
                to.onCrossRequested(crossRequested.wrap(buffer, at, length, version));
            case BustedDecoder.TEMPLATE_ID -> to.onBusted(busted.wrap(buffer, at, length, version));
            case TradeBustedDecoder.TEMPLATE_ID -> to.onTradeBusted(tradeBusted.wrap(buffer, at, length, version));
            case FeedGapDecoder.TEMPLATE_ID -> to.onFeedGap(feedGap.wrap(buffer, at, length, version));
            case ThrottledDecoder.TEMPLATE_ID -> to.onThrottled(throttled.wrap(buffer, at, length, version));
            case VenueStatusDecoder.TEMPLATE_ID -> to.onVenueStatus(venueStatus.wrap(buffer, at, length, version));
            case OpenSessionDecoder.TEMPLATE_ID -> to.onOpenSession(openSession.wrap(buffer, at, length, version));
            default -> {}
        }
    }

    public void readAll(DirectBuffer buffer, int offset, int end, EventListener to) {
        for (int at = offset; at < end; at += Frames.length(buffer, at)) {
            read(buffer, at, to);
        }
    }

    public void readAll(MessageBuffer messages, EventListener to) {
        readAll(messages.buffer(), 0, messages.length(), to);
    }
}
