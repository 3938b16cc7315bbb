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

/** Hears what a venue sends. Each decoder is reused, and is good only until its method returns. */
public interface EventListener {
    // For one account.

    default void onAccepted(AcceptedDecoder event) {}

    default void onRejected(RejectedDecoder event) {}

    default void onFilled(FilledDecoder event) {}

    default void onCancelled(CancelledDecoder event) {}

    default void onReplaced(ReplacedDecoder event) {}

    default void onDecremented(DecrementedDecoder event) {}

    default void onRefused(RefusedDecoder event) {}

    default void onDone(DoneDecoder event) {}

    default void onRepriced(RepricedDecoder event) {}

    default void onRouted(RoutedDecoder event) {}

    default void onFilledAway(FilledAwayDecoder event) {}

    default void onRouteOrder(RouteOrderDecoder event) {}

    default void onAccountOpened(AccountOpenedDecoder event) {}

    default void onLegFilled(LegFilledDecoder event) {}

    default void onStrategyDefined(StrategyDefinedDecoder event) {}

    default void onStockLeg(StockLegDecoder event) {}

    default void onBusted(BustedDecoder event) {}

    // The public feed.

    default void onListed(ListedDecoder event) {}

    default void onStatus(StatusDecoder event) {}

    default void onPhaseChanged(PhaseChangedDecoder event) {}

    default void onQuote(QuoteDecoder event) {}

    default void onTrade(TradeDecoder event) {}

    default void onOrderShown(OrderShownDecoder event) {}

    default void onOrderReduced(OrderReducedDecoder event) {}

    default void onSeriesListed(SeriesListedDecoder event) {}

    default void onStrategyListed(StrategyListedDecoder event) {}

    default void onLegTrade(LegTradeDecoder event) {}

    default void onAuctionStarted(AuctionStartedDecoder event) {}

    default void onAuctionEnded(AuctionEndedDecoder event) {}

    default void onCrossRequested(CrossRequestedDecoder event) {}

    default void onTradeBusted(TradeBustedDecoder event) {}

    // The session.

    default void onChallenge(ChallengeDecoder event) {}

    default void onWelcome(WelcomeDecoder event) {}

    default void onGoodbye(GoodbyeDecoder event) {}

    default void onFrameRefused(FrameRefusedDecoder event) {}

    default void onStreamPosition(StreamPositionDecoder event) {}

    default void onBookSnapshot(BookSnapshotDecoder event) {}

    default void onOpenRoute(OpenRouteDecoder event) {}

    default void onQueryEnd(QueryEndDecoder event) {}

    default void onVenueSilent(VenueSilentDecoder event) {}

    default void onOpenSession(OpenSessionDecoder event) {}

    default void onVenueStatus(VenueStatusDecoder event) {}

    default void onThrottled(ThrottledDecoder event) {}

    default void onFeedGap(FeedGapDecoder event) {}

    /** Every message, of whatever kind, before its own method is called. */
    default void onMessage(DirectBuffer buffer, int offset) {}
}
