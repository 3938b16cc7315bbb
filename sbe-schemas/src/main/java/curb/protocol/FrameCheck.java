package curb.protocol;

import curb.sbe.AddHolidayDecoder;
import curb.sbe.AdvanceClockDecoder;
import curb.sbe.AllowMinisDecoder;
import curb.sbe.AwayQuoteDecoder;
import curb.sbe.BlockMemberDecoder;
import curb.sbe.BustTradeDecoder;
import curb.sbe.CancelAllDecoder;
import curb.sbe.CancelOrderDecoder;
import curb.sbe.Capacity;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.CredentialsDecoder;
import curb.sbe.CrossDecoder;
import curb.sbe.DefineStrategyDecoder;
import curb.sbe.DropQuotesDecoder;
import curb.sbe.Flag;
import curb.sbe.FrameFault;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.HeartbeatDecoder;
import curb.sbe.HelloDecoder;
import curb.sbe.Hours;
import curb.sbe.InstructionsEncoder;
import curb.sbe.LastSaleDecoder;
import curb.sbe.ListSeriesDecoder;
import curb.sbe.ListStockDecoder;
import curb.sbe.LogOffDecoder;
import curb.sbe.LogOnDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryDecoder;
import curb.sbe.Question;
import curb.sbe.ReplaceOrderDecoder;
import curb.sbe.RightsEncoder;
import curb.sbe.Role;
import curb.sbe.RouteAnswerDecoder;
import curb.sbe.RouteOutcome;
import curb.sbe.SelfTrade;
import curb.sbe.SeriesTermsDecoder;
import curb.sbe.SetDiskLowDecoder;
import curb.sbe.SetHaltDecoder;
import curb.sbe.SetMemberDecoder;
import curb.sbe.SetPriceTestDecoder;
import curb.sbe.SetPrimaryDecoder;
import curb.sbe.SetSelfHelpDecoder;
import curb.sbe.Slide;
import curb.sbe.StockMark;
import curb.sbe.StopVenueDecoder;
import curb.sbe.TakeSnapshotDecoder;
import curb.sbe.TickTable;
import curb.sbe.TimeInForce;
import curb.sbe.UseRulesDecoder;
import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.collections.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** Decides whether bytes from outside are one well-formed message that a client may send. Allocates nothing. */
public final class FrameCheck {
    private static final int BLOCK = Frames.HEADER_LENGTH;
    private static final int TERMS = BLOCK + NewOrderDecoder.termsEncodingOffset();
    private static final int ALL_INSTRUCTIONS = 2 * InstructionsEncoder.reversed(0, true) - 1;
    private static final int ALL_RIGHTS = 2 * RightsEncoder.stockOption((byte) 0, true) - 1;

    private static final @Nullable Shape[] SHAPES = new Shape[HeartbeatDecoder.TEMPLATE_ID + 1];

