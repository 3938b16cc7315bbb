package curb.journal.rules;

import curb.protocol.EventListener;
import curb.sbe.AuctionStartedDecoder;
import curb.sbe.CrossRequestedDecoder;
import java.util.NavigableSet;
import java.util.TreeSet;

/** When auctions and crosses are due to end (C9). */
final class Timers implements EventListener {
    private final NavigableSet<Long> endsNs = new TreeSet<>();
    private final Market market;

    Timers(Market market) {
        this.market = market;
    }

    boolean oneEndsAt(long timeNs) {
        return !endsNs.isEmpty() && endsNs.contains(timeNs);
    }

    void forgetUpTo(long timeNs) {
        while (!endsNs.isEmpty() && endsNs.first() <= timeNs) {
            endsNs.pollFirst();
        }
    }

    @Override
    public void onAuctionStarted(AuctionStartedDecoder event) {
        endsNs.add(event.endNs());
    }

    @Override
    public void onCrossRequested(CrossRequestedDecoder event) {
        endsNs.add(event.feed().timeNs() + market.crossExposureNs);
    }
}
