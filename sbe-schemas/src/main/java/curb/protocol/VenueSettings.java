package curb.protocol;

import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.ChangeSettingsEncoder;
import curb.sbe.Hours;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A change to some of the venue's settings. Those that are not set stay as they are. */
public final class VenueSettings {
    /** What the wire has for a number that is not changed. */
    public static final long UNCHANGED = Long.MIN_VALUE;

    /** The settings that are numbers, with their names in the notation and in {@code curb.toml}. */
    public enum Key {
        TAKE_FEE(30, -Prices.MAX, Prices.MAX),
        MAKE_REBATE(20, -Prices.MAX, Prices.MAX),
        STOCK_RANGE(0, 0, Prices.MAX),
        AUCTION(TimeUnit.SECONDS.toNanos(1), 1, TimeUnit.SECONDS.toNanos(5)),
        AUCTION_CUTOFF(TimeUnit.SECONDS.toNanos(10), 0, TimeUnit.SECONDS.toNanos(10)),
        CROSS_EXPOSURE(TimeUnit.SECONDS.toNanos(1), 1, TimeUnit.DAYS.toNanos(1));

        private final long byDefault;
        private final long lowest;
        private final long highest;

        Key(long byDefault, long lowest, long highest) {
            this.byDefault = byDefault;
            this.lowest = lowest;
            this.highest = highest;
        }

        public long byDefault() {
            return byDefault;
        }

        public boolean allows(long value) {
            return value >= lowest && value <= highest;
        }

        /** Nanoseconds, and otherwise a price. */
        public boolean isDuration() {
            return compareTo(AUCTION) >= 0;
        }

        public long in(ChangeSettingsDecoder command) {
            return switch (this) {
                case TAKE_FEE -> command.takeFee();
                case MAKE_REBATE -> command.makeRebate();
                case STOCK_RANGE -> command.stockRange();
                case AUCTION -> command.auctionNs();
                case AUCTION_CUTOFF -> command.auctionCutoffNs();
                case CROSS_EXPOSURE -> command.crossExposureNs();
            };
        }
    }

    private final Map<Key, Long> values = new EnumMap<>(Key.class);
    private Hours hours = Hours.UNCHANGED;

    public VenueSettings set(Key key, long value) {
        values.put(key, value);
        return this;
    }

    public VenueSettings hours(Hours value) {
        hours = value;
        return this;
    }

    void encode(ChangeSettingsEncoder to) {
        to.takeFee(get(Key.TAKE_FEE))
                .makeRebate(get(Key.MAKE_REBATE))
                .stockRange(get(Key.STOCK_RANGE))
                .auctionNs(get(Key.AUCTION))
                .auctionCutoffNs(get(Key.AUCTION_CUTOFF))
                .crossExposureNs(get(Key.CROSS_EXPOSURE))
                .hours(hours);
    }

    private long get(Key key) {
        return values.getOrDefault(key, UNCHANGED);
    }
}
