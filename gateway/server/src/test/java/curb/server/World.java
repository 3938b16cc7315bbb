package curb.server;

import curb.client.Cable;
import curb.client.Connection;
import curb.client.Logon;
import curb.client.SimulatedLink;
import curb.journal.recovery.JournaledMatcher;
import curb.protocol.Roles;
import curb.sbe.Role;
import curb.server.agents.Pipeline;
import curb.server.agents.Threading;
import curb.server.sequencer.LocalSequencer;
import curb.server.storage.Storage;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The real gateway and journal with no threads and no sockets. A seed decides which agent runs next, and what breaks.
 */
final class World implements AutoCloseable {
    final Venue venue;
    final List<String> notices = new ArrayList<>();
    Gateway gateway;

    /** Of the next start. */
    Pipeline pipeline = Pipeline.REPLICATED;

    /** How long the matcher has worked, in all. The clock moves on by as much. */
    LongSupplier workNs = () -> 0;

    private final SplittableRandom random;
    private final Wreckage wreckage;
    private final List<Cable> cables = new ArrayList<>();
    private LocalSequencer sequencer;
    private long nowNs;
    private long synced;
    private long published;

    /** The settings are added to the {@code curb.toml} of a venue with members A and B, and the stock ABC. */
    World(Path folder, SplittableRandom random, String settings) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("curb.toml"), """
            hours = "always"
            stocks = ["ABC"]
            clock = {kind = "scripted", start = "2026-01-05 10:00:00"}
            server.orders = 16
            %s
            [members.A]
            [members.B]
            """.formatted(settings));
        venue = Venue.open(folder);
        this.random = random;
        wreckage = new Wreckage(venue.journal(), random);
        start();
    }

    Connection connect() {
        return connect(cable -> {});
    }

    Connection connect(Consumer<Cable> prepare) {
        Supplier<Cable> dial = () -> {
            Cable cable = dial("");
            if (cable != null) {
                prepare.accept(cable);
            }
            return cable;
        };
        return SimulatedLink.connect(dial, this::nowNs, this::step);
    }

    Cable dial(String host) {
        if (gateway == null) {
            return null;
        }
        Cable cable = new Cable();
        cables.add(cable);
        gateway.ingress.accept(new CablePeer(cable, host), nowNs());
        return cable;
    }

    Logon staff(Role role) {
        return new Logon(Roles.account(role), role, venue.secrets().ofStaff(role), Logon.ONLY_NEW_EVENTS);
    }

    Logon member(String name) {
        return Logon.member(name, venue.secrets().ofMember(name));
    }

    long nowNs() {
        return nowNs + workNs.getAsLong();
    }

    void step() {
        nowNs += random.nextInt(2_000_000);
        if (gateway == null) {
            return;
        }
        switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> gateway.ingress.doWork();
            case 4, 5, 6, 7 -> sequencer.doWork();
            case 8, 9, 10, 11 -> {
                gateway.egress.doWork();
                published = matcher().lastUnit();
            }
            case 12 -> gateway.resender.doWork();
            case 13 -> gateway.storage.snapshotter().writer().doWork();
            case 14 -> gateway.enrolment.doWork();
            default -> sync();
        }
        noteSync();
    }

    void pass(Duration time) {
        for (long endNs = nowNs + time.toNanos(); nowNs < endNs; ) {
            step();
        }
    }

    void cutACable() {
        cables.removeIf(cable -> cable.cut || cable.clientClosed || cable.serverClosed);
        if (!cables.isEmpty()) {
            cables.get(random.nextInt(cables.size())).cut = true;
        }
    }

    void kill() throws IOException {
        long safe = Math.max(published, synced);
        die();
        wreckage.killProcess(safe);
    }

    void cutPower() throws IOException {
        die();
        wreckage.cutPower();
    }

    void stop() {
        gateway.ingress.stop();
        while (gateway.ingress.hasConnections()) {
            step();
        }
        close();
    }

    void start() throws IOException {
        VenueConfig config = venue.config();
        Threading usual = Threading.onOneThread(this::nowNs);
        Threading threading = new Threading(
                usual.rings(), pipeline, this::nowNs, this::nowNs, () -> workNs.getAsLong(), usual.wall());
        gateway = new Gateway(
                venue, config, Storage.recover(venue, config, unit -> {}, notices::add), threading, notices::add);
        sequencer = new LocalSequencer(gateway.sequencerContext, threading.wall());
        matcher().watermarks().sync();
        synced = matcher().lastUnit();
        published = synced;
        wreckage.noteRestart();
    }

    @Override
    public void close() {
        if (gateway != null) {
            gateway.resender.onClose();
            gateway.storage.close(true);
            gateway = null;
        }
    }

    private JournaledMatcher matcher() {
        return gateway.storage.matcher();
    }

    /** As a kill, but with every file as it was. */
    void die() {
        gateway.resender.onClose();
        matcher().abandon();
        gateway = null;
        // Some clients notice at once, having read what was on its way; the others hear only silence.
        for (Cable cable : cables) {
            cable.serverClosed = true;
            cable.cut |= random.nextInt(4) == 0;
        }
        cables.clear();
    }

    private void sync() {
        if (gateway.storage.isSync()) {
            gateway.storage.syncer().doWork();
        }
    }

    private void noteSync() {
        try {
            if (synced != matcher().watermarks().synced()) {
                synced = matcher().watermarks().synced();
                wreckage.noteSync();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
