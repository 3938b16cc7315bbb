package curb.server.ingress;

import curb.server.agents.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;

/**
 * Which connections ingress reads in a turn: every active one, and the next few of those that are idle. A turn thus
 * stays short however many are idle, and since turns are short, each idle one is soon reached.
 */
final class PollingOrder {
    private static final long IDLE_AFTER_NS = TimeUnit.MILLISECONDS.toNanos(1);

    private static final int FEWEST_LOOKS = 8;
    private static final int LOOKS_WHEN_ALL_IDLE = 32;

    /** After a long turn it looks at more of them, so that an idle session does not wait through many long turns. */
    private static final long NS_A_LOOK = 100;

    private final List<ClientConnection> all;
    private final List<ClientConnection> active = new ArrayList<>(Ring.SLOTS);
    private int lastLook;
    private int first;
    private long lastTurnNs;

    PollingOrder(List<ClientConnection> all) {
        this.all = all;
    }

    /** Reads none of them twice. Returns the sum of what the reader returns. */
    int poll(ToIntFunction<ClientConnection> reader, long nowNs) {
        // When the ring is nearly full, whoever goes first gets all the room, so they take turns at that too.
        first = after(first, active.size());
        if (!active.isEmpty() && hasFallenIdle(active.get(first), nowNs)) {
            remove(active.get(first));
            first = first < active.size() ? first : 0;
        }
        int count = active.size();
        // The idle come first, so that an active session's request goes on to the matcher without waiting for them.
        int work = pollIdle(reader, nowNs);
        for (int i = 0, at = first; i < count; i++, at = after(at, count)) {
            work += reader.applyAsInt(active.get(at));
        }
        return work;
    }

    void remove(ClientConnection client) {
        client.active = false;
        active.remove(client);
    }

    private int pollIdle(ToIntFunction<ClientConnection> reader, long nowNs) {
        int fewest = active.isEmpty() ? LOOKS_WHEN_ALL_IDLE : FEWEST_LOOKS;
        long looks = Math.min(all.size(), Math.max(fewest, (nowNs - lastTurnNs) / NS_A_LOOK));
        lastTurnNs = nowNs;
        int work = 0;
        for (int i = 0; i < looks; i++) {
            lastLook = after(lastLook, all.size());
            ClientConnection client = all.get(lastLook);
            if (!client.active) {
                work += reader.applyAsInt(client);
                if (!hasFallenIdle(client, nowNs)) {
                    client.active = true;
                    active.add(client);
                }
            }
        }
        return work;
    }

    private static boolean hasFallenIdle(ClientConnection client, long nowNs) {
        return nowNs - client.activeNs > IDLE_AFTER_NS;
    }

    private static int after(int index, int size) {
        return index + 1 < size ? index + 1 : 0;
    }
}
