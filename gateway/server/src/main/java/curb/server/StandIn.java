package curb.server;

import curb.sbe.Role;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Reader;
import org.agrona.DirectBuffer;

/** A client as every node of a cluster knows it, from the log alone. Nothing can be read from it or sent to it. */
record StandIn(String host) implements Peer {
    static void describe(ClientSession session, DataOutput out) throws IOException {
        out.writeUTF(session.peer.host());
        out.writeUTF(session.account);
        out.writeShort(session.role.value());
        out.writeBoolean(session.cancelOnDisconnect);
        out.writeUTF(session.person);
        out.writeLong(session.programId);
    }

    static ClientSession session(int slot, DataInput in) throws IOException {
        ClientSession session = new ClientSession(slot, new StandIn(in.readUTF()), 0);
        session.account = in.readUTF();
        session.role = Role.get(in.readShort());
        session.cancelOnDisconnect = in.readBoolean();
        session.person = in.readUTF();
        session.programId = in.readLong();
        return session;
    }

    @Override
    public int poll(Reader reader, int limit) {
        return 0;
    }

    @Override
    public boolean hasHungUp() {
        return false;
    }

    @Override
    public boolean callBack(int streamId, int port) {
        return false;
    }

    @Override
    public boolean isReachable() {
        return false;
    }

    @Override
    public int maxFrameLength() {
        return 0;
    }

    @Override
    public boolean offer(DirectBuffer buffer, int offset, int length) {
        return false;
    }

    @Override
    public boolean tryClose() {
        return true;
    }
}
