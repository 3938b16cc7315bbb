package curb.protocol;

import curb.sbe.Role;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Shows that a client has a secret without sending it. */
public final class LogonProof {
    public static final int LENGTH = 32;

    private static final String ALGORITHM = "HmacSHA256";

    private LogonProof() {}

    /** The HMAC of the venue's nonce, the account's name and the role's byte. */
    public static byte[] of(String secret, byte[] nonce, String account, Role role) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM));
            mac.update(nonce);
            mac.update(account.getBytes(StandardCharsets.US_ASCII));
            mac.update((byte) role.value());
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has " + ALGORITHM, e);
        }
    }
}
