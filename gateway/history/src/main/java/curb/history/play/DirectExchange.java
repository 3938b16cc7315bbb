package curb.history.play;

import curb.history.results.Scorecard;
import curb.journal.Unit;
import curb.journal.recovery.JournaledMatcher;
import curb.matcher.Inspector;
import curb.matcher.Matcher;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.protocol.Roles;
import curb.protocol.VenueSettings;
import curb.sbe.Hours;
import curb.sbe.Role;
import curb.sbe.RouteOutcome;
import curb.sbe.UnitHeaderEncoder;
import curb.venue.Venue;
import org.agrona.DirectBuffer;
import org.agrona.collections.ArrayUtil;
import org.agrona.collections.IntHashSet;
import org.jspecify.annotations.Nullable;

/** The matcher on the replay's own thread, with a journal if the venue is kept. Nothing in it depends on timing. */
public final class DirectExchange implements Exchange, AutoCloseable {
    private static final String OPERATOR = Roles.account(Role.OPERATOR);
    private static final int BATCH_BYTES = 1 << 15;

    private final Matcher matcher;
    private final Inspector inspector;
    private final MessageBuffer units;
    private final Unit unit;
    private final Scorecard scorecard;
    private final @Nullable Venue kept;
    private final @Nullable JournaledMatcher journal;
    private final UnitHeaderEncoder header = new UnitHeaderEncoder();
    private final EventReader reader = new EventReader();
    private final IntHashSet givers = new IntHashSet();
    private final int feedId;
    private @Nullable EventListener listener;
    private Audience[] audiences = {};
    private long nowNs;
    private long deadlineNs;
    private long lastUnit;
    private long lastFeedRequestId;
    private long lastRouteId;

    /** The matcher is new, and is the one that the scorecard looks at. */
    public DirectExchange(Matcher matcher, Scorecard scorecard, @Nullable Venue kept, long startNs) {
        this.matcher = matcher;
        this.scorecard = scorecard;
        this.kept = kept;
        inspector = matcher.inspector();
        units = matcher.events();
        unit = new Unit(units.buffer());
        journal = kept == null ? null : JournaledMatcher.recover(kept.journal(), matcher, replayed -> {});
        nowNs = startNs;
        applyOwn(new Request().useRules(Matcher.RULES_VERSION));
        applyOwn(new Request().changeSettings(new VenueSettings().hours(Hours.ALWAYS)));
        feedId = logOn(Roles.account(Role.MARKET_FEED), Role.MARKET_FEED, false, "");
    }

    public Inspector inspector() {
        return inspector;
    }

    /** It is shown each command's events from now on. */
    public void show(Audience audience) {
        audiences = ArrayUtil.add(audiences, audience);
    }

    /** Returns the account's identifier. */
    public int logOn(String account, Role role, boolean cancelOnDisconnect, String person) {
        if (kept != null && role == Role.MEMBER) {
            kept.enrol(account);
        }
        applyOwn(new Request().logOn(account, role, cancelOnDisconnect, person));
        if (inspector.accountId(account) == Inspector.UNKNOWN) {
            throw new CurbException("there are too many members");
        }
        return inspector.accountId(account);
    }

    @Override
    public void moveTo(long timeNs) {
        nowNs = Math.max(nowNs, timeNs);
    }

    @Override
    public void tick() {
        applyOwn(new Request().advanceClock(nowNs));
    }

    @Override
    public long nextDeadlineNs() {
        return deadlineNs;
    }

    @Override
    public int list(String symbol) {
        if (inspector.instrumentId(symbol) == Inspector.UNKNOWN) {
            applyOwn(new Request().listStock(symbol));
        }
        if (inspector.instrumentId(symbol) == Inspector.UNKNOWN) {
            throw new CurbException("the venue cannot list " + symbol + "; choose the stocks with --symbols");
        }
        return inspector.instrumentId(symbol);
    }

    @Override
    public void send(Request command) {
        apply(feedId, command.id(++lastFeedRequestId).buffer(), 0);
    }

