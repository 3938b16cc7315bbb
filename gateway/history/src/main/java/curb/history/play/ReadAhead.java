package curb.history.play;

import curb.history.source.MarketFeed;
import curb.history.source.Sources;
import curb.protocol.CurbException;
import curb.protocol.MessageBuffer;
import curb.protocol.Request;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.agrona.LangUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks and reads the sources on a thread of its own, a few batches ahead of the matcher. Nothing that members do can
 * change a message's commands, so how far ahead it is changes nothing either.
 */
final class ReadAhead implements AutoCloseable {
    private static final int BATCHES = 4;
    private static final int BATCH_BYTES = 200_000;
    /** In place of a command's length. The time of the next message follows it. */
    private static final int END_OF_MESSAGE = -1;

    private static final class Batch {
        final MessageBuffer entries = new MessageBuffer(2 * BATCH_BYTES);
        /** A stock that the reader needs listed after these entries, and waits for. */
        @Nullable
        String listing;
        /** What the reader met after these entries. */
        @Nullable
        Throwable failure;
    }

    private final DirectExchange exchange;
    private final BlockingQueue<Batch> empty = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<Batch> full = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<Integer> listed = new ArrayBlockingQueue<>(1);
    private final Thread thread;

    /** A view of its own, since a batch's fields may share a cache line with those of the one being written. */
    private final UnsafeBuffer entries = new UnsafeBuffer();

    private Batch playing = new Batch();
    private int position;
    private int end;

    /** There must be a message to read. The sources are the other thread's until this is closed. */
    ReadAhead(DirectExchange exchange, Sources sources, long toNs) {
        this.exchange = exchange;
        for (int i = 2; i < BATCHES; i++) {
            empty.add(new Batch());
        }
        long lastRequestId = exchange.lastFeedRequestId();
        thread = new Thread(() -> new Reader(lastRequestId).readAll(sources, toNs), "curb-read-ahead");
        thread.setDaemon(true);
        thread.start();
    }

    /** Gives the matcher one message's commands, and returns the time of the next. */
    long playOne() {
        while (true) {
            while (position == end) {
                nextBatch();
            }
            int length = entries.getInt(position);
            int body = position + Integer.BYTES;
            if (length == END_OF_MESSAGE) {
                position = body + Long.BYTES;
                return entries.getLong(body);
            }
            position = body + length;
            exchange.sendNumbered(entries, body);
        }
    }

    /** Once it returns, the sources are the caller's again. */
    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void nextBatch() {
        if (playing.failure != null) {
            LangUtil.rethrowUnchecked(playing.failure);
        }
        if (playing.listing != null) {
            listed.add(exchange.list(playing.listing));
        }
        playing.listing = null;
        playing.entries.clear();
        empty.add(playing);
        playing = take(full);
        entries.wrap(playing.entries.array());
        position = 0;
        end = playing.entries.length();
    }

    private static <T> T take(BlockingQueue<T> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CurbException("the replay was interrupted", e);
        }
    }

    /** Its own thread makes it, so that no cache line has fields that each thread writes for every message. */
    private final class Reader implements MarketFeed {
        private Batch writing = new Batch();
        private long lastRequestId;

        Reader(long lastRequestId) {
            this.lastRequestId = lastRequestId;
        }

        @Override
        public int list(String symbol) {
            writing.listing = symbol;
            handOver();
            return take(listed);
        }

        @Override
        public void send(Request command) {
            int at = writing.entries.claim(Integer.BYTES);
            writing.entries.buffer().putInt(at, command.length());
            writing.entries.append(command.id(++lastRequestId).buffer(), 0, command.length());
        }

        void readAll(Sources sources, long toNs) {
            sources.playInto(this);
            try {
                for (long nextNs = toNs; nextNs <= toNs; ) {
                    nextNs = sources.play();
                    int at = writing.entries.claim(Integer.BYTES + Long.BYTES);
                    writing.entries.buffer().putInt(at, END_OF_MESSAGE);
                    writing.entries.buffer().putLong(at + Integer.BYTES, nextNs);
                    if (writing.entries.length() >= BATCH_BYTES) {
                        handOver();
                    }
                }
            } catch (RuntimeException | Error e) {
                writing.failure = e;
            }
            full.add(writing);
        }

        private void handOver() {
            Batch filled = writing;
            writing = take(empty);
            full.add(filled);
        }
    }
}
