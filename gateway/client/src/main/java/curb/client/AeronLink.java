package curb.client;

import curb.protocol.Ascii;
import curb.protocol.CurbException;
import io.aeron.exceptions.AeronException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.agrona.concurrent.BackoffIdleStrategy;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** The way to a venue over Aeron. It attaches afresh whenever its media driver has gone. */
final class AeronLink implements Link {
    private static final long CHECK_INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(50);

    private final String name;
    private final List<InetSocketAddress> remotes;
    private final Supplier<@Nullable Attachment> attach;
    private final IdleStrategy idle = new BackoffIdleStrategy(200, 200, 1_000, 1_000_000);
    private Attachment attachment;
    private long checkedNs = System.nanoTime();

    /** Where every session tries next. It moves on when a line to there ends, so that they all find the same leader. */
    private int favourite;

    private AeronLink(String name, List<InetSocketAddress> remotes, Supplier<@Nullable Attachment> attach) {
        this.name = name;
        this.remotes = remotes;
        this.attach = attach;
        Attachment first = attach.get();
        if (first == null) {
            throw new CurbException("the venue is not running; start it with 'curb serve'");
        }
        attachment = first;
    }

    static Link ipc(Path driverFolder) {
        return new AeronLink("on this machine", List.of(), () -> Attachment.toVenue(driverFolder));
    }

    static Link udp(List<InetSocketAddress> addresses) {
        if (addresses.isEmpty()) {
            throw new CurbException("a venue needs at least one address");
        }
        StringJoiner name = new StringJoiner(", ", "at ", "");
        for (InetSocketAddress address : addresses) {
            if (address.isUnresolved()) {
                throw new CurbException("there is no host named " + Ascii.quote(address.getHostString()));
            }
            name.add(address.getHostString() + ":" + address.getPort());
        }
        return new AeronLink(name.toString(), List.copyOf(addresses), Attachment::withOwnDriver);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int addresses() {
        return Math.max(1, remotes.size());
    }

    @Override
    public @Nullable Line open() {
        attachment.checkDriver();
        if (attachment.isBroken()) {
            Attachment fresh = attach.get();
            if (fresh == null) {
                return null;
            }
            attachment.close();
            attachment = fresh;
        }
        try {
            int tried = favourite;
            return new AeronLine(attachment, remotes.isEmpty() ? null : remotes.get(tried), () -> {
                favourite = favourite == tried ? (tried + 1) % addresses() : favourite;
            });
        } catch (AeronException e) {
            return null;
        }
    }

    @Override
    public void suspect() {
        if (System.nanoTime() - checkedNs > CHECK_INTERVAL_NS) {
            checkedNs = System.nanoTime();
            attachment.checkDriver();
        }
    }

    @Override
    public int doWork(long nowNs) {
        return attachment.doWork(nowNs);
    }

    @Override
    public void idle(int work) {
        idle.idle(work);
    }

    @Override
    public long nanoTime() {
        return System.nanoTime();
    }

    @Override
    public void close() {
        attachment.close();
    }
}
