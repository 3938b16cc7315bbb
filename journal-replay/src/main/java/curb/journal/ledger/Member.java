package curb.journal.ledger;

import curb.protocol.records.Position;
import curb.sbe.Capacity;
import curb.sbe.OrderSide;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2ObjectHashMap;

/** A member's holdings, and what its fills will not say of its open orders. */
final class Member {
    record Order(int instrumentId, OrderSide side, Capacity capacity) {}

    final String name;

    /** Those in options, whose fee goes by capacity; and all in schema version 0, whose fills give no side. */
    final Long2ObjectHashMap<Order> orders = new Long2ObjectHashMap<>();

    final Int2ObjectHashMap<Holding> holdings = new Int2ObjectHashMap<>();

    Member(String name) {
        this.name = name;
    }

    static Member read(DataInput in, IntFunction<Instrument> instruments) throws IOException {
        Member member = new Member(in.readUTF());
        for (int left = in.readInt(); left > 0; left--) {
            member.orders.put(
                    in.readLong(),
                    new Order(in.readInt(), OrderSide.get(in.readShort()), Capacity.get(in.readShort())));
        }
        for (int left = in.readInt(); left > 0; left--) {
            int instrumentId = in.readInt();
            member.holdings.put(instrumentId, Holding.read(instruments.apply(instrumentId), in));
        }
        return member;
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(name);
        out.writeInt(orders.size());
        for (Map.Entry<Long, Order> entry : orders.entrySet()) {
            out.writeLong(entry.getKey());
            out.writeInt(entry.getValue().instrumentId());
            out.writeShort(entry.getValue().side().value());
            out.writeShort(entry.getValue().capacity().value());
        }
        out.writeInt(holdings.size());
        for (Map.Entry<Integer, Holding> entry : holdings.entrySet()) {
            out.writeInt(entry.getKey());
            entry.getValue().write(out);
        }
    }

    Holding holding(Instrument instrument) {
        Holding holding = holdings.get(instrument.id());
        if (holding == null) {
            holding = new Holding(instrument);
            holdings.put(instrument.id(), holding);
        }
        return holding;
    }

    /** By symbol. */
    List<Position> positions() {
        return holdings.values().stream()
                .map(holding -> holding.position(name))
                .sorted(Comparator.comparing(Position::symbol).thenComparing(Position::instrumentId))
                .toList();
    }
}
