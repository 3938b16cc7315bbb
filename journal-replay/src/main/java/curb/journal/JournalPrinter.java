package curb.journal;

import curb.notation.Blotter;
import curb.notation.CommandPrinter;
import curb.notation.EventPrinter;
import curb.notation.Times;
import curb.protocol.Frames;
import curb.sbe.AdvanceClockDecoder;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;

/** Prints units in the notation: each command as its line, and its events as comments under it. */
public final class JournalPrinter {
    private final Blotter blotter = Blotter.recent();
    private final CommandPrinter commands = new CommandPrinter(blotter);
    private final EventPrinter events = new EventPrinter(blotter);
    private final Consumer<String> out;
    private long shownTimeNs = Long.MIN_VALUE;

    public JournalPrinter(Consumer<String> out) {
        this.out = out;
    }

    /** It must be given every unit from the first, to know the names. */
    public void print(Unit unit) {
        DirectBuffer buffer = unit.buffer();
        boolean saysTime = Frames.templateId(buffer, unit.commandOffset()) == AdvanceClockDecoder.TEMPLATE_ID
                && Frames.requestTimeNs(buffer, unit.commandOffset()) == unit.timeNs();
        if (unit.timeNs() != shownTimeNs && !saysTime) {
            out.accept("time " + Times.format(unit.timeNs()));
        }
        shownTimeNs = unit.timeNs();
        out.accept(commands.format(unit.senderId(), buffer, unit.commandOffset()) + "  # " + unit.number());
        for (int at = unit.eventsOffset(); at < unit.end(); at += Frames.length(buffer, at)) {
            String event = events.format(buffer, at);
            if (event != null) {
                boolean isPrivate = Frames.isReport(Frames.templateId(buffer, at));
                out.accept("#   " + (isPrivate ? blotter.account(Frames.accountId(buffer, at)) + ": " : "") + event);
            }
        }
    }
}
