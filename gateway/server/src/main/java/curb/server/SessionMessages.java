package curb.server;

import curb.protocol.MessageBuffer;
import curb.sbe.ChallengeEncoder;
import curb.sbe.FrameFault;
import curb.sbe.FrameRefusedEncoder;
import curb.sbe.GoodbyeEncoder;
import curb.sbe.Parting;
import curb.sbe.QueryEndEncoder;
import curb.sbe.Question;
import curb.sbe.VenueSilentEncoder;
import curb.sbe.WelcomeEncoder;

/** Encodes what the venue says to a client outside the journal. Each method appends one message. */
final class SessionMessages {
    private final MessageBuffer out;
    private final FrameRefusedEncoder frameRefused = new FrameRefusedEncoder();
    private final QueryEndEncoder queryEnd = new QueryEndEncoder();

    SessionMessages(MessageBuffer out) {
        this.out = out;
    }

    void challenge(byte[] nonce) {
        new ChallengeEncoder()
                .wrap(out.buffer(), out.claimMessage(ChallengeEncoder.TEMPLATE_ID, ChallengeEncoder.BLOCK_LENGTH))
                .putNonce(nonce, 0, nonce.length);
    }

    void welcome(int accountId, long lastSequence, long lastRequestId, long feedSequence, long timeNs) {
        new WelcomeEncoder()
                .wrap(out.buffer(), out.claimMessage(WelcomeEncoder.TEMPLATE_ID, WelcomeEncoder.BLOCK_LENGTH))
                .accountId(accountId)
                .lastSequence(lastSequence)
                .lastRequestId(lastRequestId)
                .feedSequence(feedSequence)
                .timeNs(timeNs);
    }

    void goodbye(Parting reason) {
        new GoodbyeEncoder()
                .wrap(out.buffer(), out.claimMessage(GoodbyeEncoder.TEMPLATE_ID, GoodbyeEncoder.BLOCK_LENGTH))
                .reason(reason);
    }

    void frameRefused(int templateId, FrameFault fault) {
        frameRefused
                .wrap(out.buffer(), out.claimMessage(FrameRefusedEncoder.TEMPLATE_ID, FrameRefusedEncoder.BLOCK_LENGTH))
                .templateId(templateId)
                .fault(fault);
    }

    void queryEnd(Question question, long feedSequence, long timeNs, long refusedFrames) {
        queryEnd.wrap(out.buffer(), out.claimMessage(QueryEndEncoder.TEMPLATE_ID, QueryEndEncoder.BLOCK_LENGTH))
                .question(question)
                .feedSequence(feedSequence)
                .timeNs(timeNs)
                .refusedFrames(refusedFrames);
    }

    void venueSilent(String venue, long silentNs) {
        new VenueSilentEncoder()
                .wrap(out.buffer(), out.claimMessage(VenueSilentEncoder.TEMPLATE_ID, VenueSilentEncoder.BLOCK_LENGTH))
                .venue(venue)
                .silentNs(silentNs);
    }
}
