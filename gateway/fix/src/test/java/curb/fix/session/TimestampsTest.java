package curb.fix.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.Message;
import quickfix.UtcTimestampPrecision;
import quickfix.field.SendingTime;
import quickfix.field.converter.UtcTimestampConverter;

class TimestampsTest {
    @Test
    void aTimeHasThreeDigitsOfMillisecondsWhicheverSecondCameBefore() {
        Stream<String> times = Stream.of(
                        "2026-01-05T14:30:00Z",
                        "2026-01-05T14:30:00.007999Z",
                        "2026-01-05T14:30:01.040Z",
                        "2026-01-05T14:30:00.999Z",
                        "1969-12-31T23:59:59.100Z")
                .map(time -> Timestamps.format(ChronoUnit.NANOS.between(Instant.EPOCH, Instant.parse(time))));
        assertThat(times)
                .containsExactly(
                        "20260105-14:30:00.000",
                        "20260105-14:30:00.007",
                        "20260105-14:30:01.040",
                        "20260105-14:30:00.999",
                        "19691231-23:59:59.100");
    }

    @Test
    void aSendingTimeReadsAsQuickFixReadsItWhateverIsMistyped() throws FieldNotFound {
        String clean = "20280229-23:59:58.907";
        assertThat(Timestamps.parseUsual(clean)).isEqualTo("2028-02-29T23:59:58.907");

        List<String> texts = new ArrayList<>(List.of(
                "20280229-23:59:58", "20280229-23:59:58.907123", "00000101-00:00:00.000", "20280229-24:00:00.000"));
        for (int at = 0; at < clean.length(); at++) {
            for (char slip : "0123456789+-:. x\u0663".toCharArray()) {
                texts.add(clean.substring(0, at) + slip + clean.substring(at + 1));
            }
        }
        for (String text : texts) {
            assertThat(sendingTime(new SessionMessage(), text)).as(text).isEqualTo(sendingTime(new Message(), text));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSendingTimeIsWrittenAsQuickFixWritesIt(UtcTimestampPrecision precision) throws FieldNotFound {
        LocalDateTime time = LocalDateTime.parse("2026-01-05T14:30:00.007999123");
        Message.Header header = ((Message) new SessionMessage().clone()).getHeader();
        header.setUtcTimeStamp(SendingTime.FIELD, time, precision);
        assertThat(header.getString(SendingTime.FIELD)).isEqualTo(UtcTimestampConverter.convert(time, precision));
    }

    private static Object sendingTime(Message message, String text) throws FieldNotFound {
        message.getHeader().setString(SendingTime.FIELD, text);
        try {
            return message.getHeader().getUtcTimeStamp(SendingTime.FIELD);
        } catch (FieldException e) {
            return e.getMessage();
        }
    }
}
