package curb.client;

import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.Leg;
import curb.protocol.NetPrice;
import curb.protocol.Prices;
import curb.sbe.BookSide;
import curb.sbe.QuoteDecoder;
import org.agrona.collections.Int2ObjectHashMap;

/** C2: works out a strategy's net quotes from the public feed's quotes in its legs. Give it a feed reader's events. */
public final class NetQuotes implements EventListener {
    /** A side that lacks a leg's quote is {@link Prices#NONE}. */
    public record Net(long bid, long ask) {}

    private record Quoted(Net own, Net national) {}

    private static final Net NO_QUOTE = new Net(Prices.NONE, Prices.NONE);

    private final Int2ObjectHashMap<Quoted> quotes = new Int2ObjectHashMap<>();

    /** The cPBBO: from our own quotes in the options, and the stock's NBBO. */
    public Net own(Directory directory, Directory.Entry strategy) {
        return new Net(net(directory, strategy, BookSide.BID, false), net(directory, strategy, BookSide.ASK, false));
    }

    /** The cNBBO. */
    public Net national(Directory directory, Directory.Entry strategy) {
        return new Net(net(directory, strategy, BookSide.BID, true), net(directory, strategy, BookSide.ASK, true));
    }

    @Override
    public void onQuote(QuoteDecoder event) {
        quotes.put(
                event.instrumentId(),
                new Quoted(new Net(event.bid(), event.ask()), new Net(event.nationalBid(), event.nationalAsk())));
    }

    private long net(Directory directory, Directory.Entry strategy, BookSide side, boolean national) {
        NetPrice net = new NetPrice().start(directory.multiplier(strategy.instrumentId()));
        for (Leg leg : directory.legs(strategy.instrumentId())) {
            int ratio = strategy.reversed() ? -leg.ratio() : leg.ratio();
            boolean isStock = directory.series(leg.instrumentId()) == null;
            Quoted quoted = quotes.getOrDefault(leg.instrumentId(), new Quoted(NO_QUOTE, NO_QUOTE));
            Net quote = national || isStock ? quoted.national : quoted.own;
            net.add(ratio, isStock, (ratio > 0) == (side == BookSide.BID) ? quote.bid : quote.ask);
        }
        return net.as(side);
    }
}
