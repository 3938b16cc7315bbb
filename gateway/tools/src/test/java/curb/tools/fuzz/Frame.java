package curb.tools.fuzz;

import curb.journal.JournalReader;
import curb.matcher.Matcher;
import curb.notation.Blotter;
import curb.notation.CommandPrinter;
import curb.notation.EventPrinter;
import curb.protocol.FrameCheck;
import curb.protocol.Frames;
import curb.protocol.NewYork;
import curb.protocol.Roles;
import curb.sbe.Role;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;

/** Frames from any client: each is refused, or is applied and printed without an exception. */
public final class Frame {
    private static final Path JOURNAL = Specimen.journal();
    private static final UnsafeBuffer STATE = new UnsafeBuffer(Specimen.state(JOURNAL));

    private Frame() {}

    /** Each frame follows a byte for its sender and a byte for its length. */
    public static void fuzzerTestOneInput(byte[] input) {
        Matcher matcher = Matcher.restore(16, STATE, 0, STATE.capacity());
        Blotter blotter = Blotter.recent();
        for (int at = 0; at + 2 <= input.length; at += 2 + (input[at + 1] & 0xFF)) {
            UnsafeBuffer frame = new UnsafeBuffer(
                    Arrays.copyOfRange(input, at + 2, Math.min(input.length, at + 2 + (input[at + 1] & 0xFF))));
            int sender = 1 + (input[at] & 0xFF) % matcher.inspector().accountCount();
            Role role = matcher.inspector().accountName(sender).equals("operator") ? Role.OPERATOR : Role.MEMBER;
            if (FrameCheck.fault(frame, 0, frame.capacity()) != null
                    || !Roles.maySend(role, Frames.templateId(frame, 0))) {
                continue;
            }
            long askedNs = Frames.requestTimeNs(frame, 0);
            matcher.events().clear();
            matcher.apply(askedNs > NewYork.END_OF_TIME_NS ? 0 : askedNs, sender, frame, 0);
            new CommandPrinter(blotter).format(sender, frame, 0);
            EventPrinter printer = new EventPrinter(blotter);
            for (int event = 0;
                    event < matcher.events().length();
                    event += Frames.length(matcher.events().buffer(), event)) {
                printer.format(matcher.events().buffer(), event);
            }
        }
    }

    static List<byte[]> seeds() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        List<byte[]> seeds = new ArrayList<>();
        try (JournalReader reader = new JournalReader(JOURNAL)) {
            reader.forEach(unit -> {
                byte[] seed = new byte[2 + unit.eventsOffset() - unit.commandOffset()];
                unit.buffer().getBytes(unit.commandOffset(), seed, 2, seed.length - 2);
                seed[0] = (byte) (unit.senderId() - 1);
                seed[1] = (byte) (seed.length - 2);
                // A fresh request identifier, so that it is no duplicate.
                seed[2 + Frames.HEADER_LENGTH + 1] = 1;
                seeds.add(seed);
                all.writeBytes(seed);
            });
        }
        seeds.add(all.toByteArray());
        return seeds;
    }
}