    long lastFeedRequestId() {
        return lastFeedRequestId;
    }

    /** For whoever has taken over the numbering of the market feed's commands. */
    void sendNumbered(DirectBuffer buffer, int offset) {
        apply(feedId, buffer, offset);
    }

    @Override
    public void listen(EventListener eventListener) {
        listener = eventListener;
    }

    @Override
    public void give(String account, Request command) {
        if (!givers.contains(inspector.accountId(account))) {
            givers.add(logOn(account, account.equals(OPERATOR) ? Role.OPERATOR : Role.MEMBER, false, ""));
        }
        int accountId = inspector.accountId(account);
        apply(accountId, command.id(inspector.lastRequestId(accountId) + 1).buffer(), 0);
    }

    @Override
    public void endMessage() {
        scorecard.writeTop();
    }

    public void applyOwn(Request command) {
        apply(Roles.VENUE_ACCOUNT_ID, command.buffer(), 0);
    }

    public void apply(int senderId, DirectBuffer buffer, int offset) {
        int start = units.length();
        int events = start + Unit.HEADER_LENGTH + Frames.length(buffer, offset);
        if (journal != null) {
            journal.apply(nowNs, senderId, buffer, offset);
        } else {
            units.claim(events - start);
            matcher.apply(nowNs, senderId, buffer, offset);
            lastUnit++;
        }
        deadlineNs = inspector.nextDeadlineNs();
        int feedEnd = scorecard.enterIfRoutine(nowNs, Frames.templateId(buffer, offset), units.buffer(), events);
        if (feedEnd == Scorecard.NOT_ROUTINE) {
            finishWhole(start, senderId, buffer, offset);
            return;
        }
        for (Audience audience : audiences) {
            audience.onFeed(nowNs, units.buffer(), events, feedEnd);
        }
        finishUnit();
    }

    @Override
    public void close() {
        if (journal != null) {
            try (journal) {
                journal.commit().clear();
            }
        }
    }

    /** A replay has no router, so a routed order is rejected, as on a live venue that has none. */
    private void finishWhole(int start, int senderId, DirectBuffer buffer, int offset) {
        if (journal == null) {
            completeUnit(start, senderId, buffer, offset);
        }
        publish(unit.at(start));
        finishUnit();
        while (lastRouteId < inspector.lastRouteId()) {
            String venue = inspector.unansweredVenue(++lastRouteId);
            if (venue != null) {
                applyOwn(new Request().answerRoute(lastRouteId, venue, RouteOutcome.REJECTED, 0, Prices.NONE));
            }
        }
    }

    private void finishUnit() {
        if (journal == null) {
            units.clear();
        } else if (units.length() >= BATCH_BYTES) {
            journal.commit().clear();
        }
    }

    /** With no journal, a unit's header and command are filled in only for one that will be read whole. */
    private void completeUnit(int start, int senderId, DirectBuffer buffer, int offset) {
        header.wrap(units.buffer(), start)
                .length(units.length() - start)
                .sender(senderId)
                .number(lastUnit)
                .timeNs(nowNs);
        units.buffer().putBytes(start + Unit.HEADER_LENGTH, buffer, offset, Frames.length(buffer, offset));
    }

    private void publish(Unit whole) {
        scorecard.enter(whole);
        if (listener != null) {
            tell(listener);
        }
        for (Audience audience : audiences) {
            audience.onEvents(nowNs, whole.buffer(), whole.eventsOffset(), whole.end());
        }
    }

    private void tell(EventListener to) {
        DirectBuffer buffer = unit.buffer();
        for (int at = unit.eventsOffset(); at < unit.end(); at += Frames.length(buffer, at)) {
            int templateId = Frames.templateId(buffer, at);
            if (Frames.isReport(templateId)
                    ? givers.contains(Frames.accountId(buffer, at))
                    : Frames.isForEveryone(templateId)) {
                reader.read(buffer, at, to);
            }
        }
    }
}
