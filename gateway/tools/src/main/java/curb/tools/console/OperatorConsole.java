package curb.tools.console;

import curb.client.Connection;
import curb.client.Session;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.EventPrinter;
import curb.notation.Times;
import curb.notation.Words;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.Frames;
import curb.protocol.Request;
import curb.sbe.QueryEndDecoder;
import curb.sbe.Question;
import curb.sbe.RefusedDecoder;
import curb.sbe.Role;
import curb.sbe.WelcomeDecoder;
import curb.tools.Access;
import curb.venue.Venue;
import java.io.PrintWriter;
import org.agrona.DirectBuffer;

/** Gives one operator line to a running venue, or shows what needs the operator's attention. */
public final class OperatorConsole implements EventListener {
    private final Blotter blotter = Blotter.recent();
    private final EventPrinter printer = new EventPrinter(blotter);
    private final PrintWriter out;
    private final Session session;
    private boolean loggedOn;
    private boolean refused;
    private int printed;
    private long refusedFrames;

    public OperatorConsole(Venue venue, Connection connection, PrintWriter out) {
        this.out = out;
        session = connection.logOn(Access.staff(venue, Role.OPERATOR), this);
    }

    /** Returns false if the venue refused it. */
    public boolean give(String line) {
        Words words = new Words(line);
        if (words.takeMember() != null) {
            throw new CurbException("that is a member's line; give it with 'curb client'");
        }
        Request command = new CommandParser(blotter).operatorLine(words, session.venueTimeNs());
        if (Frames.isVenueCommand(command.templateId())) {
            throw new CurbException("only the venue itself gives that command");
        }
        session.call(command);
        if (printed == 0) {
            out.println("done");
        }
        return !refused;
    }

    public void status() {
        session.ask(Question.BARRIER, 0);
        out.println("time " + Times.format(session.venueTimeNs()));
        out.println("instruments " + session.directory().symbols().size());
        out.println("refused frames " + refusedFrames);
        session.ask(Question.SILENCES, 0);
        routes();
    }

    /** Each route that no venue has answered. */
    public void routes() {
        printed = 0;
        session.ask(Question.ROUTES, 0);
        out.println("unanswered routes " + printed);
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        String line = printer.format(buffer, offset);
        if (line != null && loggedOn) {
            out.println(line);
            printed++;
        }
    }

    @Override
    public void onWelcome(WelcomeDecoder event) {
        loggedOn = true;
    }

    @Override
    public void onRefused(RefusedDecoder event) {
        refused = true;
    }

    @Override
    public void onQueryEnd(QueryEndDecoder event) {
        refusedFrames = event.refusedFrames();
    }
}