    static {
        shape(NewOrderDecoder.TEMPLATE_ID, NewOrderDecoder.BLOCK_LENGTH)
                .choice(termsField(OrderTermsDecoder.sideEncodingOffset()), OrderSide.SBE_UNKNOWN)
                .choice(termsField(OrderTermsDecoder.timeInForceEncodingOffset()), TimeInForce.SBE_UNKNOWN)
                .choice(termsField(OrderTermsDecoder.slideEncodingOffset()), Slide.SBE_UNKNOWN)
                .choice(termsField(OrderTermsDecoder.selfTradeEncodingOffset()), SelfTrade.SBE_UNKNOWN)
                .choice(termsField(OrderTermsDecoder.capacityEncodingOffset()), Capacity.SBE_UNKNOWN)
                .choice(termsField(OrderTermsDecoder.stockMarkEncodingOffset()), StockMark.SBE_UNKNOWN)
                .text(termsField(OrderTermsDecoder.nameEncodingOffset()), Ascii.ORDER_NAME);
        shape(CancelOrderDecoder.TEMPLATE_ID, CancelOrderDecoder.BLOCK_LENGTH);
        shape(ReplaceOrderDecoder.TEMPLATE_ID, ReplaceOrderDecoder.BLOCK_LENGTH);
        shape(CancelAllDecoder.TEMPLATE_ID, CancelAllDecoder.BLOCK_LENGTH);
        shape(CrossDecoder.TEMPLATE_ID, CrossDecoder.BLOCK_LENGTH)
                .choice(CrossDecoder.restEncodingOffset(), Flag.SBE_UNKNOWN)
                .text(CrossDecoder.buyNameEncodingOffset(), Ascii.ORDER_NAME)
                .text(CrossDecoder.sellNameEncodingOffset(), Ascii.ORDER_NAME);
        shape(DefineStrategyDecoder.TEMPLATE_ID, DefineStrategyDecoder.BLOCK_LENGTH)
                .text(DefineStrategyDecoder.nameEncodingOffset(), Ascii.SYMBOL);

        shape(ListStockDecoder.TEMPLATE_ID, ListStockDecoder.BLOCK_LENGTH)
                .text(ListStockDecoder.symbolEncodingOffset(), Ascii.SYMBOL);
        shape(SetMemberDecoder.TEMPLATE_ID, SetMemberDecoder.BLOCK_LENGTH)
                .atMost(SetMemberDecoder.rightsEncodingOffset(), ALL_RIGHTS)
                .text(SetMemberDecoder.memberEncodingOffset(), Ascii.MEMBER);
        shape(BlockMemberDecoder.TEMPLATE_ID, BlockMemberDecoder.BLOCK_LENGTH)
                .choice(BlockMemberDecoder.blockedEncodingOffset(), Flag.SBE_UNKNOWN)
                .text(BlockMemberDecoder.memberEncodingOffset(), Ascii.MEMBER);
        shape(ChangeSettingsDecoder.TEMPLATE_ID, ChangeSettingsDecoder.BLOCK_LENGTH)
                .choice(ChangeSettingsDecoder.hoursEncodingOffset(), Hours.SBE_UNKNOWN);
        shape(AddHolidayDecoder.TEMPLATE_ID, AddHolidayDecoder.BLOCK_LENGTH);
        shape(AdvanceClockDecoder.TEMPLATE_ID, AdvanceClockDecoder.BLOCK_LENGTH);
        shape(SetSelfHelpDecoder.TEMPLATE_ID, SetSelfHelpDecoder.BLOCK_LENGTH)
                .choice(SetSelfHelpDecoder.declaredEncodingOffset(), Flag.SBE_UNKNOWN)
                .text(SetSelfHelpDecoder.venueEncodingOffset(), Ascii.VENUE);
        shape(DropQuotesDecoder.TEMPLATE_ID, DropQuotesDecoder.BLOCK_LENGTH)
                .text(DropQuotesDecoder.venueEncodingOffset(), Ascii.VENUE);
        int series = ListSeriesDecoder.seriesEncodingOffset();
        shape(ListSeriesDecoder.TEMPLATE_ID, ListSeriesDecoder.BLOCK_LENGTH)
                .choice(series + SeriesTermsDecoder.miniEncodingOffset(), Flag.SBE_UNKNOWN)
                .choice(series + SeriesTermsDecoder.adjustedEncodingOffset(), Flag.SBE_UNKNOWN)
                .choice(series + SeriesTermsDecoder.ticksEncodingOffset(), TickTable.SBE_UNKNOWN)
                .text(series + SeriesTermsDecoder.symbolEncodingOffset(), Ascii.SYMBOL)
                .text(series + SeriesTermsDecoder.aliasEncodingOffset(), Ascii.ALIAS);
        shape(AllowMinisDecoder.TEMPLATE_ID, AllowMinisDecoder.BLOCK_LENGTH)
                .choice(AllowMinisDecoder.allowedEncodingOffset(), Flag.SBE_UNKNOWN)
                .text(AllowMinisDecoder.underlyingEncodingOffset(), Ascii.SYMBOL);

        shape(TakeSnapshotDecoder.TEMPLATE_ID, TakeSnapshotDecoder.BLOCK_LENGTH);
        shape(StopVenueDecoder.TEMPLATE_ID, StopVenueDecoder.BLOCK_LENGTH);
        shape(BustTradeDecoder.TEMPLATE_ID, BustTradeDecoder.BLOCK_LENGTH)
                .text(BustTradeDecoder.buyerEncodingOffset(), Ascii.MEMBER)
                .text(BustTradeDecoder.sellerEncodingOffset(), Ascii.MEMBER)
                .text(BustTradeDecoder.reasonEncodingOffset(), Ascii.REMARK);

        shape(AwayQuoteDecoder.TEMPLATE_ID, AwayQuoteDecoder.BLOCK_LENGTH)
                .text(AwayQuoteDecoder.venueEncodingOffset(), Ascii.VENUE);
        shape(LastSaleDecoder.TEMPLATE_ID, LastSaleDecoder.BLOCK_LENGTH);
        shape(SetPrimaryDecoder.TEMPLATE_ID, SetPrimaryDecoder.BLOCK_LENGTH)
                .choice(SetPrimaryDecoder.openEncodingOffset(), Flag.SBE_UNKNOWN);
        shape(SetHaltDecoder.TEMPLATE_ID, SetHaltDecoder.BLOCK_LENGTH)
                .choice(SetHaltDecoder.haltedEncodingOffset(), Flag.SBE_UNKNOWN);
        shape(SetPriceTestDecoder.TEMPLATE_ID, SetPriceTestDecoder.BLOCK_LENGTH)
                .choice(SetPriceTestDecoder.restrictedEncodingOffset(), Flag.SBE_UNKNOWN);
        shape(RouteAnswerDecoder.TEMPLATE_ID, RouteAnswerDecoder.BLOCK_LENGTH)
                .choice(RouteAnswerDecoder.outcomeEncodingOffset(), RouteOutcome.SBE_UNKNOWN)
                .text(RouteAnswerDecoder.venueEncodingOffset(), Ascii.VENUE);

        shape(UseRulesDecoder.TEMPLATE_ID, UseRulesDecoder.BLOCK_LENGTH);
        shape(LogOnDecoder.TEMPLATE_ID, LogOnDecoder.BLOCK_LENGTH)
                .choice(LogOnDecoder.roleEncodingOffset(), Role.SBE_UNKNOWN)
                .choice(LogOnDecoder.cancelOnDisconnectEncodingOffset(), Flag.SBE_UNKNOWN)
                .text(LogOnDecoder.personEncodingOffset(), Ascii.PERSON)
                .text(LogOnDecoder.accountEncodingOffset(), Ascii.ACCOUNT);
        shape(LogOffDecoder.TEMPLATE_ID, LogOffDecoder.BLOCK_LENGTH)
                .choice(LogOffDecoder.reasonEncodingOffset(), Parting.SBE_UNKNOWN)
                .text(LogOffDecoder.accountEncodingOffset(), Ascii.ACCOUNT);
        shape(SetDiskLowDecoder.TEMPLATE_ID, SetDiskLowDecoder.BLOCK_LENGTH)
                .choice(SetDiskLowDecoder.lowEncodingOffset(), Flag.SBE_UNKNOWN);

        shape(HelloDecoder.TEMPLATE_ID, HelloDecoder.BLOCK_LENGTH);
        shape(CredentialsDecoder.TEMPLATE_ID, CredentialsDecoder.BLOCK_LENGTH)
                .choice(CredentialsDecoder.roleEncodingOffset(), Role.SBE_UNKNOWN)
                .choice(CredentialsDecoder.cancelOnDisconnectEncodingOffset(), Flag.SBE_UNKNOWN)
                .text(CredentialsDecoder.personEncodingOffset(), Ascii.PERSON)
                .text(CredentialsDecoder.accountEncodingOffset(), Ascii.ACCOUNT);
        shape(HeartbeatDecoder.TEMPLATE_ID, HeartbeatDecoder.BLOCK_LENGTH);
        shape(QueryDecoder.TEMPLATE_ID, QueryDecoder.BLOCK_LENGTH)
                .choice(QueryDecoder.questionEncodingOffset(), Question.SBE_UNKNOWN);
        shape(GoodbyeDecoder.TEMPLATE_ID, GoodbyeDecoder.BLOCK_LENGTH)
                .choice(GoodbyeDecoder.reasonEncodingOffset(), Parting.SBE_UNKNOWN);
    }

