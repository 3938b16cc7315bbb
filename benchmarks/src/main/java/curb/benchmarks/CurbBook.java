package curb.benchmarks;

import java.util.function.Consumer;

/** Curb's matcher on a recorded flow: SBE in, and members' events and the public feed out. */
final class CurbBook implements Contender {
    /** Enough that no flow here makes it grow while it is timed. */
    static final int CAPACITY = 16_384;

    private final String name;
    private final Recording flow;
    private final Consumer<Pit> scene;
    private Pit pit = new Pit(1);

    CurbBook(String name, Recording flow, Consumer<Pit> scene) {
        this.name = name;
        this.flow = flow;
        this.scene = scene;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void prepare() {
        pit = new Pit(CAPACITY);
        scene.accept(pit);
    }

    @Override
    public int lap() {
        return flow.play(pit.matcher);
    }
}
