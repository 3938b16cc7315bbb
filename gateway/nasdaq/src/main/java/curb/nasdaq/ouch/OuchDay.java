package curb.nasdaq.ouch;

import static java.util.Objects.requireNonNull;

import curb.nasdaq.DayClock;
import curb.nasdaq.DayFile;
import curb.nasdaq.transport.MessageStream;
import curb.protocol.Frames;
import curb.protocol.NewYork;
import curb.protocol.Request;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A member's OUCH session, in both versions. Its file holds all that went into it, in order: the client's messages and
 * the venue's reports. Taking those again after a restart gives the same orders, and the same bytes for the client.
 *
 * <p>What comes from the client is written before anything is made of it known. Reports are written when that next
 * happens, since the venue sends again, in the same order, any that a kill loses.
 */
final class OuchDay implements AutoCloseable {

    // The kinds of record, after the file's header.
    private static final byte MESSAGE = 'M';
    private static final byte REPORT = 'R';
    private static final byte REENTRY = 'N';
    private static final byte LOGON = 'L';
    private static final byte SYSTEM_EVENT = 'S';

    final Orders orders;
    final Requests requests;

    private final DayFile file;
    private final List<Account> accounts;
    private final Reports reports;
    private final long endNs;
    private long lastSequence;
    private long timeNs;
    private long systemEventNs;
    private boolean closed;

    private OuchDay(Path folder, String member, DayFile file, long startNs) {
        this.file = file;
        accounts = Stream.of(Version.values())
                .map(version -> new Account(version, member, new MessageStream(DayClock.sessionName(startNs), folder)))
                .toList();
        orders = new Orders(accounts);
        requests = new Requests(orders);
        reports = new Reports(orders, accounts);
        endNs = NewYork.midnightAfter(startNs);
        announce(startNs, false);
    }

    /** Takes the place of the member's last session. Its first record is to be a {@link #logOn}. */
    static OuchDay begin(Path folder, String member, long startNs) {
        return new OuchDay(folder, member, DayFile.begin(path(folder, member), startNs), startNs);
    }

    /** The member's last session, or null if it has had none. */
    static @Nullable OuchDay resume(Path folder, String member) {
        return DayFile.resume(
                path(folder, member),
                (file, header) -> new OuchDay(folder, member, file, header.getLong()),
                OuchDay::replay);
    }

    Account account(Version version) {
        return accounts.get(version.index);
    }

    String name() {
        return accounts.get(0).stream.session();
    }

    boolean isOverBy(long nowNs) {
        return nowNs >= endNs;
    }

    /** Of the last report that it has taken. */
    long lastSequence() {
        return lastSequence;
    }

    /** The latest that it has heard of. */
    long timeNs() {
        return timeNs;
    }

    /** Acts on the message that {@link #requests} has just read. Returns the command for the venue, if it has one. */
    @Nullable
    Request take(Account account, Circumstances now) {
        int length = account.in.message.capacity();
        ByteBuffer record = file.claim(2 + Circumstances.LENGTH + Short.BYTES + length);
        now.write(record.put(MESSAGE).put((byte) account.version.index));
        account.in.message.getBytes(0, record.putShort((short) length), length);
        file.commit();
        timeNs = Math.max(timeNs, now.timeNs);
        return requests.act(account, now);
    }

    void takeReport(DirectBuffer buffer, int offset) {
        int length = Frames.length(buffer, offset);
        buffer.getBytes(offset, file.claim(1 + length).put(REPORT), length);
        report(buffer, offset);
    }

    Request reenter(Order order, Circumstances now) {
        now.write(file.claim(1 + Circumstances.LENGTH).put(REENTRY));
        file.commit();
        return requests.reenter(order, now);
    }

    /** It has had every report up to this one, so a request that is still unanswered never reached the venue. */
    void logOn(long nowNs, long sequence) {
        file.claim(1 + 2 * Long.BYTES).put(LOGON).putLong(nowNs).putLong(sequence);
        file.commit();
        loggedOn(nowNs, sequence);
    }

    /** The venue closed or opened at that time, which may be no news. */
    void takePhase(long sinceNs, boolean nowClosed) {
        if (nowClosed != closed && sinceNs > systemEventNs) {
            file.claim(2 + Long.BYTES).put(SYSTEM_EVENT).putLong(sinceNs).put((byte) (nowClosed ? 1 : 0));
            file.commit();
            announce(sinceNs, nowClosed);
        }
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(accounts);
        file.close();
    }

    private void replay(ByteBuffer batch) {
        DirectBuffer bytes = new UnsafeBuffer(batch);
        Circumstances then = new Circumstances();
        while (batch.hasRemaining()) {
            switch (batch.get()) {
                case MESSAGE -> {
                    Account account = accounts.get(batch.get());
                    then.read(batch);
                    int length = batch.getShort();
                    account.in.wrap(bytes, batch.position(), length);
                    batch.position(batch.position() + length);
                    requests.read(account);
                    requests.act(account, then);
                }
                case REPORT -> {
                    report(bytes, batch.position());
                    batch.position(batch.position() + Frames.length(bytes, batch.position()));
                }
                case REENTRY -> {
                    then.read(batch);
                    requests.reenter(requireNonNull(orders.dueForReentry()), then);
                }
                case LOGON -> loggedOn(batch.getLong(), batch.getLong());
                case SYSTEM_EVENT -> announce(batch.getLong(), batch.get() != 0);
                default -> throw file.tooNew();
            }
        }
    }

    private void report(DirectBuffer buffer, int offset) {
        lastSequence = Frames.sequence(buffer, offset);
        timeNs = Math.max(timeNs, reports.take(buffer, offset));
    }

    private void loggedOn(long nowNs, long sequence) {
        lastSequence = sequence;
        timeNs = Math.max(timeNs, nowNs);
        orders.abandon(timeNs);
    }

    private void announce(long atNs, boolean nowClosed) {
        closed = nowClosed;
        systemEventNs = atNs;
        timeNs = Math.max(timeNs, atNs);
        for (Account account : accounts) {
            account.out.systemEvent(atNs, closed ? 'E' : 'S');
        }
    }

    private static Path path(Path folder, String member) {
        return folder.resolve(member + ".ouch.day");
    }
}
