package curb.matcher.internal.accounts;

/** A signed sum of 128 bits. One option order's value can overflow a long. */
public final class WideSum {
    private long high;
    private long low;

    public long high() {
        return high;
    }

    public long low() {
        return low;
    }

    public void set(long highBits, long lowBits) {
        high = highBits;
        low = lowBits;
    }

    /** Whether it stays within the limit when moved by that much, which is not negative, in either direction. */
    boolean hasRoom(long amount, long limit) {
        long room = limit - amount;
        return high == low >> (Long.SIZE - 1) && low <= room && low >= -room;
    }

    void set(WideSum other) {
        set(other.high, other.low);
    }

    void addProduct(long a, long b) {
        long product = a * b;
        long sum = low + product;
        if (a == (int) a && b == (int) b && (sum ^ low) >= 0) {
            // The low half has not changed its sign, so nothing is carried.
            low = sum;
        } else {
            add(Math.multiplyHigh(a, b), product);
        }
    }

    void add(WideSum other) {
        add(other.high, other.low);
    }

    void subtract(WideSum other) {
        add(other.negatedHigh(), -other.low);
    }

    /** Whether it is further from zero than the limit, which is not negative. */
    boolean exceeds(long limit) {
        return magnitudeHigh() != 0 || Long.compareUnsigned(magnitudeLow(), limit) > 0;
    }

    /** Whether it is further from zero than the other. */
    boolean exceeds(WideSum other) {
        return magnitudeHigh() == other.magnitudeHigh()
                ? Long.compareUnsigned(magnitudeLow(), other.magnitudeLow()) > 0
                : magnitudeHigh() > other.magnitudeHigh();
    }

    private void add(long highBits, long lowBits) {
        long sum = low + lowBits;
        long carry = ((low & lowBits) | ((low | lowBits) & ~sum)) >>> (Long.SIZE - 1);
        high += highBits + carry;
        low = sum;
    }

    private long magnitudeHigh() {
        return high < 0 ? negatedHigh() : high;
    }

    private long magnitudeLow() {
        return high < 0 ? -low : low;
    }

    private long negatedHigh() {
        return low == 0 ? -high : ~high;
    }
}
