package curb.fix.router;

import curb.client.Logon;
import curb.fix.session.Dialect;
import curb.fix.session.Tls;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * Another venue, and how we reach it.
 *
 * @param name as our venue knows it, from its away quotes
 * @param feed null if its quotes come some other way
 */
public record AwayVenue(
        String name, OrderEntry orderEntry, @Nullable Feed feed) {
    /**
     * Our FIX session there.
     *
     * @param resetOnLogon whether every logon starts the sequence numbers again
     */
    public record OrderEntry(
            InetSocketAddress address,
            @Nullable Tls tls,
            Dialect dialect,
            String senderCompId,
            String targetCompId,
            String password,
            boolean resetOnLogon) {
        /** Leaves out the password. */
        @Override
        public String toString() {
            return address.getHostString() + ":" + address.getPort();
        }
    }

    /** The public feed of another Curb venue. */
    public record Feed(InetSocketAddress address, Logon logon) {}
}
