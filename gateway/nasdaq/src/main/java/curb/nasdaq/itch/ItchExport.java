package curb.nasdaq.itch;

import curb.nasdaq.DayClock;
import curb.protocol.Frames;
import curb.protocol.MessageBuffer;
import curb.protocol.NewYork;
import curb.sbe.OrderShownDecoder;
import curb.sbe.TradeDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.agrona.DirectBuffer;

/** Writes one day of a journal's public events as Nasdaq publishes its days: each message after a two-byte length. */
public final class ItchExport {
    private final OutputStream file;
    private final long startNs;
    private final long endNs;
    private final byte[] bytes = new byte[Short.BYTES + Itch.LONGEST];
    private Translator translator = new Translator((message, length) -> {}, 0);
    private boolean started;
    private long messages;

    /** @param dayNs any instant of the day. The events before that day only build the books that it starts with */
    public ItchExport(OutputStream file, long dayNs) {
        this.file = file;
        startNs = DayClock.startOfDay(dayNs);
        endNs = NewYork.midnightAfter(dayNs);
    }

    /** The time of an event that shows an order or a trade, and otherwise 0. */
    public static long tradingTimeNs(DirectBuffer buffer, int offset) {
        int templateId = Frames.templateId(buffer, offset);
        boolean trading = templateId == OrderShownDecoder.TEMPLATE_ID || templateId == TradeDecoder.TEMPLATE_ID;
        return trading ? Translator.timeNs(buffer, offset) : 0;
    }

    /**
     * Takes any event of the journal.
     *
     * @throws UncheckedIOException if the file does not take it
     */
    public void write(DirectBuffer buffer, int offset) {
        if (!Translator.needs(Frames.templateId(buffer, offset)) || Translator.timeNs(buffer, offset) >= endNs) {
            return;
        }
        if (Translator.timeNs(buffer, offset) >= startNs) {
            start(Translator.timeNs(buffer, offset));
        }
        translator.translate(buffer, offset);
    }

    /** Returns how many messages the file has. */
    public long finish() {
        start(startNs);
        translator.endDay();
        return messages;
    }

    /** The stocks that ITCH cannot name, and which the file therefore lacks. */
    public List<String> leftOut() {
        return translator.stocks().stream()
                .filter(stock -> !stock.fits())
                .map(stock -> stock.symbol)
                .toList();
    }

    private void start(long timeNs) {
        if (!started) {
            started = true;
            MessageBuffer overnight = translator.describe(timeNs, false);
            translator = new Translator(this::append, timeNs);
            translator.translate(overnight);
        }
    }

    private void append(DirectBuffer message, int length) {
        bytes[1] = (byte) length;
        message.getBytes(0, bytes, Short.BYTES, length);
        try {
            file.write(bytes, 0, Short.BYTES + length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        messages++;
    }
}
