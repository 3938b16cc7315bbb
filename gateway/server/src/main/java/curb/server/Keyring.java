package curb.server;

import curb.protocol.LogonProof;
import curb.protocol.Roles;
import curb.sbe.ChallengeEncoder;
import curb.sbe.Role;
import curb.venue.Secrets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** Who may log on, and as what. */
final class Keyring {
    private static final int NONCE_BYTES = ChallengeEncoder.nonceLength();

    private final SecureRandom random = new SecureRandom();
    private final Map<String, Key> keys = new HashMap<>();
    private final Key nobody;

    private record Key(Role role, String secret) {}

    Keyring(Secrets secrets, Collection<String> members) {
        secrets.provide(members);
        members.forEach(name -> keys.put(name, new Key(Role.MEMBER, secrets.ofMember(name))));
        Secrets.STAFF.forEach(role -> keys.put(Roles.account(role), new Key(role, secrets.ofStaff(role))));
        nobody = new Key(Role.NULL_VAL, HexFormat.of().formatHex(nonce()));
        // Loading the cryptography takes many milliseconds, which the first logon must not cost the matcher's thread.
        admits("", Role.MEMBER, nonce(), nonce());
    }

    byte[] nonce() {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        return nonce;
    }

    /** Does the same work for an unknown account as for a wrong secret. Anyone who is known may read the feed. */
    boolean admits(String account, Role role, byte[] nonce, byte[] proof) {
        Key key = keys.getOrDefault(account, nobody);
        boolean proven = MessageDigest.isEqual(proof, LogonProof.of(key.secret, nonce, account, role));
        return proven && (role == key.role || role == Role.FEED_READER);
    }
}
