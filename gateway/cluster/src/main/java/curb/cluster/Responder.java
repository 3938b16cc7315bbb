package curb.cluster;

import curb.protocol.CurbException;
import curb.venue.RollCall;
import curb.venue.Standing;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.function.Supplier;

/** Answers the roll call, on a thread of its own, so that a node which is busy starting is still known to be there. */
final class Responder implements AutoCloseable {
    private final DatagramSocket socket;

    Responder(InetSocketAddress address, Supplier<Standing> standing) {
        try {
            socket = new DatagramSocket(address);
        } catch (SocketException e) {
            throw new CurbException(
                    "cannot listen on " + address.getHostString() + ":" + address.getPort() + ": " + e.getMessage(), e);
        }
        Thread thread = new Thread(
                () -> {
                    while (!socket.isClosed()) {
                        answerOne(standing);
                    }
                },
                "curb-roll-call");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        socket.close();
    }

    /** Returns false if the datagram was lost; whoever asked will ask again. */
    private boolean answerOne(Supplier<Standing> standing) {
        try {
            DatagramPacket asked = new DatagramPacket(new byte[RollCall.LENGTH], RollCall.LENGTH);
            socket.receive(asked);
            DatagramPacket answer = RollCall.answer(asked, standing.get());
            if (answer != null) {
                socket.send(answer);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
