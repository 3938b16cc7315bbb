package curb.tools.load;

import curb.protocol.EventListener;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.OrderShownDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.TradeDecoder;

/** What the public feed says of the stock under load. */
final class Tape implements EventListener {
    int instrumentId = Request.UNLISTED;
    long trades;
    long shares;
    /** In the last snapshot. */
    long resting;

    long bid = Prices.NONE;
    long ask = Prices.NONE;

    @Override
    public void onTrade(TradeDecoder event) {
        if (event.instrumentId() == instrumentId) {
            trades++;
            shares += event.quantity();
        }
    }

    @Override
    public void onOrderShown(OrderShownDecoder event) {
        if (event.feed().sequence() == 0) {
            resting++;
        }
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        if (event.instrumentId() == instrumentId) {
            bid = event.bid();
            ask = event.ask();
        }
    }
}
