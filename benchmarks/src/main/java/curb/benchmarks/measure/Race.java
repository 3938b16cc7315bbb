package curb.benchmarks.measure;

import com.sun.management.ThreadMXBean;
import curb.tools.Json;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import picocli.CommandLine.Option;

/** Has contenders take turns, so that whatever slows the machine slows them all. It holds every benchmark's options. */
public final class Race {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long COMPILING_NS = TimeUnit.SECONDS.toNanos(3);

    @Option(names = "--quick", description = "Fewer laps, and smaller books where time needs it.")
    boolean quick;

    @Option(
            names = "--once",
            description = "One small lap of each, only to check that it works. The figures then mean nothing.")
    boolean once;

    @Option(names = "--json", description = "Print the figures as JSON.")
    boolean json;

    private boolean compiled;

    public boolean isQuick() {
        return quick || once;
    }

    public boolean isOnce() {
        return once;
    }

    /** In the order of the contenders. */
    public List<Timing> run(Contender... contenders) {
        awaitCompiler(contenders);
        int warmUp = once ? 0 : quick ? 20 : 80;
        int laps = once ? 1 : quick ? 11 : 101;
        double[][] nanos = new double[contenders.length][laps];
        double[] bytes = new double[contenders.length];
        for (int lap = -warmUp; lap < laps; lap++) {
            for (int i = 0; i < contenders.length; i++) {
                contenders[i].prepare();
                long startBytes = THREADS.getCurrentThreadAllocatedBytes();
                long startNs = System.nanoTime();
                double commands = contenders[i].lap();
                long elapsedNs = System.nanoTime() - startNs;
                long allocated = THREADS.getCurrentThreadAllocatedBytes() - startBytes;
                if (lap >= 0) {
                    nanos[i][lap] = elapsedNs / commands;
                    bytes[i] += allocated / commands / laps;
                }
            }
        }
        List<Timing> timings = new ArrayList<>();
        for (int i = 0; i < contenders.length; i++) {
            Arrays.sort(nanos[i]);
            timings.add(new Timing(
                    contenders[i].name(), nanos[i][laps / 2], nanos[i][laps / 4], nanos[i][3 * laps / 4], bytes[i]));
        }
        return timings;
    }

    /** Reports how much longer the second takes than the first. */
    public void compare(String key, Contender base, Contender loaded, Json figures) {
        List<Timing> timings = run(base, loaded);
        double ratio = timings.get(1).medianNs() / timings.get(0).medianNs();
        timings.forEach(this::say);
        say("  the second takes " + ratio(ratio) + " times as long");
        figures.put(key, ratio, 2)
                .put(
                        key + "Raw",
                        new Json()
                                .put("base", timings.get(0).json())
                                .put("loaded", timings.get(1).json()));
    }

    /** With {@code --json} the text goes to standard error. */
    public void say(Object line) {
        (json ? System.err : System.out).println(line);
    }

    public void finish(Json figures) {
        if (json) {
            System.out.println(figures);
        }
    }

    public static String ratio(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** Says the figure, and puts it with the raw ones. */
    public void report(Json raw, String key, Samples samples) {
        say(samples);
        raw.put(key, samples.json());
    }

    public void report(Json figures, String key, double ratio, String meaning) {
        say(key + " " + ratio(ratio) + ": " + meaning);
        figures.put(key, ratio, 2);
    }

    /** For what is too slow to have laps. */
    public int rounds() {
        return once ? 1 : quick ? 3 : 5;
    }

    public static double millis(Runnable work) {
        long startNs = System.nanoTime();
        work.run();
        return (System.nanoTime() - startNs) / 1e6;
    }

    /** Once for warm-up, and then once for each round. */
    public Samples sample(String name, DoubleSupplier millis) {
        Samples samples = new Samples(name, "ms");
        new Samples("warm-up", "ms").add(millis.getAsDouble());
        for (int round = 0; round < rounds(); round++) {
            samples.add(millis.getAsDouble());
        }
        return samples;
    }

    /** A quick warm-up would end while the first race's code is still being compiled. */
    private void awaitCompiler(Contender... contenders) {
        long endNs = System.nanoTime() + COMPILING_NS;
        while (quick && !once && !compiled && System.nanoTime() - endNs < 0) {
            for (Contender contender : contenders) {
                contender.prepare();
                contender.lap();
            }
        }
        compiled = true;
    }
}
