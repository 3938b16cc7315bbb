package curb.journal.ledger;

import static java.util.Objects.requireNonNull;

import curb.protocol.Frames;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import org.agrona.collections.Int2ObjectHashMap;

/** All that a {@link Ledger} carries from one unit to the next, and so all that a checkpoint holds. */
final class Accounts {
    final FeeSchedule fees = new FeeSchedule();
    final Int2ObjectHashMap<Instrument> instruments = new Int2ObjectHashMap<>();

    /** By account. The venue's own accounts, such as the router's, are left out. */
    final Int2ObjectHashMap<Member> members = new Int2ObjectHashMap<>();

    // Of the last unit that has been entered whole.
    long unit;
    int checksum;
    long timeNs;

    /** That events are written in. */
    int schemaVersion = Frames.VERSION;

    /** False while {@link Member#orders} can have no use: no series is listed, and every fill gives its side. */
    boolean followsOrders;

    long lastTradeId;
    int busts;
    boolean complete = true;

    /** What {@link #write} starts with, by which a checkpoint is chosen. */
    record Place(long unit, int checksum, long timeNs, long lastTradeId) {
        static Place read(DataInput in) throws IOException {
            return new Place(in.readLong(), in.readInt(), in.readLong(), in.readLong());
        }
    }

    static Accounts read(Place place, DataInput in) throws IOException {
        Accounts accounts = new Accounts();
        accounts.unit = place.unit;
        accounts.checksum = place.checksum;
        accounts.timeNs = place.timeNs;
        accounts.lastTradeId = place.lastTradeId;
        accounts.complete = in.readBoolean();
        accounts.schemaVersion = in.readInt();
        accounts.busts = in.readInt();
        accounts.followsOrders = in.readBoolean();
        accounts.fees.read(in);
        for (int left = in.readInt(); left > 0; left--) {
            Instrument instrument = Instrument.read(in);
            accounts.instruments.put(instrument.id(), instrument);
        }
        for (int left = in.readInt(); left > 0; left--) {
            accounts.members.put(in.readInt(), Member.read(in, id -> requireNonNull(accounts.instruments.get(id))));
        }
        return accounts;
    }

    void write(DataOutput out) throws IOException {
        out.writeLong(unit);
        out.writeInt(checksum);
        out.writeLong(timeNs);
        out.writeLong(lastTradeId);
        out.writeBoolean(complete);
        out.writeInt(schemaVersion);
        out.writeInt(busts);
        out.writeBoolean(followsOrders);
        fees.write(out);
        out.writeInt(instruments.size());
        for (Instrument instrument : instruments.values()) {
            instrument.write(out);
        }
        out.writeInt(members.size());
        for (Map.Entry<Integer, Member> entry : members.entrySet()) {
            out.writeInt(entry.getKey());
            entry.getValue().write(out);
        }
    }
}
