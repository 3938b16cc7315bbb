package curb.journal.recovery;

import curb.journal.JournalDamage;
import curb.journal.Unit;
import curb.journal.store.Gap;
import curb.matcher.Matcher;
import curb.notation.Blotter;
import curb.notation.EventPrinter;
import curb.protocol.FrameCheck;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.codec.RawMemory;
import java.util.Arrays;
import org.agrona.DirectBuffer;

/**
 * Gives a journal's commands to a matcher, and holds every event that comes out to the one that was recorded. Bytes can
 * be compared across an upgrade, because the matcher follows the journal's own {@code UseRules} commands.
 */
public final class Replay {
    private final Matcher matcher;

    private long events;

    private long lastUnit;

    /** From the start of a journal. */
    public Replay(Matcher matcher) {
        this(matcher, 0);
    }

    /** The matcher must stand just after that unit. */
    public Replay(Matcher matcher, long lastUnit) {
        this.matcher = matcher;
        this.lastUnit = lastUnit;
    }

    /** Throws {@link JournalDamage} if units up to that one have been left out, as at a gap. */
    void requireAt(long unit) {
        if (unit > lastUnit) {
            throw new JournalDamage("the journal has lost " + Gap.describe(lastUnit + 1, unit)
                    + ", so what follows can be replayed only from a later snapshot");
        }
    }

    /** How many events have been compared. */
    public long events() {
        return events;
    }

    /** Throws {@link JournalDamage} if the events differ. */
    public void apply(Unit unit) {
        apply(unit, false);
    }

    /** @param frameChecked whether it is already known that the unit {@link #holdsCommand} */
    void apply(Unit unit, boolean frameChecked) {
        requireAt(unit.number() - 1);
        lastUnit = unit.number();
        DirectBuffer recorded = unit.buffer();
        int senderId = unit.senderId();
        int command = unit.commandOffset();
        int end = unit.end();
        if (!(frameChecked || holdsCommand(unit)) || !isKnown(senderId)) {
            throw new JournalDamage("unit " + unit.number() + " holds no command that this Curb knows");
        }
        int from = unit.eventsOffset();
        MessageBuffer replayed = matcher.events();
        replayed.clear();
        matcher.apply(unit.timeNs(), senderId, recorded, command);
        int difference = Arrays.mismatch(recorded.byteArray(), from, end, replayed.array(), 0, replayed.length());
        int event = countEvents(replayed, difference < 0 ? replayed.length() : difference);
        if (difference >= 0) {
            throw new JournalDamage("unit " + unit.number() + " does not replay: the journal has "
                    + describe(recorded, from + event, end) + ", and the matcher gives "
                    + describe(replayed.buffer(), event, replayed.length()));
        }
        replayed.clear();
    }

    /** Those that lie wholly within the first bytes. Returns where the next one starts. */
    private int countEvents(MessageBuffer replayed, int bytes) {
        int event = 0;
        while (event < bytes) {
            int next = event + Frames.eventLength(RawMemory.getLong(replayed.array(), event, 0));
            if (next > bytes) {
                break;
            }
            event = next;
            events++;
        }
        return event;
    }

    static boolean holdsCommand(Unit unit) {
        int command = unit.commandOffset();
        int templateId = Frames.templateId(unit.buffer(), command);
        if (!Frames.isCommand(templateId)) {
            return false;
        }
        try {
            int length = Math.min(unit.eventsOffset(), unit.end()) - command;
            return FrameCheck.fault(unit.buffer(), command, length) == null;
        } catch (IndexOutOfBoundsException e) {
            // A false block length has put the count of a group beyond the buffer.
            return false;
        }
    }

    private boolean isKnown(int senderId) {
        return senderId >= 0 && senderId <= matcher.inspector().accountCount();
    }

    private static String describe(DirectBuffer buffer, int offset, int end) {
        if (end - offset < Frames.HEADER_LENGTH || Frames.length(buffer, offset) > end - offset) {
            return "no more events";
        }
        String text = new EventPrinter(Blotter.recent()).format(buffer, offset);
        return "'" + (text == null ? "template " + Frames.templateId(buffer, offset) : text) + "' (sequence "
                + Frames.sequence(buffer, offset) + ")";
    }
}
