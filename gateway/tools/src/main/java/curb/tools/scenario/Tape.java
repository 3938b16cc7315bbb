package curb.tools.scenario;

import curb.notation.BlotterOrder;
import curb.protocol.Directory;
import curb.protocol.Money;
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

/** Joins one command's public trades to the fills that members were sent, which name the orders. */
final class Tape {
    /** One order's trade in one leg of a trade between complex orders. */
    record LegTrade(int instrumentId, long quantity, long price) {}

    private record Print(long tradeId, int instrumentId, int quantity, long price) {}

    private record Party(long tradeId, boolean buys) {}

    private record Pairing(String buyer, String seller, long price) {}

    private final List<Print> prints = new ArrayList<>();
    private final Map<Party, String> filled = new HashMap<>();
    private final Map<Party, String> legged = new HashMap<>();
    private final Map<Long, BigDecimal> values = new HashMap<>();
    private final Map<Long, List<LegTrade>> legsBought = new HashMap<>();

    void clear() {
        prints.clear();
        List.of(filled, legged, values, legsBought).forEach(Map::clear);
    }

    void add(TradeDecoder event) {
        prints.add(new Print(event.tradeId(), event.instrumentId(), event.quantity(), event.price()));
    }

    /** In the direction of a strategy's first definition, as the public sees it. */
    void add(FilledDecoder event, BlotterOrder order) {
        filled.put(new Party(event.tradeId(), (order.side() == OrderSide.BUY) != order.isReversed()), order.name());
        BigDecimal value = Money.of(event.value());
        values.put(event.tradeId(), order.isReversed() ? value.negate() : value);
    }

    void add(LegFilledDecoder event, BlotterOrder order) {
        legged.put(new Party(event.tradeId(), event.side() == OrderSide.BUY), order.name());
        if (event.side() == OrderSide.BUY) {
            legsBought
                    .computeIfAbsent(event.tradeId(), id -> new ArrayList<>())
                    .add(new LegTrade(event.instrumentId(), event.quantity(), event.price()));
        }
    }

    /** One for each two orders and price. */
    List<Happening> trades() {
        Map<Pairing, List<Print>> byPairing = new LinkedHashMap<>();
        for (Print print : prints) {
            byPairing
                    .computeIfAbsent(
                            new Pairing(name(print, true), name(print, false), print.price),
                            pairing -> new ArrayList<>())
                    .add(print);
        }
        List<Happening> trades = new ArrayList<>();
        byPairing.forEach((pairing, its) -> {
            Happening trade = new Happening(
                    Happening.Kind.TRADE,
                    Happening.trade(
                            pairing.buyer,
                            pairing.seller,
                            its.stream().mapToLong(Print::quantity).sum(),
                            pairing.price));
            its.forEach(print -> trade.value = trade.value.add(values.getOrDefault(print.tradeId, BigDecimal.ZERO)));
            trades.add(trade);
        });
        return trades;
    }

    List<LegTrade> legTrades(Directory directory) {
        return prints.stream()
                .filter(print -> !directory.legs(print.instrumentId).isEmpty())
                .flatMap(print -> legsBought.getOrDefault(print.tradeId, List.of()).stream()
                        .sorted(Comparator.comparingInt(LegTrade::instrumentId)))
                .toList();
    }

    private String name(Print print, boolean buyer) {
        Party party = new Party(print.tradeId, buyer);
        return filled.getOrDefault(party, legged.getOrDefault(party, "?"));
    }
}
