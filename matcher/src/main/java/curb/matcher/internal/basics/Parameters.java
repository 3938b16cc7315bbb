package curb.matcher.internal.basics;

import curb.protocol.VenueSettings;
import java.util.stream.Stream;

/** The venue's settings that are numbers. */
public final class Parameters {
    private final long[] values = Stream.of(VenueSettings.Key.values())
            .mapToLong(VenueSettings.Key::byDefault)
            .toArray();

    @SuppressWarnings("EnumOrdinal") // It never leaves this object.
    public long get(VenueSettings.Key key) {
        return values[key.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal")
    public void set(VenueSettings.Key key, long value) {
        values[key.ordinal()] = value;
    }
}
