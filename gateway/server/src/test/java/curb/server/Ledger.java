package curb.server;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Session;
import curb.journal.JournalReader;
import curb.protocol.EventListener;
import curb.protocol.Frames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import org.agrona.DirectBuffer;

/** Every event that an account's session has heard, to be held to the journal. */
final class Ledger implements EventListener {
    private final List<String> heard = new ArrayList<>();

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        if (Frames.isReport(Frames.templateId(buffer, offset))) {
            heard.add(hex(buffer, offset));
        }
    }

    /** The session must have logged on from its first event, and have heard its last. */
    void requireSameAs(Path journal, Session session, long requests) {
        List<String> recorded = new ArrayList<>();
        List<Long> executed = new ArrayList<>();
        try (JournalReader reader = new JournalReader(journal)) {
            reader.forEach(unit -> {
                DirectBuffer buffer = unit.buffer();
                if (unit.senderId() == session.accountId()) {
                    executed.add(Frames.requestId(buffer, unit.commandOffset()));
                }
                for (int at = unit.eventsOffset(); at < unit.end(); at += Frames.length(buffer, at)) {
                    if (Frames.isReport(Frames.templateId(buffer, at))
                            && Frames.accountId(buffer, at) == session.accountId()) {
                        recorded.add(hex(buffer, at));
                    }
                }
            });
        }
        assertThat(executed)
                .as("each request, once and in order")
                .isEqualTo(LongStream.rangeClosed(1, requests).boxed().toList());
        assertThat(heard).as("each event, once and in order").isEqualTo(recorded);
    }

    private static String hex(DirectBuffer buffer, int offset) {
        byte[] event = new byte[Frames.length(buffer, offset)];
        buffer.getBytes(offset, event);
        return HexFormat.of().formatHex(event);
    }
}
