package curb.journal.review;

import java.util.OptionalLong;

/**
 * One line of a journal: a command or an event. Text that it lacks is empty.
 *
 * @param account the sender of a command, or the recipient of a report
 * @param person who gave an operator's command
 * @param kind the first word of its line, after any member's name
 * @param price {@code Prices.NONE} if it has none
 * @param text its line in the notation; a report's does not name its account
 */
public record Entry(
        long unit,
        long timeNs,
        boolean isCommand,
        String kind,
        String account,
        String person,
        String symbol,
        String order,
        OptionalLong quantity,
        long price,
        String text) {
    /** The text, with whose it is. */
    public String line() {
        return isCommand || account.isEmpty() ? text : account + ": " + text;
    }
}
