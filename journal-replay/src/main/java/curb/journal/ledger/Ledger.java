package curb.journal.ledger;

import curb.journal.Unit;
import curb.journal.review.Units;
import curb.protocol.CommandReader;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.records.Position;
import curb.sbe.AcceptedDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.LastSaleDecoder;
import curb.sbe.OrderReducedDecoder;
import curb.sbe.OrderShownDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.RecordedPrintDecoder;
import curb.sbe.ReplacedDecoder;
import curb.sbe.UseRulesDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Every member's positions, cash and fees, kept from a journal's units in order. Statements, the live query and a
 * replay's results all come from one of these.
 *
 * <p>It keeps no fills, so its memory does not grow with the journal, and it cannot take a trade back. Where there may
 * be busts, use a {@link Bookkeeper}.
 */
public final class Ledger {
    final Accounts accounts;
    final Postings postings;

    private final CommandReader commands = new CommandReader();
    private final EventReader events = new EventReader();

    /** How much of the next unit's events has been entered already, in bytes. */
    private int entered;

    public Ledger() {
        this(new Accounts());
    }

    public Ledger(LedgerListener listener) {
        this();
        postings.tell(listener);
    }

    Ledger(Accounts accounts) {
        this.accounts = accounts;
        postings = new Postings(accounts);
    }

    /** Enters the next unit. */
    public void apply(Unit unit) {
        int type = Units.commandType(unit);
        if (matters(type) && Units.denial(unit) == null) {
            applyBefore(unit, unit.timeNs());
            commands.read(unit.buffer(), unit.commandOffset(), postings);
        }
        postings.startUnit(unit.number());
        DirectBuffer buffer = unit.buffer();
        for (int at = unit.eventsOffset() + entered, end = unit.end(); at < end; at += Frames.length(buffer, at)) {
            if (isWorthDecoding(Frames.templateId(buffer, at))) {
                events.read(buffer, at, postings);
            }
        }
        entered = 0;
        accounts.complete &= unit.number() == accounts.unit + 1;
        accounts.unit = unit.number();
        accounts.checksum = unit.header().checksum();
        accounts.timeNs = unit.timeNs();
    }

    /** The last that has been entered. */
    public long unit() {
        return accounts.unit;
    }

    /** False if units were missing, or a trade was busted that had been counted. */
    public boolean isComplete() {
        return accounts.complete;
    }

    /** Null for a strategy. */
    public @Nullable Instrument instrument(int instrumentId) {
        return accounts.instruments.get(instrumentId);
    }

    /** Its name; null for one of the venue's own accounts. */
    public @Nullable String member(int accountId) {
        Member member = accounts.members.get(accountId);
        return member == null ? null : member.name;
    }

    /** In alphabetical order, whether they have traded or not. */
    public List<String> members() {
        return inOrder().map(member -> member.name).toList();
    }

    /** By member and symbol. One that is flat is listed if it ever had a fill. */
    public List<Position> positions() {
        return inOrder().flatMap(member -> member.positions().stream()).toList();
    }

    /** Empty if there is no such member. */
    public List<Position> positions(String memberName) {
        return accounts.members.values().stream()
                .filter(member -> member.name.equals(memberName))
                .flatMap(member -> member.positions().stream())
                .toList();
    }

    /**
     * Enters only what timers did in the next unit before that time. Yesterday's closing auction is in today's first
     * unit, if the clock went straight from one to the other.
     */
    void applyBefore(Unit unit, long timeNs) {
        postings.startUnit(unit.number());
        int at = unit.eventsOffset() + entered;
        while (at < unit.end() && Units.eventTimeNs(unit.buffer(), at) < timeNs) {
            events.read(unit.buffer(), at, postings);
            at += Frames.length(unit.buffer(), at);
        }
        entered = at - unit.eventsOffset();
    }

    /** These commands change a fee, a mark or what a fill says, and no event repeats them. */
    private static boolean matters(int commandType) {
        return commandType == UseRulesDecoder.TEMPLATE_ID
                || commandType == LastSaleDecoder.TEMPLATE_ID
                || commandType == RecordedPrintDecoder.TEMPLATE_ID
                || commandType == ChangeSettingsDecoder.TEMPLATE_ID;
    }

    /** Most events are about orders and the book, and change no position. */
    private boolean isWorthDecoding(int eventType) {
        return switch (eventType) {
            case OrderShownDecoder.TEMPLATE_ID,
                    OrderReducedDecoder.TEMPLATE_ID,
                    QuoteDecoder.TEMPLATE_ID,
                    ReplacedDecoder.TEMPLATE_ID -> false;
            case AcceptedDecoder.TEMPLATE_ID, CancelledDecoder.TEMPLATE_ID -> accounts.followsOrders;
            default -> true;
        };
    }

    private Stream<Member> inOrder() {
        return accounts.members.values().stream().sorted(Comparator.comparing(member -> member.name));
    }
}
