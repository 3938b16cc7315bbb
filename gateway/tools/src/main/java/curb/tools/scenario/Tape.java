package curb.tools.scenario;

import curb.notation.Blotter;
import curb.notation.BlotterOrder;
import curb.notation.Matches;
import curb.protocol.Directory;
import curb.protocol.Money;
import curb.protocol.TradeRecord;
import curb.sbe.FilledDecoder;
import curb.sbe.LegFilledDecoder;
import curb.sbe.OrderSide;
import curb.sbe.TradeDecoder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One command's trades, as expectations speak of them. */
final class Tape {
    /** One order's trade in one leg of a trade between complex orders. */
    record LegTrade(int instrumentId, long quantity, long price) {}

    private record Pairing(String buyer, String seller, long price) {}

    private final Matches matches;
    private final Map<Long, BigDecimal> values = new HashMap<>();
    private final Map<Long, List<LegTrade>> legsBought = new HashMap<>();

    Tape(Blotter blotter) {
        matches = new Matches(blotter);
    }

    void clear() {
        matches.clear();
        values.clear();
        legsBought.clear();
    }

    void add(TradeDecoder event) {
        matches.onTrade(event);
    }

    /** In the direction of a strategy's first definition, as the public sees it. */
    void add(FilledDecoder event, BlotterOrder order) {
        matches.onFilled(event);
        BigDecimal value = Money.of(event.value());
        values.put(event.tradeId(), order.isReversed() ? value.negate() : value);
    }

    void add(LegFilledDecoder event) {
        matches.onLegFilled(event);
        if (event.side() == OrderSide.BUY) {
            legsBought
                    .computeIfAbsent(event.tradeId(), id -> new ArrayList<>())
                    .add(new LegTrade(event.instrumentId(), event.quantity(), event.price()));
        }
    }

    /** One for each two orders and price. */
    List<Happening> trades() {
        Map<Pairing, List<Matches.Match>> byPairing = new LinkedHashMap<>();
        for (Matches.Match match : matches.all()) {
            byPairing
                    .computeIfAbsent(
                            new Pairing(match.buyer().name(), match.seller().name(), match.price()),
                            pairing -> new ArrayList<>())
                    .add(match);
        }
        List<Happening> trades = new ArrayList<>();
        byPairing.forEach((pairing, its) -> {
            Happening trade = new Happening(
                    Happening.Kind.TRADE,
                    Happening.trade(
                            pairing.buyer,
                            pairing.seller,
                            its.stream().mapToLong(Matches.Match::quantity).sum(),
                            pairing.price));
            its.forEach(match -> trade.value = trade.value.add(values.getOrDefault(match.tradeId(), BigDecimal.ZERO)));
            trades.add(trade);
        });
        return trades;
    }

    List<TradeRecord> records() {
        return matches.all().stream().map(matches::particulars).toList();
    }

    List<LegTrade> legTrades(Directory directory) {
        if (legsBought.isEmpty()) {
            return List.of();
        }
        return matches.all().stream()
                .filter(match -> !directory.legs(match.instrumentId()).isEmpty())
                .flatMap(match -> legsBought.getOrDefault(match.tradeId(), List.of()).stream()
                        .sorted(Comparator.comparingInt(LegTrade::instrumentId)))
                .toList();
    }
}
