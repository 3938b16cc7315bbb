package curb.fix.fields;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Prices;
import curb.sbe.Reason;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;
import quickfix.Field;
import quickfix.FieldConvertError;
import quickfix.FieldMap;
import quickfix.field.converter.UtcTimestampConverter;

/**
 * The fields of a request, or of one entry in a group. It notes which are read, so that an instruction which nothing
 * has acted on is refused rather than ignored.
 */
public final class Fields {
    private static final int ROOM = 32;

    private final FieldMap map;
    /** Most tags that are asked for are absent, which QuickFIX/J's tree is slow to say. */
    private final Int2ObjectHashMap<String> values = new Int2ObjectHashMap<>(ROOM, 0.5f, false);

    private final IntHashSet read = new IntHashSet(ROOM);

    public Fields(FieldMap map) {
        this.map = map;
        for (Iterator<Field<?>> fields = map.iterator(); fields.hasNext(); ) {
            Field<?> field = fields.next();
            values.put(field.getTag(), field.getObject().toString());
        }
    }

    public @Nullable String optional(int tag) {
        String value = values.get(tag);
        if (value != null) {
            read.add(tag);
        }
        return value;
    }

    public boolean has(int tag) {
        return values.containsKey(tag);
    }

    public String text(int tag) {
        String value = optional(tag);
        if (value == null) {
            throw new Refusal(tag, "is missing");
        }
        return value;
    }

    public <T> T choice(int tag, Map<String, T> choices) {
        return choose(tag, text(tag), choices);
    }

    public <T> T choice(int tag, T absent, Map<String, T> choices) {
        return has(tag) ? choice(tag, choices) : absent;
    }

    /** For a field that changes nothing as long as it has this value. */
    public void allowOnly(int tag, String value) {
        if (has(tag)) {
            choice(tag, Map.of(value, value));
        }
    }

    public long price(int tag) {
        try {
            return Prices.parse(text(tag));
        } catch (CurbException e) {
            throw new Refusal(Reason.BAD_PRICE, tag, String.valueOf(e.getMessage()));
        }
    }

    /** For a field whose 0 means the same as its absence. */
    public long priceOrZero(int tag) {
        return has(tag) ? price(tag) : 0;
    }

    public Instant time(int tag) {
        try {
            return UtcTimestampConverter.convertToLocalDateTime(text(tag)).toInstant(ZoneOffset.UTC);
        } catch (FieldConvertError e) {
            throw new Refusal(tag, "is not a time");
        }
    }

    public int whole(int tag, int lowest, int highest) {
        String text = text(tag);
        try {
            BigDecimal number = Prices.decimal(text);
            int value = number.intValueExact();
            if (value >= lowest && value <= highest) {
                return value;
            }
        } catch (CurbException | ArithmeticException e) {
            // Refused below.
        }
        throw new Refusal(
                Reason.BAD_QUANTITY,
                tag,
                Ascii.quote(text) + " is not a whole number from " + lowest + " to " + highest);
    }

    public List<Fields> group(int countTag) {
        read.add(countTag);
        return map.getGroups(countTag).stream().map(Fields::new).toList();
    }

    /** Those of the tags that are there. This does not count as reading them. */
    public Map<Integer, String> copy(int... tags) {
        Map<Integer, String> copy = new TreeMap<>();
        for (int tag : tags) {
            String value = values.get(tag);
            if (value != null) {
                copy.put(tag, value);
            }
        }
        return copy;
    }

    /** These say something about the order, and ask nothing of the venue. */
    public void skip(int... tags) {
        for (int tag : tags) {
            read.add(tag);
        }
    }

    public void requireAllRead() {
        forEachUnread(tag -> {
            throw unsupported(tag);
        });
    }

    static Refusal unsupported(int tag) {
        return new Refusal(tag, "is not supported here");
    }

    /** Gives each tag that is there, and that nothing has read, in order. */
    void forEachUnread(IntConsumer action) {
        for (Iterator<Field<?>> fields = map.iterator(); fields.hasNext(); ) {
            int tag = fields.next().getTag();
            if (!read.contains(tag)) {
                action.accept(tag);
            }
        }
    }

    public static <T> T choose(int tag, String value, Map<String, T> choices) {
        T choice = choices.get(value);
        if (choice == null) {
            throw new Refusal(
                    tag,
                    Ascii.quote(value) + " is not supported; use "
                            + String.join(", ", new TreeSet<>(choices.keySet())));
        }
        return choice;
    }
}
