package curb.tools.scenario;

import curb.journal.Unit;
import curb.journal.review.Units;
import curb.notation.OrderText;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.AcceptedDecoder;
import curb.sbe.CrossDecoder;
import curb.sbe.NewOrderDecoder;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.RejectedDecoder;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * Gives the orders of a journal names that a scenario can hold: each different, and none a keyword. A name that will
 * not do gets {@code ~} and its unit's number, so only names without that sign have to be remembered.
 */
final class UniqueNames {
    /** The name of no order. */
    static final String NOBODY = "~unknown";

    /** Past so many, every name is numbered, and memory stops growing. */
    private static final int MOST_KEPT = 200_000;

    private static final int LONGEST = OrderTermsDecoder.nameLength();
    private static final int TERMS_NAME = OrderTermsDecoder.nameEncodingOffset();

    private final Set<String> kept = new HashSet<>();
    private final MessageBuffer copy = new MessageBuffer();
    private final Unit renamed = new Unit(copy.buffer());

    /** The unit with its orders renamed, good until the next call. */
    Unit rename(Unit unit) {
        int type = Units.commandType(unit);
        if (type != NewOrderDecoder.TEMPLATE_ID && type != CrossDecoder.TEMPLATE_ID) {
            return unit;
        }
        int start = unit.commandOffset() - Unit.HEADER_LENGTH;
        copy.clear();
        copy.append(unit.buffer(), start, unit.end() - start);
        int command = renamed.at(0).commandOffset() + Frames.HEADER_LENGTH;
        // The events of a cross answer its buy and then its sell.
        Iterator<String> names = (type == CrossDecoder.TEMPLATE_ID
                        ? List.of(
                                choose(command + CrossDecoder.buyNameEncodingOffset(), ""),
                                choose(command + CrossDecoder.sellNameEncodingOffset(), "s"))
                        : List.of(choose(command + NewOrderDecoder.termsEncodingOffset() + TERMS_NAME, "")))
                .iterator();
        Units.forEachEvent(renamed, at -> {
            int event = Frames.templateId(copy.buffer(), at);
            if (event == AcceptedDecoder.TEMPLATE_ID) {
                write(at + Frames.HEADER_LENGTH + AcceptedDecoder.termsEncodingOffset() + TERMS_NAME, names.next());
            } else if (event == RejectedDecoder.TEMPLATE_ID) {
                write(at + Frames.HEADER_LENGTH + RejectedDecoder.termsEncodingOffset() + TERMS_NAME, names.next());
            }
        });
        return renamed;
    }

    private String choose(int offset, String side) {
        String name = copy.buffer().getStringWithoutLengthAscii(offset, LONGEST).trim();
        // In the notation @17 is an order's number, and &17 a strategy's.
        boolean plain = !name.isEmpty()
                && name.chars().noneMatch(c -> c == '~' || c == '@' || c == '&')
                && !OrderText.isKeyword(name);
        if (plain && kept.size() < MOST_KEPT && kept.add(name)) {
            return name;
        }
        String suffix = "~" + renamed.number() + side;
        String stem = name.isEmpty() ? "o" : name.replaceAll("[~@&]", "_");
        String unique = stem.substring(0, Math.min(stem.length(), LONGEST - suffix.length())) + suffix;
        write(offset, unique);
        return unique;
    }

    private void write(int offset, String name) {
        copy.buffer().setMemory(offset, LONGEST, (byte) 0);
        copy.buffer().putStringWithoutLengthAscii(offset, name);
    }
}
