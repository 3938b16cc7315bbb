package curb.fix.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutgoingTest {
    @Test
    void aTimeHasThreeDigitsOfMillisecondsWhicheverSecondCameBefore() {
        Stream<String> times = Stream.of(
                        "2026-01-05T14:30:00Z",
                        "2026-01-05T14:30:00.007999Z",
                        "2026-01-05T14:30:01.040Z",
                        "2026-01-05T14:30:00.999Z",
                        "1969-12-31T23:59:59.100Z")
                .map(time -> Outgoing.timestamp(ChronoUnit.NANOS.between(Instant.EPOCH, Instant.parse(time))));
        assertThat(times)
                .containsExactly(
                        "20260105-14:30:00.000",
                        "20260105-14:30:00.007",
                        "20260105-14:30:01.040",
                        "20260105-14:30:00.999",
                        "19691231-23:59:59.100");
    }
}
