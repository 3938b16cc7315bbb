package curb.journal.review.story;

import curb.journal.review.Market;
import curb.notation.BlotterOrder;
import curb.protocol.Directory;
import curb.protocol.Frames;
import curb.protocol.Prices;
import curb.protocol.codec.OrderField;
import curb.sbe.InstructionsDecoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.OrderTermsEncoder;
import curb.sbe.TimeInForce;
import org.agrona.concurrent.UnsafeBuffer;

/** An order whose story is being told: its terms, and what its member has been told so far. */
record Life(BlotterOrder order, OrderTermsDecoder terms, Kind kind, boolean isCross, Market onEntry, int rulesVersion) {
    enum Kind {
        STOCK,
        OPTION,
        COMPLEX
    }

    static Life of(BlotterOrder order, OrderTermsDecoder terms, Scene scene, boolean isCross) {
        Directory directory = scene.names.directory();
        UnsafeBuffer copy = new UnsafeBuffer(new byte[Frames.MAX_LENGTH]);
        copy.putBytes(0, terms.buffer(), terms.offset(), OrderTermsDecoder.ENCODED_LENGTH);
        for (OrderField field : OrderField.values()) {
            if ((terms.instructions().getRaw() & field.instruction()) != 0) {
                field.put(new OrderTermsEncoder().wrap(copy, 0), field.in(terms));
            }
        }
        Kind single = directory.series(order.instrumentId()) == null ? Kind.STOCK : Kind.OPTION;
        return new Life(
                order,
                new OrderTermsDecoder().wrap(copy, 0),
                directory.legs(order.instrumentId()).isEmpty() ? single : Kind.COMPLEX,
                isCross,
                scene.now(order.instrumentId()),
                scene.rulesVersion());
    }

    int instrumentId() {
        return order.instrumentId();
    }

    boolean buys() {
        return order.side() == OrderSide.BUY;
    }

    boolean isOpen() {
        return order.state() == BlotterOrder.State.OPEN;
    }

    /** The story of an order from the first release stays word for word as that release told it. */
    boolean isFromFirstRelease() {
        return rulesVersion == 1;
    }

    /** Whether one of its prices is at or beyond another; a market order's is beyond all. */
    boolean reaches(long own, long other) {
        return own == Prices.NONE || (buys() ? own >= other : own <= other);
    }

    boolean isPeg() {
        return is().midpointPeg() || is().primaryPeg() || is().marketPeg();
    }

    boolean isAuctionOnly() {
        return terms.timeInForce() == TimeInForce.ON_OPEN || terms.timeInForce() == TimeInForce.ON_CLOSE;
    }

    boolean waitsForAuction() {
        return order.isWaiting() && !isConditional();
    }

    /** The one that it would wait for. */
    String auction() {
        return switch (terms.timeInForce()) {
            case ON_OPEN -> "the opening auction";
            case ON_CLOSE -> "the closing auction";
            default -> "the reopening auction";
        };
    }

    boolean isConditional() {
        return OrderField.isConditional(terms);
    }

    TriggerWords trigger() {
        return TriggerWords.of(OrderField.trigger(is().getRaw()));
    }

    String triggerPrice() {
        return Prices.format(OrderField.trigger(is().getRaw()).in(terms));
    }

    InstructionsDecoder is() {
        return terms.instructions();
    }

    /** The one of these rules that is for its kind of instrument. */
    String rule(String ofStock, String ofOption, String ofComplex) {
        return switch (kind) {
            case STOCK -> ofStock;
            case OPTION -> ofOption;
            case COMPLEX -> ofComplex;
        };
    }
}
