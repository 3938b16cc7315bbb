package curb.matcher.internal.desks;

import curb.matcher.internal.basics.TradingHours;
import curb.matcher.internal.events.Reports;
import curb.matcher.internal.stocks.PostOnly;
import curb.protocol.NewYork;
import curb.protocol.Prices;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.Hours;
import curb.sbe.Reason;
import java.util.concurrent.TimeUnit;

/** The venue's fees and calendar. */
final class Settings {
    private static final long LAST_DAY = TimeUnit.NANOSECONDS.toDays(NewYork.END_OF_TIME_NS);

    private final PostOnly postOnly;
    private final TradingHours hours;
    private final Timekeeper timekeeper;
    private final Reports reports;

    Settings(PostOnly postOnly, TradingHours hours, Timekeeper timekeeper, Reports reports) {
        this.postOnly = postOnly;
        this.hours = hours;
        this.timekeeper = timekeeper;
        this.reports = reports;
    }

    void change(ChangeSettingsDecoder command) {
        if (!isFee(command.takeFee()) || !isFee(command.makeRebate())) {
            reports.refused(Reason.BAD_PRICE);
            return;
        }
        if (command.takeFee() != Prices.NONE) {
            postOnly.takeFee(command.takeFee());
        }
        if (command.makeRebate() != Prices.NONE) {
            postOnly.makeRebate(command.makeRebate());
        }
        if (command.hours() != Hours.UNCHANGED) {
            hours.alwaysOpen(command.hours() == Hours.ALWAYS);
            timekeeper.reckon();
        }
    }

    void addHoliday(int epochDay) {
        if (epochDay < 0 || epochDay > LAST_DAY) {
            reports.refused(Reason.NOT_ALLOWED);
            return;
        }
        hours.addHoliday(epochDay);
        timekeeper.reckon();
    }

    /** Either may be negative, as on an inverted venue. */
    private static boolean isFee(long amount) {
        return amount == Prices.NONE || Math.abs(amount) <= Prices.MAX;
    }
}