    private FrameCheck() {}

    /** What is wrong with the frame, or null if nothing is. */
    public static @Nullable FrameFault fault(DirectBuffer buffer, int offset, int length) {
        if (length < Frames.HEADER_LENGTH) {
            return FrameFault.TOO_SHORT;
        }
        // The four 16-bit fields of the header, in one load.
        long header = buffer.getLong(offset, ByteOrder.LITTLE_ENDIAN);
        if (field(header, MessageHeaderDecoder.schemaIdEncodingOffset()) != MessageHeaderDecoder.SCHEMA_ID) {
            return FrameFault.UNKNOWN_SCHEMA;
        }
        // A field that we do not know may be an instruction, and an instruction is never ignored.
        if (field(header, MessageHeaderDecoder.versionEncodingOffset()) > MessageHeaderDecoder.SCHEMA_VERSION) {
            return FrameFault.NEWER_VERSION;
        }
        int templateId = field(header, MessageHeaderDecoder.templateIdEncodingOffset());
        Shape shape = templateId < SHAPES.length ? SHAPES[templateId] : null;
        if (shape == null) {
            return FrameFault.UNKNOWN_TEMPLATE;
        }
        if (BLOCK + field(header, MessageHeaderDecoder.blockLengthEncodingOffset()) != shape.length
                || length > shape.length) {
            return FrameFault.IMPOSSIBLE_LENGTH;
        }
        if (length < shape.length) {
            return FrameFault.TOO_SHORT;
        }
        if (templateId == NewOrderDecoder.TEMPLATE_ID && hasUnknownInstruction(buffer, offset)) {
            return FrameFault.UNKNOWN_VALUE;
        }
        return shape.fault(buffer, offset + BLOCK);
    }

