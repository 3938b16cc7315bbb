package curb.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.ProtocolException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of bytes into messages. As FIX asks, a garbled one is skipped. */
final class Framer {
    static final int MAX_BODY = 16 * 1024;

    private static final String START = "8=FIX";
    private static final Pattern HEADER = Pattern.compile("8=FIXT?\\.\\d\\.\\d\u00019=0{0,9}(\\d++)\u0001");
    private static final Pattern TRAILER = Pattern.compile("\u000110=\\d{3}\u0001");
    private static final int TRAILER_LENGTH = "10=000|".length();
    private static final int MAX_DIGITS = 9;

    private final StringBuilder text = new StringBuilder();
    private final Matcher header = HEADER.matcher(text);
    private final Matcher trailer = TRAILER.matcher(text);
    private int at;
    private int skipped;
    private boolean speaksFix;

    void add(byte[] bytes, int length) throws ProtocolException {
        text.delete(0, at).append(new String(bytes, 0, length, ISO_8859_1));
        at = 0;
        if (!speaksFix && text.length() >= START.length()) {
            speaksFix = START.contentEquals(text.subSequence(0, START.length()));
            if (!speaksFix) {
                throw new ProtocolException("it does not speak FIX");
            }
        }
    }

    /** Null until a whole one has come. */
    @Nullable
    String next() throws ProtocolException {
        while (at < text.length() && header.find(at)) {
            String digits = header.group(1);
            if (digits.length() > MAX_DIGITS || Integer.parseInt(digits) > MAX_BODY) {
                throw new ProtocolException("BodyLength (9) is over the limit of " + MAX_BODY);
            }
            int bodyEnd = header.end() + Integer.parseInt(digits);
            int end = bodyEnd + TRAILER_LENGTH;
            if (end > text.length()) {
                return null;
            }
            if (trailer.reset().region(bodyEnd - 1, end).matches()) {
                at = end;
                skipped = 0;
                return text.substring(header.start(), end);
            }
            skipped += header.end() - at;
            at = header.end();
            requireLittleNoise(skipped);
        }
        requireLittleNoise(skipped + text.length() - at);
        return null;
    }

    private static void requireLittleNoise(int bytes) throws ProtocolException {
        if (bytes > MAX_BODY) {
            throw new ProtocolException("over " + MAX_BODY + " bytes came with no message in them");
        }
    }
}
