package curb.history.play;

import curb.files.Warnings;
import curb.history.play.OrderFile.Line;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.EventPrinter;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.sbe.RefusedDecoder;
import curb.sbe.RejectedDecoder;
import curb.tools.User;
import java.util.ArrayDeque;
import java.util.Queue;
import org.agrona.DirectBuffer;

/** Sends an order file's lines as their times come, and tells the user of those that the venue turns down. */
public final class ScriptedOrders implements Actor, EventListener, AutoCloseable {
    private final Queue<Line> lines = new ArrayDeque<>();
    private final Blotter blotter = Blotter.complete();
    private final CommandParser parser = new CommandParser(blotter);
    private final EventPrinter printer = new EventPrinter(blotter);
    private final EventReader reader = new EventReader();
    private final Exchange exchange;
    private final long latencyNs;
    private final Warnings warnings;
    private long lineNumber;
    private long nextNs;

    public ScriptedOrders(Inputs inputs, Exchange exchange, User user) {
        this.exchange = exchange;
        latencyNs = inputs.latencyNs();
        OrderFile file = inputs.orders();
        Part part = inputs.part();
        warnings = new Warnings(file.path(), user::tell);
        for (Line line : file.byArrival(latencyNs)) {
            if (line.isMembers() && line.sentNs() < part.fromNs()) {
                warnings.add(line.number(), "left out, as it is before --from");
            } else if (line.arrivalNs(latencyNs) > part.toNs()) {
                warnings.add(line.number(), "left out, as it would arrive after --to");
            } else {
                lines.add(line);
            }
        }
        nextNs = firstArrivalNs();
        if (!lines.isEmpty()) {
            exchange.listen(this);
        }
    }

    @Override
    public long nextNs() {
        return nextNs;
    }

    /** A line is parsed only now, when the orders that it names have their identifiers. */
    @Override
    public void act() {
        Line line = lines.remove();
        lineNumber = line.number();
        nextNs = firstArrivalNs();
        exchange.give(line.account(), line.parse(parser));
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        reader.read(buffer, offset, blotter);
        int templateId = Frames.templateId(buffer, offset);
        if (templateId == RejectedDecoder.TEMPLATE_ID || templateId == RefusedDecoder.TEMPLATE_ID) {
            warnings.add(lineNumber, String.valueOf(printer.format(buffer, offset)));
        }
    }

    @Override
    public void close() {
        warnings.close();
    }

    private long firstArrivalNs() {
        return lines.isEmpty() ? NEVER : lines.element().arrivalNs(latencyNs);
    }
}
