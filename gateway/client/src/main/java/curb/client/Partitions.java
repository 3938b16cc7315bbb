package curb.client;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Directory;
import curb.protocol.EventListener;
import curb.protocol.OrderTicket;
import curb.protocol.Request;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;

/**
 * One member on a venue that is split by underlying: a session with each partition, and their directories as one. A
 * partition that is down holds up no other, and is tried until it is back. One thread uses it, and must poll it.
 */
public final class Partitions implements AutoCloseable {
    /** How long the logon waits for a partition that says nothing, once another has answered. */
    private static final Duration STRAGGLERS = Duration.ofSeconds(3);

    private static final Duration LOGON_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration CATCH_UP_TIMEOUT = Duration.ofMinutes(10);

    private final List<Partition> partitions;
    private final List<Session> sessions;
    private final IdleStrategy idle = new BackoffIdleStrategy(200, 200, 1_000, 1_000_000);

    /** Each has a listener of its own, since identifiers and sequence numbers are for each partition alone. */
    public record Partition(Connection connection, Logon logon, EventListener listener) {}

    /** Where a symbol trades, and what it is called there. */
    public record Listing(int partition, int instrumentId, boolean reversed) {}

    /** An order's identifier, with the partition in which it means something. */
    public record Placed(int partition, long orderId) {}

    private Partitions(List<Partition> partitions) {
        this.partitions = List.copyOf(partitions);
        sessions = partitions.stream()
                .map(each -> each.connection.keepLoggingOn(each.logon, each.listener))
                .toList();
    }

    /**
     * Takes over the connections, and returns once every partition that is up has sent its directory.
     *
     * @throws CurbException if none answers, or one refuses
     */
    public static Partitions logOn(List<Partition> partitions) {
        if (partitions.isEmpty()) {
            throw new CurbException("a venue needs at least one partition");
        }
        Partitions venue = new Partitions(partitions);
        try {
            venue.awaitLogons();
            return venue;
        } catch (RuntimeException e) {
            venue.close();
            throw e;
        }
    }

    public static String name(int partition) {
        return "partition-" + partition;
    }

    public int size() {
        return sessions.size();
    }

    /** For whatever else is to be sent there. It throws unless the partition is up. */
    public Session session(int partition) {
        if (!isUp(partition)) {
            throw new CurbException(trouble(partition));
        }
        return sessions.get(partition);
    }

    public boolean isUp(int partition) {
        return sessions.get(partition).isConnected();
    }

    /** Why a partition is not up. */
    public String trouble(int partition) {
        return name(partition) + " is down: " + sessions.get(partition).trouble();
    }

    /** Throws unless exactly one directory has the symbol. */
    public Listing find(String symbol) {
        Listing found = null;
        for (int partition = 0; partition < size(); partition++) {
            Directory.Entry entry = sessions.get(partition).directory().find(symbol);
            if (entry.instrumentId() == Request.UNLISTED) {
                continue;
            }
            if (found != null) {
                throw new CurbException(
                        Ascii.quote(symbol) + " is in both " + name(found.partition) + " and " + name(partition));
            }
            found = new Listing(partition, entry.instrumentId(), entry.reversed());
        }
        if (found == null) {
            throw new CurbException(Ascii.quote(symbol) + " is listed in no partition"
                    + (absences().isEmpty() ? "" : " that has answered; " + absences()));
        }
        return found;
    }

    /**
     * Fills in the ticket's instrument, and sends it. An order for a partition that is down is refused, since it could
     * be stale by the time that it went. One that was on its way is sent again, as by any session.
     */
    public Placed submit(String symbol, OrderTicket ticket) {
        Listing listing = find(symbol);
        return new Placed(
                listing.partition,
                session(listing.partition).submit(ticket.on(listing.instrumentId, listing.reversed)));
    }

    public long cancel(Placed order) {
        return session(order.partition).cancel(order.orderId);
    }

    public long replace(Placed order, int quantity, long price) {
        return session(order.partition).replace(order.orderId, quantity, price);
    }

    /** Goes to every partition that is up, and then throws if any is not: the orders there are still open. */
    public void cancelAll() {
        IntStream.range(0, size()).filter(this::isUp).forEach(partition -> session(partition)
                .cancelAll());
        if (!absences().isEmpty()) {
            throw new CurbException("not every order is cancelled, for " + absences());
        }
    }

    /** Hands what has arrived to the listeners. Returns 0 if there was nothing to do. */
    public int poll() {
        int work = 0;
        for (int i = 0; i < partitions.size(); i++) {
            work += partitions.get(i).connection.poll();
        }
        return work;
    }

    /** Polls until the condition holds. Returns false if the time runs out first. */
    public boolean await(BooleanSupplier condition, Duration timeout) {
        long deadlineNs = System.nanoTime() + timeout.toNanos();
        idle.reset();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadlineNs > 0) {
                return false;
            }
            idle.idle(poll());
        }
        return true;
    }

    /** Logs off, and closes the connections. */
    @Override
    public void close() {
        CloseHelper.closeAll(partitions.stream().map(Partition::connection).toList());
    }

    private void awaitLogons() {
        BooleanSupplier refused = () -> !sessions.stream().allMatch(Session::isOpen);
        if (!await(() -> refused.getAsBoolean() || sessions.stream().anyMatch(Session::isConnected), LOGON_TIMEOUT)) {
            throw new CurbException(absences());
        }
        await(() -> refused.getAsBoolean() || sessions.stream().allMatch(Session::isConnected), STRAGGLERS);
        sessions.forEach(Session::requireOpen);
        if (!await(
                () -> sessions.stream().allMatch(each -> each.hasCaughtUp() || !each.isConnected()),
                CATCH_UP_TIMEOUT)) {
            throw new CurbException(
                    "the venue did not send earlier events within " + CATCH_UP_TIMEOUT.toSeconds() + " s");
        }
    }

    private String absences() {
        return IntStream.range(0, size())
                .filter(partition -> !isUp(partition))
                .mapToObj(this::trouble)
                .collect(Collectors.joining("; "));
    }
}
