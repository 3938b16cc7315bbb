package curb.journal.review;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Frames;
import curb.protocol.Request;
import curb.sbe.NewOrderDecoder;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.agrona.collections.MutableBoolean;
import org.agrona.collections.MutableInteger;

/** Finds the instrument that a question is about. */
public final class Symbols {
    private Symbols() {}

    /** Names that know these instruments, wherever in the journal they were listed. */
    public static Names lookUp(Review review, Collection<String> symbols) {
        Names names = new Names();
        Predicate<String> isListed = symbol -> names.instrumentId(symbol) != Request.UNLISTED;
        MutableBoolean found = new MutableBoolean();
        review.read(Window.ALL, unit -> {
            Units.forEachEvent(unit, at -> {
                if (Names.isDirectoryEvent(Frames.templateId(unit.buffer(), at))) {
                    names.followEvent(unit.buffer(), at);
                    found.set(symbols.stream().allMatch(isListed));
                }
            });
            return !found.get();
        });
        for (String symbol : symbols) {
            if (!isListed.test(symbol)) {
                List<String> known = names.directory().symbols();
                throw new CurbException(Ascii.quote(symbol) + " is not listed in this journal"
                        + (known.isEmpty() || known.size() > 12 ? "" : ", which has " + String.join(", ", known)));
            }
        }
        return names;
    }

    /** For a question that names none: the first in the window to be given an order, or else the first listed. */
    public static String first(Review review, Window window) {
        MutableInteger found = new MutableInteger(1);
        Subject subject = new Subject();
        review.read(window, unit -> {
            boolean entered = Units.commandType(unit) == NewOrderDecoder.TEMPLATE_ID && Units.denial(unit) == null;
            if (entered) {
                found.set(subject.ofCommand(unit).instrumentId);
            }
            return !entered;
        });
        String symbol = Names.at(review, Long.MAX_VALUE).symbol(found.get());
        if (symbol.equals("?")) {
            throw new CurbException("nothing is listed in this journal");
        }
        return symbol;
    }
}
