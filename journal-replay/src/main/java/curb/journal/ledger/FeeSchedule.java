package curb.journal.ledger;

import curb.protocol.VenueSettings;
import curb.sbe.ChangeSettingsDecoder;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The fees in force, as the journal's settings give them. */
final class FeeSchedule {
    private static final List<Fill.Kind> KINDS = List.of(Fill.Kind.values());

    private final Map<Fill.Kind, Long> rates = new EnumMap<>(Fill.Kind.class);

    FeeSchedule() {
        set(VenueSettings.Key::byDefault);
    }

    /** Takes a command that the matcher has carried out. */
    void change(ChangeSettingsDecoder command) {
        set(key -> key.in(command));
    }

    /** For each share or contract; negative for a rebate. */
    long rate(Fill.Kind kind) {
        return rates.getOrDefault(kind, 0L);
    }

    void read(DataInput in) throws IOException {
        for (Fill.Kind kind : KINDS) {
            rates.put(kind, in.readLong());
        }
    }

    void write(DataOutput out) throws IOException {
        for (Fill.Kind kind : KINDS) {
            out.writeLong(rate(kind));
        }
    }

    private void set(ToLongFunction<VenueSettings.Key> values) {
        for (Fill.Kind kind : KINDS) {
            VenueSettings.Key key = settingOf(kind);
            long value = key == null ? VenueSettings.UNCHANGED : values.applyAsLong(key);
            if (value != VenueSettings.UNCHANGED) {
                rates.put(kind, key == VenueSettings.Key.MAKE_REBATE ? -value : value);
            }
        }
    }

    private static VenueSettings.@Nullable Key settingOf(Fill.Kind kind) {
        return switch (kind) {
            case ADDED -> VenueSettings.Key.MAKE_REBATE;
            case REMOVED -> VenueSettings.Key.TAKE_FEE;
            case AUCTION -> VenueSettings.Key.AUCTION_FEE;
            case ROUTED -> VenueSettings.Key.ROUTED_FEE;
            case STOCK_LEG -> null;
            case CUSTOMER -> VenueSettings.Key.CUSTOMER_FEE;
            case FIRM -> VenueSettings.Key.FIRM_FEE;
            case MAKER -> VenueSettings.Key.MAKER_FEE;
        };
    }
}
