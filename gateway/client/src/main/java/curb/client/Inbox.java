package curb.client;

import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.sbe.ChallengeDecoder;
import curb.sbe.EventsArchivedDecoder;
import curb.sbe.FeedGapDecoder;
import curb.sbe.FeedGapEncoder;
import curb.sbe.FeedHeaderDecoder;
import curb.sbe.FrameFault;
import curb.sbe.FrameRefusedDecoder;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.HeartbeatEncoder;
import curb.sbe.ListedDecoder;
import curb.sbe.MessageHeaderDecoder;
import curb.sbe.Parting;
import curb.sbe.PositionDecoder;
import curb.sbe.PositionsAsOfDecoder;
import curb.sbe.QueryEncoder;
import curb.sbe.QueryEndDecoder;
import curb.sbe.Question;
import curb.sbe.Role;
import curb.sbe.StatusDecoder;
import curb.sbe.StrategyDefinedDecoder;
import curb.sbe.WelcomeDecoder;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import java.security.SecureRandom;
import org.agrona.DirectBuffer;
import org.agrona.LangUtil;
import org.jspecify.annotations.Nullable;

/**
 * Reads a session's events, keeps track of where the session stands, and passes each on to the user's listener once.
 */
final class Inbox implements FragmentHandler, EventListener {
    final long programId;
    final Directory directory = new Directory();
    final StatusBoard statuses = new StatusBoard(directory);
    final Unanswered requests = new Unanswered();
    final Questions questions = new Questions();
    final Positions.Reader positions = new Positions.Reader();

    // Of the present line.
    byte @Nullable [] nonce;
    boolean welcomed;

    @Nullable
    Parting parting;

    /** Who ended it, if the venue has said. */
    String endedBy = "";

    // Of the session, over all its lines.
    boolean everWelcomed;
    int accountId;
    long venueTimeNs;
    long sequenceAtLogon;
    long lastRequestId;
    long lastSequence;
    long lastAnsweredId;
    long feedSequence;
    /** Whether a poll may have more to do than hear the feed: a request or a query to send, or a user to call. */
    boolean needsAttention;

    @Nullable
    FrameFault fault;

    /** Why the session cannot go on, where the reason of a goodbye does not say. */
    @Nullable
    String obstacle;

    private final EventReader reader = new EventReader();
    private final EventListener listener;
    private final Logon logon;
    private long inheritedRequestId;
    private long lostUpTo;
    private int lastInstrumentId;
    private long missedUpTo;
    private @Nullable Throwable failure;

    Inbox(EventListener listener, Logon logon) {
        this.listener = listener;
        this.logon = logon;
        programId = logon.programId() != 0 ? logon.programId() : new SecureRandom().nextLong();
    }

    void startLine() {
        nonce = null;
        welcomed = false;
        parting = null;
        statuses.startLogon();
    }

    long nextSequence() {
        return everWelcomed ? lastSequence + 1 : logon.nextSequence();
    }

    @Override
    public void onFragment(DirectBuffer buffer, int offset, int length, @Nullable Header header) {
        for (int next = offset; next < offset + length && parting == null; ) {
            int at = next;
            next += Frames.eventLength(Frames.header(buffer, at));
            boolean wasWelcomed = welcomed;
            if (track(buffer, at)) {
                tell(buffer, at);
            }
            if (welcomed && !wasWelcomed) {
                tellOfWhatHasCeased();
            }
            if (missedUpTo > 0) {
                tellOfGap();
            }
        }
    }

