package curb.server;

import static java.util.Objects.requireNonNull;

import curb.protocol.Frames;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.agrona.DirectBuffer;

/** What the agents count, for other threads to read. The matcher's agent writes only its pulse. */
final class Meters {
    /** The upper bounds of the latency histogram's buckets double from a microsecond to about a second. */
    static final int LATENCY_BUCKETS = 21;

    static final long FIRST_BOUND_NS = 1_000;

    private static final int TEMPLATES = 300;
    private static final int BYTE_VALUES = 256;

    /** One thread writes it, so it needs no locked instruction. */
    static final class Count {
        private final AtomicLong value = new AtomicLong();

        void increment() {
            add(1);
        }

        void add(long amount) {
            value.lazySet(value.getPlain() + amount);
        }

        long get() {
            return value.get();
        }
    }

    // Ingress's.
    final Count refusedFrames = new Count();
    final Count refusedLogons = new Count();
    final Count throttles = new Count();
    final Count fullRings = new Count();

    // Egress's.
    final AtomicLongArray events = new AtomicLongArray(TEMPLATES);
    final AtomicLongArray rejections = new AtomicLongArray(BYTE_VALUES);
    final AtomicLongArray sessions = new AtomicLongArray(BYTE_VALUES);
    final AtomicLongArray partings = new AtomicLongArray(BYTE_VALUES);
    final AtomicLongArray latencies = new AtomicLongArray(LATENCY_BUCKETS + 1);
    final Count latencyNs = new Count();
    final Count backPressure = new Count();
    final Count feedGaps = new Count();

    /** Rises for as long as the matcher's thread is turning. */
    final Count pulse = new Count();

    void countEvent(DirectBuffer buffer, int offset, int templateId) {
        add(events, templateId, 1);
        if (templateId == RejectedDecoder.TEMPLATE_ID) {
            add(rejections, buffer.getByte(offset + Frames.HEADER_LENGTH + RejectedDecoder.reasonEncodingOffset()), 1);
        } else if (templateId == RefusedDecoder.TEMPLATE_ID) {
            add(rejections, buffer.getByte(offset + Frames.HEADER_LENGTH + RefusedDecoder.reasonEncodingOffset()), 1);
        }
    }

    void countOpening(ClientSession session) {
        add(sessions, session.role.value(), 1);
    }

    void countClosing(ClientSession session) {
        add(sessions, session.role.value(), -1);
        add(partings, requireNonNull(session.parting()).value(), 1);
    }

    void countLatency(long ns) {
        int doublings = Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, ns - 1) / FIRST_BOUND_NS);
        add(latencies, Math.min(doublings, LATENCY_BUCKETS), 1);
        latencyNs.add(ns);
    }

    private static void add(AtomicLongArray counts, int index, int amount) {
        counts.lazySet(index, counts.getPlain(index) + amount);
    }
}
