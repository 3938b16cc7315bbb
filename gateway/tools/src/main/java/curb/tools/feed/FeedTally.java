package curb.tools.feed;

import curb.notation.Keywords;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.sbe.DoneDecoder;
import curb.sbe.Reason;
import curb.sbe.RefusedDecoder;
import curb.sbe.VenueSilentDecoder;
import curb.tools.Json;
import curb.tools.Progress;
import curb.tools.User;
import curb.tools.data.TaqFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.collections.LongArrayQueue;

/** Counts what was sent and what the venue refused, and names the first few rows that went wrong. */
public final class FeedTally implements EventListener {
    private static final int COMPLAINTS_SHOWN = 10;

    private final List<Path> files;
    private final User user;
    /** For each unanswered row, in order: its file's index, and then its line. */
    private final LongArrayQueue unanswered = new LongArrayQueue();

    private long quotes;
    private long sales;
    private long refused;
    private long unreadable;

    FeedTally(List<Path> files, User user) {
        this.files = files;
        this.user = user;
    }

    public long unreadable() {
        return unreadable;
    }

    public Json json() {
        return new Json()
                .put("sent", sent())
                .put("quotes", quotes)
                .put("sales", sales)
                .put("refused", refused)
                .put("unreadable", unreadable);
    }

    @Override
    public String toString() {
        return "sent " + Progress.count(quotes) + " quotes and " + Progress.count(sales) + " sales; "
                + Progress.count(refused) + " refused"
                + (unreadable == 0 ? "" : "; " + Progress.count(unreadable) + " rows could not be read");
    }

    long sent() {
        return quotes + sales;
    }

    void sending(int file, TaqFile row) {
        unanswered.addLong(file);
        unanswered.addLong(row.line());
        quotes += row.holdsQuotes() ? 1 : 0;
        sales += row.holdsQuotes() ? 0 : 1;
    }

    void cannotRead(CurbException cause) {
        unreadable++;
        complain(String.valueOf(cause.getMessage()));
    }

    /** Each row has one answer, this or a refusal. */
    @Override
    public void onDone(DoneDecoder event) {
        unanswered.pollLong();
        unanswered.pollLong();
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        refused++;
        complain(files.get((int) unanswered.pollLong()) + ":" + unanswered.pollLong() + ": refused "
                + Keywords.of(event.reason())
                + (event.reason() == Reason.UNKNOWN_SYMBOL ? "; list the stock, or give --list" : ""));
    }

    @Override
    public void onVenueSilent(VenueSilentDecoder event) {
        user.tell("away venue " + event.venue() + " has been silent for "
                + TimeUnit.NANOSECONDS.toMillis(event.silentNs()) + " ms");
    }

    private void complain(String line) {
        if (refused + unreadable <= COMPLAINTS_SHOWN) {
            user.tell(line);
        } else if (refused + unreadable == COMPLAINTS_SHOWN + 1) {
            user.tell("further bad rows are only counted");
        }
    }
}
