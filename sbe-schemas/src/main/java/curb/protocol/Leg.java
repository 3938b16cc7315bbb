package curb.protocol;

import curb.sbe.StrategyLegsDecoder;
import curb.sbe.StrategyLegsEncoder;
import java.util.List;
import java.util.stream.IntStream;

/** One leg of a strategy. Its buyer buys a leg with a positive ratio, and sells one with a negative ratio. */
public record Leg(int instrumentId, int ratio) {
    public static final int MAX_LEGS = StrategyLegsDecoder.ratiosLength();

    /** The legs that the message has room for. */
    public static List<Leg> of(StrategyLegsDecoder legs) {
        return IntStream.range(0, Math.min(legs.count(), MAX_LEGS))
                .mapToObj(i -> new Leg(legs.instrumentIds(i), legs.ratios(i)))
                .toList();
    }

    public static void encode(List<Leg> legs, StrategyLegsEncoder to) {
        to.count(legs.size());
        for (int i = 0; i < MAX_LEGS; i++) {
            Leg leg = i < legs.size() ? legs.get(i) : new Leg(0, 0);
            to.instrumentIds(i, leg.instrumentId).ratios(i, leg.ratio);
        }
    }
}
