package curb.server;

import curb.journal.store.Watermarks;
import curb.protocol.MessageBuffer;
import curb.server.agents.AgentThreads;
import curb.server.agents.Ring;
import curb.server.agents.Threading;
import curb.server.egress.Egress;
import curb.server.egress.PositionKeeper;
import curb.server.egress.Resender;
import curb.server.ingress.Admission;
import curb.server.ingress.Ingress;
import curb.server.ingress.RefusalLog;
import curb.server.metrics.Costs;
import curb.server.metrics.Meters;
import curb.server.sequencer.SequencerContext;
import curb.server.session.Authenticator;
import curb.server.session.Controls;
import curb.server.session.Enrolment;
import curb.server.session.SessionTable;
import curb.server.storage.Storage;
import curb.venue.Venue;
import curb.venue.VenueConfig;
import java.util.function.Consumer;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.SleepingMillisIdleStrategy;

/**
 * Everything on either side of a sequencer: ingress before it, egress after it, and the storage under it. A single
 * server and a node of a cluster have the same one. It has no state of its own, starts no thread and opens no socket,
 * so a simulator can step it.
 */
final class Gateway {
    final Meters meters = new Meters();
    final Storage storage;
    final Ingress ingress;
    final Egress egress;
    final SequencerContext sequencerContext;

    // Each of these blocks.
    final Resender resender;
    final PositionKeeper positions;
    final Enrolment enrolment;

    Gateway(Venue venue, VenueConfig config, Storage storage, Threading threading, Consumer<String> log) {
        this.storage = storage;
        Ring inbound = threading.rings().get();
        Ring outbound = threading.rings().get();
        SessionTable sessions = new SessionTable();
        Authenticator authenticator =
                new Authenticator(venue.secrets(), config.members().keySet());
        Watermarks journal = storage.matcher().watermarks();
        MessageBuffer units = storage.matcher().units();
        MessageBuffer replies = storage.matcher().inspector().replies();
        Costs costs = new Costs(threading.clock(), threading.cpuClock(), () -> units.length() + replies.length());

        Controls controls = new Controls(config.limits());
        enrolment = new Enrolment(venue, authenticator, controls, log);
        enrolment.catchUp(storage.matcher().inspector());
        positions = new PositionKeeper(venue.journal(), journal, log);
        resender = new Resender(venue.journal(), journal, log);
        Admission admission =
                new Admission(authenticator, controls, config.limits(), new RefusalLog(log, threading.wall()));
        ingress = new Ingress(admission, sessions, storage.disk()::isLow, inbound, meters, costs, threading);
        sequencerContext = new SequencerContext(config, inbound, outbound, storage, enrolment, meters, costs, log);
        egress = new Egress(
                sessions,
                outbound,
                resender,
                positions,
                journal::synced,
                config.limits().backlogBytes(),
                meters,
                threading.clock());
    }

    /**
     * Gives the agents that block their sleeping threads.
     *
     * @param synced whether another thread already keeps the journal on disk
     */
    void startHelpers(AgentThreads threads, boolean synced) {
        threads.start("disk", new SleepingMillisIdleStrategy(5), AgentThreads.ANY_CPU, storage.disk());
        threads.start("resender", new SleepingMillisIdleStrategy(5), AgentThreads.ANY_CPU, resender, enrolment);
        threads.start("positions", new SleepingMillisIdleStrategy(5), AgentThreads.ANY_CPU, positions);
        Agent[] writers = synced
                ? new Agent[] {storage.snapshotter().writer(), storage.upkeep()}
                : new Agent[] {storage.snapshotter().writer(), storage.upkeep(), storage.writeBehind()};
        threads.start("snapshots", new SleepingMillisIdleStrategy(20), AgentThreads.ANY_CPU, writers);
    }
}
