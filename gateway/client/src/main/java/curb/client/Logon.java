package curb.client;

import curb.notation.Keywords;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.sbe.Role;

/**
 * Who is logging on, and as what.
 *
 * @param nextSequence the first of the account's events that is wanted, or {@link #ONLY_NEW_EVENTS}
 */
public record Logon(String account, Role role, String secret, long nextSequence) {
    public static final long ONLY_NEW_EVENTS = 0;

    public Logon {
        Ascii.ACCOUNT.require(account);
        if (secret.isEmpty()) {
            throw new CurbException("the secret of " + account + " is empty");
        }
    }

    public static Logon member(String name, String secret) {
        return new Logon(Ascii.MEMBER.require(name), Role.MEMBER, secret, ONLY_NEW_EVENTS);
    }

    /** A member's name and secret open the public feed too. */
    public Logon asFeedReader() {
        return new Logon(account, Role.FEED_READER, secret, ONLY_NEW_EVENTS);
    }

    /** Has the account's events from this sequence number on sent again first; 1 is all of them. */
    public Logon from(long sequence) {
        return new Logon(account, role, secret, sequence);
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return account + " as " + Keywords.of(role);
    }
}