    /** Throws the first thing that the listener has thrown since the last call. */
    void rethrow() {
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            LangUtil.rethrowUnchecked(thrown);
        }
    }

    @Override
    public void onChallenge(ChallengeDecoder event) {
        nonce = new byte[ChallengeDecoder.nonceLength()];
        event.getNonce(nonce, 0, nonce.length);
    }

    @Override
    public void onWelcome(WelcomeDecoder event) {
        if (everWelcomed) {
            resume(event);
        } else {
            feedSequence = event.feedSequence();
            lastRequestId = event.lastRequestId();
            inheritedRequestId = event.inheritedRequestId();
            lostUpTo = event.lostUpTo();
            lastSequence = logon.nextSequence() <= Logon.ONLY_NEW_EVENTS
                    ? event.lastSequence()
                    : Math.min(event.lastSequence(), logon.nextSequence() - 1);
        }
        welcomed = true;
        everWelcomed = true;
        accountId = event.accountId();
        venueTimeNs = event.timeNs();
        sequenceAtLogon = event.lastSequence();
    }

    @Override
    public void onPositionsAsOf(PositionsAsOfDecoder event) {
        positions.start(event);
    }

    @Override
    public void onPosition(PositionDecoder event) {
        positions.add(event);
    }

    @Override
    public void onQueryEnd(QueryEndDecoder event) {
        if (event.question() == Question.POSITIONS) {
            positions.finish();
        }
        questions.answered(event.question());
        venueTimeNs = event.timeNs();
    }

    @Override
    public void onFrameRefused(FrameRefusedDecoder event) {
        fault = event.fault();
        if (!welcomed && fault == FrameFault.NEWER_VERSION) {
            obstacle = "the venue is of an older release of Curb, which refuses this client's schema version "
                    + Frames.VERSION + " (newer-version); upgrade the venue, or use a client of its release";
        }
        if (event.templateId() == QueryEncoder.TEMPLATE_ID) {
            questions.refused();
        }
    }

    @Override
    public void onFeedGap(FeedGapDecoder event) {
        feedSequence = Math.max(feedSequence, event.lastMissed());
        questions.askForBooksAgain();
    }

    @Override
    public void onGoodbye(GoodbyeDecoder event) {
        parting = event.reason();
        endedBy = event.by();
    }

    private void resume(WelcomeDecoder event) {
        if (event.lastSequence() < lastSequence
                || event.feedSequence() < feedSequence
                || event.lostUpTo() != lostUpTo) {
            obstacle = "the venue no longer has events that this session has heard; it has lost the"
                    + " end of its journal, or is another venue";
        } else if (event.inheritedRequestId() != inheritedRequestId) {
            // Our unanswered requests may share numbers with the other program's, and would pass for duplicates.
            obstacle = Partings.explain(Parting.REPLACED, logon);
        } else {
            requests.rewindTo(event.lastRequestId());
            questions.rewind();
            missedUpTo =
                    logon.role() == Role.FEED_READER && event.feedSequence() > feedSequence ? event.feedSequence() : 0;
            return;
        }
        parting = Parting.REPLACED;
    }

    /** Returns whether it is news. */
    private boolean track(DirectBuffer buffer, int at) {
        int templateId = Frames.templateId(buffer, at);
        if (Frames.isFeedEvent(templateId)) {
            feedSequence = Math.max(feedSequence, Frames.sequence(buffer, at));
            return !Frames.isForEveryone(templateId) || trackInstrument(buffer, at, templateId);
        }
        needsAttention = true;
        if (Frames.isReport(templateId)) {
            return trackReport(buffer, at, templateId);
        }
        reader.read(buffer, at, this);
        return templateId != HeartbeatEncoder.TEMPLATE_ID;
    }

    private boolean trackInstrument(DirectBuffer buffer, int at, int templateId) {
        int instrumentId = Frames.instrumentId(buffer, at);
        if (Frames.isListing(templateId)) {
            // Each logon brings the whole directory, in order. Only a stock that has been renamed is then news.
            if (instrumentId <= lastInstrumentId && !isRenaming(buffer, at, templateId)) {
                return false;
            }
            lastInstrumentId = Math.max(lastInstrumentId, instrumentId);
        }
        reader.read(buffer, at, directory);
        reader.read(buffer, at, statuses);
        if (templateId == StatusDecoder.TEMPLATE_ID) {
            tellOfStatus(buffer, at, instrumentId);
            return false;
        }
        return true;
    }

    private boolean isRenaming(DirectBuffer buffer, int at, int templateId) {
        if (templateId != ListedDecoder.TEMPLATE_ID) {
            return false;
        }
        ListedDecoder listed = new ListedDecoder().wrapAndApplyHeader(buffer, at, new MessageHeaderDecoder());
        return !listed.symbol().equals(directory.symbol(listed.instrumentId()));
    }

    /** A series or a strategy is halted with its stock, and hears so itself if its book has been asked for. */
    private void tellOfStatus(DirectBuffer buffer, int at, int instrumentId) {
        long timeNs =
                new FeedHeaderDecoder().wrap(buffer, at + Frames.HEADER_LENGTH).timeNs();
        MessageBuffer news = new MessageBuffer(Frames.MAX_LENGTH);
        if (statuses.isHaltedByAnother(instrumentId)) {
            StatusBoard.write(instrumentId, statuses.of(instrumentId), timeNs, news)
                    .feed()
                    .sequence(Frames.sequence(buffer, at));
        } else {
            tell(buffer, at);
        }
        // A book's snapshot repeats its stock's status, which is then no news.
        if (statuses.hasJustChanged()) {
            questions
                    .books()
                    .filter(book -> statuses.restsOn(book, instrumentId))
                    .forEach(book -> StatusBoard.write(book, statuses.of(book), timeNs, news));
        }
        for (int next = 0; next < news.length(); next += Frames.length(news.buffer(), next)) {
            tell(news.buffer(), next);
        }
    }

    private void tellOfWhatHasCeased() {
        MessageBuffer news = new MessageBuffer(Frames.MAX_LENGTH);
        statuses.finishLogon(venueTimeNs, news);
        for (int at = 0; at < news.length() && parting == null; at += Frames.length(news.buffer(), at)) {
            if (track(news.buffer(), at)) {
                tell(news.buffer(), at);
            }
        }
    }

    private boolean trackReport(DirectBuffer buffer, int at, int templateId) {
        if (Frames.sequence(buffer, at) != lastSequence + 1) {
            // A new line asks for the right one.
            parting = Parting.DISCONNECTED;
            return false;
        }
        lastSequence++;
        if (templateId == EventsArchivedDecoder.TEMPLATE_ID) {
            lastSequence = new EventsArchivedDecoder()
                    .wrapAndApplyHeader(buffer, at, new MessageHeaderDecoder())
                    .lastSequence();
        }
        if (templateId == StrategyDefinedDecoder.TEMPLATE_ID) {
            reader.read(buffer, at, directory);
        }
        long finished = Frames.finishedRequestId(buffer, at);
        lastAnsweredId = finished == 0 ? lastAnsweredId : finished;
        return true;
    }

    private void tellOfGap() {
        MessageBuffer gap = new MessageBuffer(Frames.MAX_LENGTH);
        new FeedGapEncoder()
                .wrap(gap.buffer(), gap.claimMessage(FeedGapEncoder.TEMPLATE_ID, FeedGapEncoder.BLOCK_LENGTH))
                .firstMissed(feedSequence + 1)
                .lastMissed(missedUpTo);
        missedUpTo = 0;
        onFragment(gap.buffer(), 0, gap.length(), null);
    }

    private void tell(DirectBuffer buffer, int at) {
        try {
            reader.read(buffer, at, listener);
        } catch (RuntimeException | AssertionError e) {
            // Aeron would swallow it, and skip the rest of the frame.
            failure = failure == null ? e : failure;
            needsAttention = true;
        }
    }
}
