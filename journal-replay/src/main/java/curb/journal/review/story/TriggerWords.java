package curb.journal.review.story;

import curb.protocol.codec.OrderField;

/**
 * How a review speaks of one kind of conditional order.
 *
 * @param rule its number in the rulebook
 * @param buysOnARise whether a buy waits for a sale at or above its price; a sell waits for the opposite
 */
public record TriggerWords(String name, String rule, boolean buysOnARise) {
    public static TriggerWords of(OrderField trigger) {
        return switch (trigger) {
            case STOP_PRICE -> new TriggerWords("stop", "P4", true);
            default -> throw new IllegalArgumentException(trigger + " has no words");
        };
    }
}
