package curb.fix.session;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.UtcTimestampPrecision;
import quickfix.field.MsgType;
import quickfix.field.TransactTime;

/** A message that is written once for both versions: a field that its version does not have is left out. */
public final class Outgoing {
    private static final long SECOND_NS = 1_000_000_000;

    private final Dialect dialect;
    private final String type;
    private final Message message = new Message();

    public Outgoing(Dialect dialect, String type) {
        this.dialect = dialect;
        this.type = type;
        message.getHeader().setString(MsgType.FIELD, type);
    }

    /** Null leaves it out. */
    public Outgoing put(int tag, @Nullable Object value) {
        if (value != null && dialect.dictionary().isMsgField(type, tag)) {
            message.setString(tag, value.toString());
        }
        return this;
    }

    public Outgoing putAll(Map<Integer, String> fields) {
        fields.forEach(this::put);
        return this;
    }

    /** Sets TransactTime, to the millisecond, which is the finest that either version allows. */
    public Outgoing at(long timeNs) {
        message.setUtcTimeStamp(
                TransactTime.FIELD,
                LocalDateTime.ofEpochSecond(timeNs / SECOND_NS, (int) (timeNs % SECOND_NS), ZoneOffset.UTC),
                UtcTimestampPrecision.MILLIS);
        return this;
    }

    public Message message() {
        return message;
    }
}
