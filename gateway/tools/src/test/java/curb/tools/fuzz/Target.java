package curb.tools.fuzz;

import curb.protocol.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** What {@code .ci/fuzz} can aim Jazzer at. */
enum Target {
    FRAME(Frame::fuzzerTestOneInput, Frame::seeds),
    NOTATION(Notation::fuzzerTestOneInput, Notation::seeds),
    JOURNAL(Journal::fuzzerTestOneInput, Journal::seeds),
    SNAPSHOT(Snapshot::fuzzerTestOneInput, Snapshot::seeds);

    interface Trial {
        void run(byte[] input) throws IOException;
    }

    final Trial trial;
    final Callable<List<byte[]>> seeds;

    Target(Trial trial, Callable<List<byte[]>> seeds) {
        this.trial = trial;
        this.seeds = seeds;
    }

    /** Writes the seeds of a target into a folder. */
    public static void main(String[] args) throws Exception {
        List<byte[]> seeds = valueOf(Ascii.upper(args[0])).seeds.call();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(Path.of(args[1], "seed-" + i), seeds.get(i));
        }
    }
}
