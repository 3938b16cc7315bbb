package curb.fix.acceptor;

import static java.util.Objects.requireNonNull;

import curb.fix.session.Row;
import curb.protocol.Ascii;
import java.util.Map;
import quickfix.field.ClOrdID;

/**
 * The request that the venue is about to answer. It is in the ledger before the venue has it, so that the answer can be
 * told to the member even after a kill.
 *
 * @param type its MsgType
 * @param orderId of the order that it cancels or replaces
 * @param given the fields that the answer repeats; for a cross, the buy's
 * @param sell the same, for the sell of a cross
 */
record Pending(long requestId, String type, long orderId, Map<Integer, String> given, Map<Integer, String> sell) {
    private static final int NAME_LENGTH = 20;

    static Pending decode(String text) {
        Row row = new Row(text);
        return new Pending(row.number(), row.text(), row.number(), row.fields(), row.fields());
    }

    /** What the venue records an order as: as much of its ClOrdID as {@link Ascii#ORDER_NAME} takes. */
    static String nameOf(Map<Integer, String> given) {
        String clOrdId = given.getOrDefault(ClOrdID.FIELD, "");
        return clOrdId.substring(0, Math.min(clOrdId.length(), NAME_LENGTH))
                .replace(' ', '_')
                .replace('#', '_');
    }

    String encode() {
        return Row.of(requestId, type, orderId, given, sell);
    }

    String clOrdId() {
        return requireNonNull(given.get(ClOrdID.FIELD));
    }
}
