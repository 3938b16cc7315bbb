package curb.journal.rules;

/** Another exchange. */
final class Venue {
    boolean selfHelp;
}
