package curb.tools.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Becomes true when standard input ends, which is how a child learns that its parent has gone, even by SIGKILL. */
public final class EndOfInput implements BooleanSupplier {
    private final CompletableFuture<Long> discarded = CompletableFuture.supplyAsync(EndOfInput::discard, work -> {
        Thread thread = new Thread(work, "curb-stdin");
        thread.setDaemon(true);
        thread.start();
    });

    @Override
    public boolean getAsBoolean() {
        return discarded.isDone();
    }

    private static long discard() {
        try {
            return System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
