package curb.client;

import curb.sbe.Parting;

/** Why a session ended, as a sentence. */
final class Partings {
    private Partings() {}

    static String explain(Parting reason, Logon logon) {
        return switch (reason) {
            case LOGGED_OFF -> logon.account() + " has logged off";
            case BAD_CREDENTIALS -> "the venue does not know " + logon + " with that secret";
            case REPLACED -> logon.account() + " has logged on somewhere else, which ends this session";
            case TOO_SLOW -> "the venue ended the session because its events were not being read";
            case TOO_MANY_SESSIONS -> "the venue has as many sessions as it allows";
            case TIMED_OUT -> "the logon took too long";
            case VENUE_STOPPING -> "the venue has stopped";
            case RESEND_FAILED -> "the venue could not read the earlier events from its journal";
            default -> "the connection to the venue was lost; is 'curb serve' still running?";
        };
    }
}
