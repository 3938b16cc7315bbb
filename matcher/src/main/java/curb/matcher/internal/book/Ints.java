package curb.matcher.internal.book;

import org.agrona.UnsafeApi;

/** An array of ints that grows without a pause. Nothing checks an index. */
final class Ints extends Region {
    Ints(int count) {
        super(count * Integer.BYTES);
    }

    int get(int index) {
        return UnsafeApi.getInt(address(0) + (long) index * Integer.BYTES);
    }

    void set(int index, int value) {
        UnsafeApi.putInt(address(0) + (long) index * Integer.BYTES, value);
    }

    void makeRoomFor(int count) {
        extendTo(count * Integer.BYTES);
    }
}
