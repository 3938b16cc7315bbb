package curb.protocol;

import java.io.File;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import java.nio.file.Path;
import java.time.Duration;

/** What a venue and its clients agree on about Aeron. */
public final class Transport {
    public static final int REQUEST_STREAM_ID = 1;
    /** A stream maps three terms, and has half a term in flight at most. */
    public static final int TERM_LENGTH = 1 << 20;
    /** How long either side waits to connect and log on, and a client for any word from the venue. */
    public static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    /** How long either side may stop polling, or stop reading, before the other gives it up. */
    public static final Duration LIVENESS_TIMEOUT = Duration.ofSeconds(10);

    /** Each side of a session sends something at least this often. */
    public static final Duration HEARTBEAT_INTERVAL = Duration.ofMillis(500);

    public static final String IPC_CHANNEL = "aeron:ipc?term-length=" + TERM_LENGTH;

    /** A batch of events then goes in few frames. */
    public static final String IPC_EVENTS_CHANNEL = IPC_CHANNEL + "|mtu=8k";

    private static final long ROOMY = 1L << 30;

    private static final int SOCKET_BUFFER = 2 << 20;

    private Transport() {}

    /**
     * How much a UDP socket should buffer: what is configured, or more if the system allows. Aeron's default overflows
     * before one sender's window is full, since the kernel counts each datagram's overhead, and each loss is a stall.
     */
    public static int socketBuffer(int configured) {
        try (DatagramSocket socket = new DatagramSocket(null)) {
            socket.setReceiveBufferSize(SOCKET_BUFFER);
            return Math.max(configured, Math.min(SOCKET_BUFFER, socket.getReceiveBufferSize()));
        } catch (SocketException e) {
            return configured;
        }
    }

    public static String udpChannel(InetAddress host, int port) {
        String address = host.getHostAddress();
        return "aeron:udp?endpoint=" + (address.contains(":") ? "[" + address + "]" : address) + ":" + port;
    }

    public static String udpPublication(InetAddress host, int port) {
        // System calls bound UDP's throughput, and loopback can carry datagrams that a network would have to fragment.
        return udpChannel(host, port) + "|term-length=" + TERM_LENGTH + (host.isLoopbackAddress() ? "|mtu=8k" : "");
    }

    /** Where media drivers keep their files: shared memory, unless it is missing or as small as a container's. */
    public static Path driverRoot() {
        File sharedMemory = new File("/dev/shm");
        return sharedMemory.canWrite() && sharedMemory.getTotalSpace() >= ROOMY
                ? sharedMemory.toPath()
                : Path.of(System.getProperty("java.io.tmpdir"));
    }
}
