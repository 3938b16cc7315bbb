package curb.fix.acceptor;

import curb.client.Connection;
import curb.client.Logon;
import curb.protocol.CurbException;

/** The venue that FIX is served for. Any thread may call it, and each method may throw a {@link CurbException}. */
public interface Gateway {
    /** What Password (554) must be. It throws for a member that there is not. */
    String password(Member member);

    /** What opens the member's SBE session, or its drop copy. */
    Logon logon(Member member);

    Connection connect();
}
