package curb.protocol;

import curb.protocol.codec.Layouts;
import curb.sbe.AcceptedEncoder;
import curb.sbe.BandsEncoder;
import curb.sbe.ChallengeEncoder;
import curb.sbe.Flag;
import curb.sbe.GroupSizeEncodingEncoder;
import curb.sbe.HelloEncoder;
import curb.sbe.ListedEncoder;
import curb.sbe.MessageHeaderEncoder;
import curb.sbe.ReportHeaderEncoder;
import curb.sbe.RequestHeaderEncoder;
import curb.sbe.SeriesListedEncoder;
import curb.sbe.StatusEncoder;
import curb.sbe.StockSplitEncoder;
import curb.sbe.StrategyListedEncoder;
import curb.sbe.UseRulesEncoder;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;

/** What any message says about itself without being decoded. */
public final class Frames {
    public static final int HEADER_LENGTH = MessageHeaderEncoder.ENCODED_LENGTH;
    /** The newest version of the schema. */
    public static final int VERSION = MessageHeaderEncoder.SCHEMA_VERSION;

    /** No message without a repeating group is longer, and only a command can have one. */
    public static final int MAX_LENGTH = 256;

    /** No message at all is longer. */
    public static final int MAX_COMMAND_LENGTH = 4096;

    private static final int FIRST_VENUE_COMMAND = UseRulesEncoder.TEMPLATE_ID;
    private static final int FIRST_REPORT = AcceptedEncoder.TEMPLATE_ID;
    private static final int FIRST_FEED_EVENT = ListedEncoder.TEMPLATE_ID;
    private static final int FIRST_SESSION_MESSAGE = HelloEncoder.TEMPLATE_ID;
    private static final int FIRST_SESSION_MESSAGE_FROM_VENUE = ChallengeEncoder.TEMPLATE_ID;

    private Frames() {}

    /** The four 16-bit fields of a message's header, in one load. */
    public static long header(DirectBuffer buffer, int offset) {
        return buffer.getLong(offset, ByteOrder.LITTLE_ENDIAN);
    }

    static long header(int templateId, int blockLength, int version) {
        return blockLength
                | (long) templateId << 16
                | (long) MessageHeaderEncoder.SCHEMA_ID << 32
                | (long) version << 48;
    }

    public static int blockLength(long header) {
        return (char) header;
    }

    public static int templateId(long header) {
        return (char) (header >>> 16);
    }

    static int schemaId(long header) {
        return (char) (header >>> 32);
    }

    public static int version(long header) {
        return (char) (header >>> 48);
    }

    public static int blockLength(DirectBuffer buffer, int offset) {
        return uint16(buffer, offset + MessageHeaderEncoder.blockLengthEncodingOffset());
    }

    /** The length of the whole message, header and repeating group included. */
    public static int length(DirectBuffer buffer, int offset) {
        // The header's first four bytes are its block length and its template.
        int start = buffer.getInt(offset, ByteOrder.LITTLE_ENDIAN);
        int length = HEADER_LENGTH + blockLength(start);
        return Layouts.entryLength(templateId(start)) == 0 ? length : length + groupLength(buffer, offset + length);
    }

    /** The same for anything that the venue sends, since none of that has a repeating group. */
    public static int eventLength(long header) {
        return HEADER_LENGTH + blockLength(header);
    }

    /** The length of as many of the messages from {@code start} to {@code end} as fit in {@code room}. */
    public static int wholeMessages(DirectBuffer buffer, int start, int end, int room) {
        if (end - start <= room) {
            return end - start;
        }
        int taken = 0;
        for (int next = length(buffer, start); next <= room; next += length(buffer, start + taken)) {
            taken = next;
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

    static boolean isFromClient(int templateId) {
        return isCommand(templateId)
                || (templateId >= FIRST_SESSION_MESSAGE && templateId < FIRST_SESSION_MESSAGE_FROM_VENUE);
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

    /** Whether this public event adds to the directory. */
    public static boolean isListing(int templateId) {
        return templateId == ListedEncoder.TEMPLATE_ID
                || templateId == SeriesListedEncoder.TEMPLATE_ID
                || templateId == StrategyListedEncoder.TEMPLATE_ID;
    }

    /** Whether this public event goes to every session: a listing, or what becomes of one. */
    public static boolean isForEveryone(int templateId) {
        return isListing(templateId)
                || templateId == StatusEncoder.TEMPLATE_ID
                || templateId == BandsEncoder.TEMPLATE_ID
                || templateId == StockSplitEncoder.TEMPLATE_ID;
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

    /** Of the repeating group that starts there, with its own header. */
    static int groupLength(DirectBuffer buffer, int group) {
        int count = uint16(buffer, group + GroupSizeEncodingEncoder.numInGroupEncodingOffset());
        return GroupSizeEncodingEncoder.ENCODED_LENGTH + count * entryLength(buffer, group);
    }

    static int entryLength(DirectBuffer buffer, int group) {
        return uint16(buffer, group + GroupSizeEncodingEncoder.blockLengthEncodingOffset());
    }

    private static int uint16(DirectBuffer buffer, int offset) {
        return buffer.getShort(offset, ByteOrder.LITTLE_ENDIAN) & 0xFFFF;
    }

    private static long int64(DirectBuffer buffer, int offset) {
        return buffer.getLong(offset, ByteOrder.LITTLE_ENDIAN);
    }
}
