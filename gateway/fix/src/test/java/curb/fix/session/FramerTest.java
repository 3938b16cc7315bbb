package curb.fix.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramerTest {
    private static final String HEARTBEAT = "8=FIX.4.4|9=5|35=0|10=163|";

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 1000})
    void messagesAreFoundHoweverTheBytesAreCutUpAndGarbledOnesAreSkipped(int piece) throws ProtocolException {
        String tooShort = HEARTBEAT.replace("9=5", "9=3");
        String tooLong = HEARTBEAT.replace("9=5", "9=12");
        assertThat(frames(HEARTBEAT + "noise" + tooShort + HEARTBEAT + tooLong + HEARTBEAT, piece))
                .containsExactly(HEARTBEAT, HEARTBEAT, HEARTBEAT);
    }

    @Test
    void aBodyOfTheLargestLengthPasses() throws ProtocolException {
        String largest = "8=FIX.4.4|9=16384|58=" + "x".repeat(Framer.MAX_BODY - 4) + "|10=000|";
        assertThat(frames(largest, 4096)).containsExactly(largest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"16385", "99999999999999999999"})
    void aLongerBodyIsRefusedBeforeItComes(String length) {
        assertThatThrownBy(() -> frames("8=FIX.4.4|9=" + length + "|", 100)).hasMessageContaining("BodyLength (9)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "8=FIX.4.4|9=1|"})
    void endlessNoiseIsRefused(String noise) {
        assertThatThrownBy(() -> frames(HEARTBEAT + noise.repeat(20_000), 1000)).hasMessageContaining("no message");
    }

    private static List<String> frames(String text, int piece) throws ProtocolException {
        Framer framer = new Framer();
        List<String> frames = new ArrayList<>();
        for (int at = 0; at < text.length(); at += piece) {
            String part = text.substring(at, Math.min(text.length(), at + piece));
            framer.add(part.replace('|', '\u0001').getBytes(ISO_8859_1), part.length());
            for (String frame = framer.next(); frame != null; frame = framer.next()) {
                frames.add(frame.replace('\u0001', '|'));
            }
        }
        return frames;
    }
}
