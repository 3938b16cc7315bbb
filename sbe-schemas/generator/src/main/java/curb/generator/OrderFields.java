package curb.generator;

import static curb.generator.Source.each;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import uk.co.real_logic.sbe.xml.SetType;

/** The values that come with an order's instructions, so that code can carry them all without naming any. */
final class OrderFields {
    private static final String TERMS = "orderTerms";
    private static final String TRIGGER = "triggerPrice";

    /** The offset is from the start of the terms. */
    private record OrderField(String name, int offset, int length, int bit, int since, boolean trigger) {}

    private OrderFields() {}

    static Source of(Schema schema) {
        List<OrderField> fields = in(schema.named("NewOrder"));
        for (String echo : List.of("Accepted", "Rejected")) {
            Schema.require(
                    in(schema.named(echo)).equals(fields),
                    "%s must have the fields that follow NewOrder's terms".formatted(echo));
        }
        return source(fields);
    }

    private static Source source(List<OrderField> fields) {
        return new Source(Source.CODEC, "OrderField", """
                /** A value that an order has only with one instruction. Each lies at a fixed offset from its terms. */
                public enum OrderField {
                %s
                    ;

                    /** All the instructions that have a field. */
                    public static final int INSTRUCTIONS = 0x%x;
                    /** Those whose field is a trigger price, which makes the order conditional. */
                    public static final int CONDITIONS = 0x%x;

                    private static final OrderField[] ALL = values();

                    private final int offset;
                    private final boolean wide;
                    private final int instruction;

                    OrderField(int offset, boolean wide, int instruction) {
                        this.offset = offset;
                        this.wide = wide;
                        this.instruction = instruction;
                    }

                    public static boolean isConditional(OrderTermsDecoder terms) {
                        return (terms.instructions().getRaw() & CONDITIONS) != 0;
                    }

                    /** The field that holds the trigger price of a conditional order with these instructions. */
                    public static OrderField trigger(long instructions) {
                        for (OrderField field : ALL) {
                            if ((field.instruction & CONDITIONS & instructions) != 0) {
                                return field;
                            }
                        }
                        throw new IllegalArgumentException("the order is not conditional");
                    }

                    /** Its bit in the set of instructions. */
                    public int instruction() {
                        return instruction;
                    }

                    /** The order must have the instruction: without it, the message may end before the field. */
                    public long in(OrderTermsDecoder terms) {
                        int at = terms.offset() + offset;
                        return wide
                                ? terms.buffer().getLong(at, ByteOrder.LITTLE_ENDIAN)
                                : terms.buffer().getInt(at, ByteOrder.LITTLE_ENDIAN);
                    }

                    /** Sets the field and its instruction. There must be room for a whole order after the terms. */
                    public void put(OrderTermsEncoder terms, long value) {
                        MutableDirectBuffer buffer = terms.buffer();
                        int set = terms.offset() + OrderTermsEncoder.instructionsEncodingOffset();
                        int others = buffer.getInt(set, ByteOrder.LITTLE_ENDIAN);
                        buffer.putInt(set, others | instruction, ByteOrder.LITTLE_ENDIAN);
                        if (wide) {
                            buffer.putLong(terms.offset() + offset, value, ByteOrder.LITTLE_ENDIAN);
                        } else {
                            buffer.putInt(terms.offset() + offset, Math.toIntExact(value), ByteOrder.LITTLE_ENDIAN);
                        }
                    }
                }
                """.formatted(
                        each(fields, 1, OrderFields::constant),
                        bits(fields.stream()),
                        bits(fields.stream().filter(OrderField::trigger))));
    }

    private static int bits(Stream<OrderField> fields) {
        return fields.mapToInt(field -> 1 << field.bit).reduce(0, (all, bit) -> all | bit);
    }

    private static List<OrderField> in(Template order) {
        List<Slot> terms = order.slots().stream()
                .filter(slot -> slot.composite().equals(TERMS))
                .toList();
        SetType instructions = (SetType) terms.stream()
                .filter(slot -> slot.type() instanceof SetType)
                .findFirst()
                .orElseThrow()
                .type();
        for (Slot slot : order.body()) {
            Schema.require(
                    !order.isCommand()
                            || terms.contains(slot)
                            || (slot.isNumber() && !slot.meaning().isEmpty()),
                    "%s must be a number whose semanticType names its instruction".formatted(slot.name()));
        }
        return order.slots().stream()
                .filter(slot -> slot.isNumber() && !slot.meaning().isEmpty())
                .map(slot -> field(slot, terms.get(0).offset(), instructions))
                .toList();
    }

    private static OrderField field(Slot slot, int termsOffset, SetType instructions) {
        SetType.Choice instruction = instructions.getChoice(slot.meaning());
        Schema.require(
                instruction != null && instruction.sinceVersion() == slot.since(),
                "%s needs an instruction called %s, of its own version".formatted(slot.name(), slot.meaning()));
        Schema.require(
                slot.type().encodedLength() >= Integer.BYTES, "%s must be 4 or 8 bytes long".formatted(slot.name()));
        return new OrderField(
                slot.name(),
                slot.offset() - termsOffset,
                slot.type().encodedLength(),
                (int) instruction.primitiveValue().longValue(),
                slot.since(),
                slot.typeName().equals(TRIGGER));
    }

    private static String constant(OrderField field) {
        String name = field.name.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT);
        return "%s(%d, %b, 1 << %d),".formatted(name, field.offset, field.length == Long.BYTES, field.bit);
    }
}
