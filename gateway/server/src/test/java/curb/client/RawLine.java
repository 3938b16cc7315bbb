package curb.client;

import static org.assertj.core.api.Assertions.assertThat;

import curb.notation.Keywords;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.LogonProof;
import curb.protocol.MessageBuffer;
import curb.sbe.ChallengeDecoder;
import curb.sbe.CredentialsEncoder;
import curb.sbe.FrameRefusedDecoder;
import curb.sbe.GoodbyeDecoder;
import curb.sbe.HelloEncoder;
import curb.sbe.WelcomeDecoder;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.agrona.DirectBuffer;

/** A line over real Aeron with no session on it, so that a test can say what the library never would. */
public final class RawLine implements AutoCloseable {
    public final List<String> heard = new ArrayList<>();
    private final Link link;
    private final Line line;
    private final Connection clock;
    private byte[] nonce;

    private RawLine(Link link) {
        this.link = link;
        line = link.open();
        clock = new Connection(link);
        await(line::isReady);
        MessageBuffer hello = new MessageBuffer();
        line.describe(new HelloEncoder()
                .wrap(hello.buffer(), hello.claimMessage(HelloEncoder.TEMPLATE_ID, HelloEncoder.BLOCK_LENGTH)));
        send(hello.buffer(), hello.length());
        await(() -> nonce != null);
    }

    /** Returns once it has been challenged. */
    public static RawLine over(boolean udp, InetSocketAddress address, Path driverFolder) {
        return new RawLine(udp ? AeronLink.udp(List.of(address)) : AeronLink.ipc(driverFolder));
    }

    public MessageBuffer credentials(Logon logon) {
        MessageBuffer frame = new MessageBuffer();
        new CredentialsEncoder()
                .wrap(
                        frame.buffer(),
                        frame.claimMessage(CredentialsEncoder.TEMPLATE_ID, CredentialsEncoder.BLOCK_LENGTH))
                .account(logon.account())
                .role(logon.role())
                .putProof(LogonProof.of(logon.secret(), nonce, logon.account(), logon.role()), 0, LogonProof.LENGTH);
        return frame;
    }

    /** Returns all that has been heard, once that includes a welcome or a goodbye. */
    public List<String> say(DirectBuffer frame, int length) {
        send(frame, length);
        await(() -> heard.stream().anyMatch(word -> !word.startsWith("refused")));
        return heard;
    }

    @Override
    public void close() {
        line.close();
        link.close();
    }

    private void send(DirectBuffer frame, int length) {
        await(() -> line.offer(frame, 0, length));
    }

    private void await(BooleanSupplier condition) {
        BooleanSupplier polling = () -> {
            line.poll((buffer, offset, length, header) -> read(buffer, offset, offset + length));
            return condition.getAsBoolean();
        };
        assertThat(clock.await(polling, Duration.ofSeconds(30))).isTrue();
    }

    private void read(DirectBuffer buffer, int from, int to) {
        for (int at = from; at < to; at += Frames.length(buffer, at)) {
            new EventReader().read(buffer, at, new EventListener() {
                @Override
                public void onChallenge(ChallengeDecoder event) {
                    nonce = new byte[ChallengeDecoder.nonceLength()];
                    event.getNonce(nonce, 0, nonce.length);
                }

                @Override
                public void onWelcome(WelcomeDecoder event) {
                    heard.add("welcome");
                }

                @Override
                public void onFrameRefused(FrameRefusedDecoder event) {
                    heard.add("refused " + Keywords.of(event.fault()));
                }

                @Override
                public void onGoodbye(GoodbyeDecoder event) {
                    heard.add("goodbye " + Keywords.of(event.reason()));
                }
            });
        }
    }
}
