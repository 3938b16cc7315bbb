package curb.fix.session;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.Message;
import quickfix.MessageFactory;
import quickfix.UtcTimestampPrecision;
import quickfix.field.MsgType;

/** A message whose SendingTime, which a session writes or checks for each one, goes through {@link Timestamps}. */
public final class SessionMessage extends Message {
    static final MessageFactory FACTORY = new MessageFactory() {
        @Override
        public Message create(String beginString, String type) {
            return ofType(type);
        }

        @Override
        public Group create(String beginString, String type, int countTag) {
            throw new UnsupportedOperationException("groups are made from the dictionary");
        }
    };

    private static final long serialVersionUID = 1;

    /** For {@link #clone()}, which calls it by reflection. */
    public SessionMessage() {}

    static Message ofType(String type) {
        Message message = new SessionMessage();
        message.getHeader().setString(MsgType.FIELD, type);
        return message;
    }

    @Override
    protected Header newHeader() {
        return new TimedHeader();
    }

    private static final class TimedHeader extends Header {
        private static final long serialVersionUID = 1;

        @Override
        public LocalDateTime getUtcTimeStamp(int tag) throws FieldNotFound {
            LocalDateTime time = Timestamps.parseUsual(getString(tag));
            return time == null ? super.getUtcTimeStamp(tag) : time;
        }

        @Override
        public void setUtcTimeStamp(int tag, LocalDateTime time, UtcTimestampPrecision precision) {
            if (precision == UtcTimestampPrecision.MILLIS) {
                setString(tag, Timestamps.format(time.toInstant(ZoneOffset.UTC)));
            } else {
                super.setUtcTimeStamp(tag, time, precision);
            }
        }
    }
}
