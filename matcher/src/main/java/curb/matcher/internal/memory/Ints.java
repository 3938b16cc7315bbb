package curb.matcher.internal.memory;

import curb.protocol.codec.RawMemory;
import java.lang.ref.Reference;

/** An array of ints that grows without a pause. */
public class Ints extends Region {
    public Ints(int count) {
        super((long) count * Integer.BYTES);
    }

    public final int get(int index) {
        try {
            return RawMemory.getInt(address(index));
        } finally {
            // Looking up a name may be the last use of a matcher.
            Reference.reachabilityFence(this);
        }
    }

    public final void set(int index, int value) {
        RawMemory.putInt(address(index), value);
    }

    public final void makeRoomFor(int count) {
        extendTo((long) count * Integer.BYTES);
    }

    private long address(int index) {
        assert holds(index);
        return base() + (long) index * Integer.BYTES;
    }

    private boolean holds(int index) {
        return index >= 0 && index < bytes() / Integer.BYTES;
    }
}
