package curb.journal.surveillance;

import curb.journal.ledger.Instrument;
import java.util.function.Consumer;

/** Watches one day for one kind of pattern. */
interface Detector {
    /** A new order, or a replace of one. */
    default void onOrder(Order order, Stamp at) {}

    /** By its own member. */
    default void onCancel(Order order, long quantity, Stamp at) {}

    default void onExecution(Execution execution) {}

    /** After the executions of both sides, if both are members. */
    default void onTrade(Execution buy, Execution sell) {}

    /** A last sale, with the quantity that traded here: 0 for one on the tape. */
    default void onSale(Instrument instrument, long quantity, long price, Stamp at) {}

    /** At the end of the day, or of what is read. */
    void finish(Consumer<Alert> out);
}