    private static int field(long header, int offset) {
        return (char) (header >>> (offset * Byte.SIZE));
    }

    private static boolean hasUnknownInstruction(DirectBuffer buffer, int offset) {
        int at = offset + TERMS + OrderTermsDecoder.instructionsEncodingOffset();
        return (buffer.getInt(at, ByteOrder.LITTLE_ENDIAN) & ~ALL_INSTRUCTIONS) != 0;
    }

    private static int termsField(int offset) {
        return NewOrderDecoder.termsEncodingOffset() + offset;
    }

    private static Shape shape(int templateId, int blockLength) {
        Shape shape = new Shape(Frames.HEADER_LENGTH + blockLength);
        SHAPES[templateId] = shape;
        return shape;
    }

    private record Choice(int offset, int highest) {}

    private record Text(int offset, Ascii kind) {}

    /** A message's length, and the fields of its block in which not every value means something. */
    private static final class Shape {
        private final int length;
        private Choice[] choices = {};
        private Text[] texts = {};

        Shape(int length) {
            this.length = length;
        }

        /** Enum values count from 0, so the generated constant that follows them says how many there are. */
        @SuppressWarnings("EnumOrdinal")
        Shape choice(int offset, Enum<?> firstUnknown) {
            return atMost(offset, firstUnknown.ordinal() - 1);
        }

        Shape atMost(int offset, int highest) {
            choices = ArrayUtil.add(choices, new Choice(offset, highest));
            return this;
        }

        Shape text(int offset, Ascii kind) {
            texts = ArrayUtil.add(texts, new Text(offset, kind));
            return this;
        }

        @Nullable
        FrameFault fault(DirectBuffer buffer, int block) {
            for (Choice choice : choices) {
                if ((buffer.getByte(block + choice.offset) & 0xFF) > choice.highest) {
                    return FrameFault.UNKNOWN_VALUE;
                }
            }
            for (Text text : texts) {
                if (!text.kind.isIn(buffer, block + text.offset)) {
                    return FrameFault.BAD_TEXT;
                }
            }
            return null;
        }
    }
}
