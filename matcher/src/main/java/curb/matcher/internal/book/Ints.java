package curb.matcher.internal.book;

import java.lang.ref.Reference;
import org.agrona.UnsafeApi;

/** An array of ints that grows without a pause. */
final class Ints extends Region {
    Ints(int count) {
        super(count * Integer.BYTES);
    }

    int get(int index) {
        int value = UnsafeApi.getInt(address(index * Integer.BYTES));
        // Looking up a name may be the last use of a matcher.
        Reference.reachabilityFence(this);
        return value;
    }

    void set(int index, int value) {
        UnsafeApi.putInt(address(index * Integer.BYTES), value);
    }

    void makeRoomFor(int count) {
        extendTo(count * Integer.BYTES);
    }
}
