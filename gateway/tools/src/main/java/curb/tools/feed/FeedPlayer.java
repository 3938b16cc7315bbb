package curb.tools.feed;

import curb.client.Connection;
import curb.client.Session;
import curb.notation.Dates;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.protocol.Request;
import curb.sbe.Role;
import curb.tools.Access;
import curb.tools.Progress;
import curb.tools.User;
import curb.tools.data.TaqFile;
import curb.venue.Venue;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.agrona.CloseHelper;

/** Plays TAQ files, merged by time, as the market feed. A bad row is counted, and the feed goes on. */
public final class FeedPlayer implements AutoCloseable {
    private static final long ENDED = Long.MAX_VALUE;
    private static final int WINDOW = 4096;
    private static final Duration GLANCE = Duration.ofMillis(100);

    private final List<TaqFile> files = new ArrayList<>();
    private final long[] nextTimesNs;
    private final Request request = new Request();
    private final FeedTally tally;
    private final User user;

    public FeedPlayer(List<Path> paths, User user) {
        this(paths, Dates.Order.UNKNOWN, user);
    }

    /** Opens the files, and so finds a missing one or a bad header before anything is sent. */
    public FeedPlayer(List<Path> paths, Dates.Order dates, User user) {
        this.user = user;
        tally = new FeedTally(paths, user);
        nextTimesNs = new long[paths.size()];
        try {
            for (Path path : paths) {
                files.add(new TaqFile(path, dates));
            }
        } catch (CurbException e) {
            CloseHelper.quietCloseAll(files);
            throw e;
        }
    }

    /**
     * Plays to the end, or until the user stops it.
     *
     * @param speed 1 for the file's own pace, 60 for a minute each second, and 0 for flat out
     * @param list whether to list the stocks that the venue lacks
     */
    public FeedTally play(Venue venue, Connection connection, double speed, boolean list) {
        Session session = connection.logOn(Access.staff(venue, Role.MARKET_FEED), tally);
        for (int file = 0; file < files.size(); file++) {
            advance(file);
        }
        Progress progress = new Progress(user);
        long firstRowNs = nextTimesNs[earliest()];
        long startNs = System.nanoTime();
        long firstId = session.lastRequestId() + 1;
        for (int file = earliest();
                nextTimesNs[file] != ENDED && !user.wantsToStop().getAsBoolean();
                file = earliest()) {
            if (progress.isDue()) {
                progress.report(tally + "; at " + Times.format(nextTimesNs[file]) + ", "
                        + Math.round(100 * files.get(file).progress()) + "%");
            }
            double earlyNs = speed == 0 ? 0 : (nextTimesNs[file] - firstRowNs) / speed - (System.nanoTime() - startNs);
            if (earlyNs > 0) {
                session.requireOpen();
                connection.await(() -> false, Duration.ofNanos((long) Math.min(earlyNs, (double) GLANCE.toNanos())));
                continue;
            }
            if (encode(
                    file,
                    symbol -> list
                            ? Access.list(venue, connection, session, symbol)
                            : session.directory().instrumentId(symbol))) {
                tally.sending(file, files.get(file));
                long requestId = session.send(request);
                connection.poll();
                if (requestId - WINDOW >= firstId && requestId % WINDOW == 0) {
                    session.awaitAnswer(requestId - WINDOW);
                }
            }
            advance(file);
        }
        if (tally.sent() > 0) {
            session.awaitAnswer(session.lastRequestId());
        }
        return tally;
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(files);
    }

    private boolean encode(int file, ToIntFunction<String> instrumentIds) {
        TaqFile row = files.get(file);
        try {
            if (row.isVoid()) {
                return false;
            }
            row.encode(request, instrumentIds.applyAsInt(row.symbol())).at(nextTimesNs[file]);
            return true;
        } catch (CurbException e) {
            tally.cannotRead(e);
            return false;
        }
    }

    private void advance(int file) {
        nextTimesNs[file] = ENDED;
        while (nextTimesNs[file] == ENDED && files.get(file).next()) {
            try {
                nextTimesNs[file] = files.get(file).timeNs();
            } catch (CurbException e) {
                tally.cannotRead(e);
            }
        }
    }

    private int earliest() {
        int earliest = 0;
        for (int file = 1; file < nextTimesNs.length; file++) {
            earliest = nextTimesNs[file] < nextTimesNs[earliest] ? file : earliest;
        }
        return earliest;
    }
}
