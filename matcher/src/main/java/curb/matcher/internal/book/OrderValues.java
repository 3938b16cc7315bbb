package curb.matcher.internal.book;

import static curb.protocol.codec.RawMemory.getInt;
import static curb.protocol.codec.RawMemory.getLong;
import static curb.protocol.codec.RawMemory.putInt;
import static curb.protocol.codec.RawMemory.putLong;

import curb.matcher.internal.memory.ChainedTable;
import curb.matcher.internal.memory.Slab;
import curb.protocol.codec.OrderField;
import java.util.List;

/**
 * The values that come with instructions, such as a reserve order's {@code show}. Few orders have any, so they are kept
 * here, by order and field, and a new one takes no room in the {@link OrderStore}.
 */
public final class OrderValues extends ChainedTable {
    /** The instructions that have a value. */
    public static final long INSTRUCTIONS = Integer.toUnsignedLong(OrderField.INSTRUCTIONS);

    public static final List<OrderField> FIELDS = List.of(OrderField.values());

    private static final int NEXT = 0;
    private static final int ORDER = 4;
    private static final int VALUE = 8;
    private static final int INSTRUCTION = 16;
    private static final int BYTES = 24;
    private static final int INITIAL_CAPACITY = 64;

    private final Slab entries = new Slab(BYTES, INITIAL_CAPACITY) {};

    public OrderValues() {
        super(INITIAL_CAPACITY);
    }

    /** Whether an order with these terms has the field. */
    public static boolean has(long terms, OrderField field) {
        return Terms.has(terms, Integer.toUnsignedLong(field.instruction()));
    }

    /** The order must not have that field yet. */
    public void put(int order, OrderField field, long value) {
        int entry = entries.allocate();
        long at = entries.address(entry);
        putInt(at + ORDER, order);
        putInt(at + INSTRUCTION, field.instruction());
        putLong(at + VALUE, value);
        link(entry, hashOf(order));
    }

    /** The order must have the field. */
    public long get(int order, OrderField field) {
        int entry = first(hashOf(order));
        while (order(entry) != order || getInt(entries.address(entry) + INSTRUCTION) != field.instruction()) {
            if (entry == Slab.NONE) {
                throw new IllegalStateException("the order has no " + field);
            }
            entry = next(entry);
        }
        return getLong(entries.address(entry) + VALUE);
    }

    /** Of a conditional order with these terms. */
    public long triggerPrice(int order, long terms) {
        return get(order, OrderField.trigger(terms));
    }

    public void removeAll(int order) {
        int entry = first(hashOf(order));
        while (entry != Slab.NONE) {
            int next = next(entry);
            if (order(entry) == order) {
                unlink(entry, hashOf(order));
                entries.release(entry);
            }
            entry = next;
        }
    }

    @Override
    public long bytes() {
        return super.bytes() + entries.bytes();
    }

    @Override
    protected int hash(int entry) {
        return hashOf(order(entry));
    }

    @Override
    protected int next(int entry) {
        return getInt(entries.address(entry) + NEXT);
    }

    @Override
    protected void next(int entry, int next) {
        putInt(entries.address(entry) + NEXT, next);
    }

    private int order(int entry) {
        return getInt(entries.address(entry) + ORDER);
    }

    /** Records are reused, so their places in the store are dense and need no scattering. */
    private static int hashOf(int order) {
        return order / OrderStore.WORDS;
    }
}
