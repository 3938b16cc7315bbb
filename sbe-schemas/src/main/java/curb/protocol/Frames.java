package curb.protocol;

import curb.sbe.AcceptedEncoder;
import curb.sbe.Flag;
import curb.sbe.HelloEncoder;
import curb.sbe.ListedEncoder;
import curb.sbe.MessageHeaderEncoder;
import curb.sbe.ReportHeaderEncoder;
import curb.sbe.RequestHeaderEncoder;
import curb.sbe.SeriesListedEncoder;
import curb.sbe.StrategyListedEncoder;
import curb.sbe.UseRulesEncoder;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;

/** What any message says about itself without being decoded. */
public final class Frames {
    public static final int HEADER_LENGTH = MessageHeaderEncoder.ENCODED_LENGTH;
    /** No message of this schema is longer. */
    public static final int MAX_LENGTH = 256;

    private static final int FIRST_VENUE_COMMAND = UseRulesEncoder.TEMPLATE_ID;
    private static final int FIRST_REPORT = AcceptedEncoder.TEMPLATE_ID;
    private static final int FIRST_FEED_EVENT = ListedEncoder.TEMPLATE_ID;
    private static final int FIRST_SESSION_MESSAGE = HelloEncoder.TEMPLATE_ID;

    private Frames() {}

    public static int blockLength(DirectBuffer buffer, int offset) {
        return uint16(buffer, offset + MessageHeaderEncoder.blockLengthEncodingOffset());
    }

    /** The length of the whole message, header included. */
    public static int length(DirectBuffer buffer, int offset) {
        return HEADER_LENGTH + blockLength(buffer, offset);
    }

    /** The length of as many of the messages from {@code start} to {@code end} as fit in {@code room}. */
    public static int wholeMessages(DirectBuffer buffer, int start, int end, int room) {
        if (end - start <= room) {
            return end - start;
        }
        int taken = 0;
        while (taken + length(buffer, start + taken) <= room) {
            taken += length(buffer, start + taken);
        }
        return taken;
    }

    public static int templateId(DirectBuffer buffer, int offset) {
        return uint16(buffer, offset + MessageHeaderEncoder.templateIdEncodingOffset());
    }

    public static int version(DirectBuffer buffer, int offset) {
        return uint16(buffer, offset + MessageHeaderEncoder.versionEncodingOffset());
    }

    public static boolean isCommand(int templateId) {
        return templateId < FIRST_REPORT;
    }

    /** Whether only the venue itself gives this command. */
    public static boolean isVenueCommand(int templateId) {
        return templateId >= FIRST_VENUE_COMMAND && templateId < FIRST_REPORT;
    }

    /** Whether this is an event for one account. */
    public static boolean isReport(int templateId) {
        return templateId >= FIRST_REPORT && templateId < FIRST_FEED_EVENT;
    }

    public static boolean isFeedEvent(int templateId) {
        return templateId >= FIRST_FEED_EVENT && templateId < FIRST_SESSION_MESSAGE;
    }

    /** Whether this public event adds to the directory, and so goes to every session. */
    public static boolean isListing(int templateId) {
        return templateId == ListedEncoder.TEMPLATE_ID
                || templateId == SeriesListedEncoder.TEMPLATE_ID
                || templateId == StrategyListedEncoder.TEMPLATE_ID;
    }

    /** Of a command. */
    public static long requestId(DirectBuffer buffer, int offset) {
        return int64(buffer, offset + HEADER_LENGTH + RequestHeaderEncoder.requestIdEncodingOffset());
    }

    /** Of a command. */
    public static long requestTimeNs(DirectBuffer buffer, int offset) {
        return int64(buffer, offset + HEADER_LENGTH + RequestHeaderEncoder.timeNsEncodingOffset());
    }

    /** Of a report or a feed event; both headers start with it. */
    public static long sequence(DirectBuffer buffer, int offset) {
        return int64(buffer, offset + HEADER_LENGTH + ReportHeaderEncoder.sequenceEncodingOffset());
    }

    /** Of a feed event other than {@code PhaseChanged}; each has it first. */
    public static int instrumentId(DirectBuffer buffer, int offset) {
        return buffer.getInt(
                offset + HEADER_LENGTH + ListedEncoder.instrumentIdEncodingOffset(), ByteOrder.LITTLE_ENDIAN);
    }

    /** Of a report. */
    public static int accountId(DirectBuffer buffer, int offset) {
        int at = offset + HEADER_LENGTH + ReportHeaderEncoder.accountIdEncodingOffset();
        return buffer.getInt(at, ByteOrder.LITTLE_ENDIAN);
    }

    /** The request that a report finishes, or 0 if it finishes none. */
    public static long finishedRequestId(DirectBuffer buffer, int offset) {
        int header = offset + HEADER_LENGTH;
        boolean last = buffer.getByte(header + ReportHeaderEncoder.lastEncodingOffset()) == Flag.ON.value();
        return last ? int64(buffer, header + ReportHeaderEncoder.requestIdEncodingOffset()) : 0;
    }

    public static Flag flag(boolean on) {
        return on ? Flag.ON : Flag.OFF;
    }

    private static int uint16(DirectBuffer buffer, int offset) {
        return buffer.getShort(offset, ByteOrder.LITTLE_ENDIAN) & 0xFFFF;
    }

    private static long int64(DirectBuffer buffer, int offset) {
        return buffer.getLong(offset, ByteOrder.LITTLE_ENDIAN);
    }
}
