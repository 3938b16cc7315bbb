package curb.tools;

import curb.protocol.Prices;
import java.util.Locale;
import java.util.StringJoiner;

/** A flat JSON object of numbers and booleans, on one line. */
public final class Json {
    private final StringJoiner members = new StringJoiner(", ", "{", "}");

    public Json put(String key, long number) {
        return add(key, Long.toString(number));
    }

    public Json put(String key, boolean value) {
        return add(key, Boolean.toString(value));
    }

    public Json put(String key, double number, int decimals) {
        return add(key, Double.isFinite(number) ? String.format(Locale.ROOT, "%." + decimals + "f", number) : "null");
    }

    public Json put(String key, Json object) {
        return add(key, object.toString());
    }

    public Json price(String key, long price) {
        return add(key, price == Prices.NONE ? "null" : Prices.format(price));
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private Json add(String key, String value) {
        members.add('"' + key + "\": " + value);
        return this;
    }
}
