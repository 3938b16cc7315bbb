package curb.server;

import curb.journal.JournaledMatcher;
import curb.journal.Unit;
import curb.matcher.Inspector;
import curb.matcher.Matcher;
import curb.notation.Blotter;
import curb.notation.CommandPrinter;
import curb.protocol.Frames;
import curb.protocol.MemberProfile;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.sbe.AddHolidayDecoder;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.Hours;
import curb.sbe.SetMemberDecoder;
import curb.venue.VenueConfig;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns {@code curb.toml} into journaled commands. A setting is given only when the file has changed it, so a restart
 * does not undo what the operator has done meanwhile.
 */
final class Seeding {
    private static final Set<Integer> SEEDED =
            Set.of(SetMemberDecoder.TEMPLATE_ID, ChangeSettingsDecoder.TEMPLATE_ID, AddHolidayDecoder.TEMPLATE_ID);

    private final CommandPrinter printer = new CommandPrinter(Blotter.recent());
    private final Map<String, String> lastLines = new HashMap<>();
    private final Request request = new Request();

    /** Takes each unit of the journal so far. */
    void remember(Unit unit) {
        if (unit.senderId() == Roles.VENUE_ACCOUNT_ID
                && SEEDED.contains(Frames.templateId(unit.buffer(), unit.commandOffset()))) {
            String line = printer.format(unit.senderId(), unit.buffer(), unit.commandOffset());
            lastLines.put(subject(line), line);
        }
    }

    void apply(VenueConfig config, JournaledMatcher matcher, long nowNs) {
        Consumer<Request> give = command -> matcher.apply(nowNs, Roles.VENUE_ACCOUNT_ID, command.buffer(), 0);
        // Even a venue with nothing in it starts its journal, and so its clock.
        give.accept(request.advanceClock(Math.max(nowNs, matcher.inspector().nowNs())));

        ifChanged(
                request.changeSettings(Prices.NONE, Prices.NONE, config.hours()), config.hours() == Hours.MARKET, give);
        long takeFee = config.takeFee().orElse(Matcher.DEFAULT_TAKE_FEE);
        ifChanged(
                request.changeSettings(takeFee, Prices.NONE, Hours.UNCHANGED),
                takeFee == Matcher.DEFAULT_TAKE_FEE,
                give);
        long rebate = config.makeRebate().orElse(Matcher.DEFAULT_MAKE_REBATE);
        ifChanged(
                request.changeSettings(Prices.NONE, rebate, Hours.UNCHANGED),
                rebate == Matcher.DEFAULT_MAKE_REBATE,
                give);
        config.holidays().forEach(date -> ifChanged(request.addHoliday(date), false, give));
        config.members()
                .forEach((name, profile) ->
                        ifChanged(request.setMember(name, profile), profile.equals(MemberProfile.UNLIMITED), give));
        for (String symbol : config.stocks()) {
            if (matcher.inspector().instrumentId(symbol) == Inspector.UNKNOWN) {
                give.accept(request.listStock(symbol));
            }
        }
        matcher.commit().clear();
    }

    private void ifChanged(Request command, boolean isDefault, Consumer<Request> give) {
        String line = printer.format(Roles.VENUE_ACCOUNT_ID, command.buffer(), 0);
        String last = lastLines.put(subject(line), line);
        if (last == null ? !isDefault : !last.equals(line)) {
            give.accept(command);
        }
    }

    /** What a line sets: {@code member ALPHA}, {@code set hours} or {@code holiday 2026-12-25}. */
    private static String subject(String line) {
        String[] words = line.split("[ =]", 3);
        return words[0] + " " + words[1];
    }
}
