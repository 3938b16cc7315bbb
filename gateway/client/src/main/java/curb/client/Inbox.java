package curb.client;

import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.sbe.ChallengeDecoder;
import curb.sbe.FrameFault;
import curb.sbe.FrameRefusedDecoder;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.Parting;
import curb.sbe.QueryEndDecoder;
import curb.sbe.StrategyDefinedDecoder;
import curb.sbe.WelcomeDecoder;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import org.agrona.DirectBuffer;
import org.agrona.LangUtil;
import org.jspecify.annotations.Nullable;

/** Reads a session's events, keeps track of where the session stands, and passes each on to the user's listener. */
final class Inbox implements FragmentHandler, EventListener {
    final Directory directory = new Directory();
    byte @Nullable [] nonce;
    boolean welcomed;
    int accountId;
    long venueTimeNs;
    long sequenceAtLogon;
    long lastRequestId;
    long lastSequence;
    long lastAnsweredId;
    long feedSequence;
    long queriesAnswered;

    @Nullable
    FrameFault fault;

    @Nullable
    Parting parting;

    private final EventReader reader = new EventReader();
    private final EventListener listener;
    private final long nextSequence;
    private @Nullable Throwable failure;

    Inbox(EventListener listener, long nextSequence) {
        this.listener = listener;
        this.nextSequence = nextSequence;
    }

    @Override
    public void onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        for (int at = offset; at < offset + length; at += Frames.length(buffer, at)) {
            track(buffer, at);
            try {
                reader.read(buffer, at, listener);
            } catch (RuntimeException | AssertionError e) {
                // Aeron would swallow it, and skip the rest of the frame.
                failure = failure == null ? e : failure;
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
        welcomed = true;
        accountId = event.accountId();
        venueTimeNs = event.timeNs();
        feedSequence = event.feedSequence();
        lastRequestId = event.lastRequestId();
        sequenceAtLogon = event.lastSequence();
        lastSequence =
                nextSequence <= Logon.ONLY_NEW_EVENTS ? sequenceAtLogon : Math.min(sequenceAtLogon, nextSequence - 1);
    }

    @Override
    public void onQueryEnd(QueryEndDecoder event) {
        queriesAnswered++;
        venueTimeNs = event.timeNs();
    }

    @Override
    public void onFrameRefused(FrameRefusedDecoder event) {
        fault = event.fault();
    }

    @Override
    public void onGoodbye(GoodbyeDecoder event) {
        parting = event.reason();
    }

    private void track(DirectBuffer buffer, int at) {
        int templateId = Frames.templateId(buffer, at);
        if (Frames.isListing(templateId) || templateId == StrategyDefinedDecoder.TEMPLATE_ID) {
            reader.read(buffer, at, directory);
        }
        if (Frames.isReport(templateId)) {
            lastSequence = Frames.sequence(buffer, at);
            long finished = Frames.finishedRequestId(buffer, at);
            lastAnsweredId = finished == 0 ? lastAnsweredId : finished;
            return;
        }
        if (Frames.isFeedEvent(templateId)) {
            feedSequence = Math.max(feedSequence, Frames.sequence(buffer, at));
        } else {
            reader.read(buffer, at, this);
        }
    }
}
