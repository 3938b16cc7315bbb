package curb.adapter;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/** Several values as one entry of a ledger. They are parted by SOH, which none of the fields that we keep can hold. */
public final class Row {
    private static final String SOH = "\u0001";
    private static final int USUAL_LENGTH = 128;

    private final Iterator<String> values;

    public Row(String text) {
        values = Arrays.asList(text.split(SOH, -1)).iterator();
    }

    /** A map of tags is written so that {@link #fields()} reads it, and a row may be part of another. */
    public static String of(Object... values) {
        StringBuilder row = new StringBuilder(USUAL_LENGTH);
        for (Object value : values) {
            if (value instanceof Map<?, ?> fields) {
                add(row, fields.size());
                fields.forEach((tag, text) -> add(add(row, tag), text));
            } else {
                add(row, value);
            }
        }
        return row.substring(0, Math.max(0, row.length() - 1));
    }

    public String text() {
        return values.next();
    }

    /** An earlier release's row may end sooner. */
    public boolean hasMore() {
        return values.hasNext();
    }

    public long number() {
        return Long.parseLong(text());
    }

    public int integer() {
        return Integer.parseInt(text());
    }

    public Map<Integer, String> fields() {
        Map<Integer, String> fields = new TreeMap<>();
        for (int left = integer(); left > 0; left--) {
            fields.put(integer(), text());
        }
        return fields;
    }

    private static StringBuilder add(StringBuilder row, Object value) {
        boolean whole = value instanceof Integer || value instanceof Long;
        return (whole ? row.append(((Number) value).longValue()) : row.append(value)).append(SOH.charAt(0));
    }
}
