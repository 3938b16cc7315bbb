package curb.server;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.notation.Blotter;
import curb.notation.CommandParser;
import curb.notation.EventPrinter;
import curb.notation.Words;
import curb.protocol.EventListener;
import curb.sbe.Role;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;

/** A session that types the notation, and keeps what it hears as lines. */
final class Party implements EventListener {
    static final Duration TIMEOUT = Duration.ofSeconds(30);

    final List<String> heard = new ArrayList<>();
    final Session session;

    private final Blotter blotter = Blotter.complete();
    private final EventPrinter printer = new EventPrinter(blotter);
    private final Connection connection;
    private final Role role;

    Party(Connection connection, Logon logon) {
        this.connection = connection;
        role = logon.role();
        session = connection.logOn(logon, this);
    }

    Party say(String... lines) {
        CommandParser parser = new CommandParser(blotter);
        for (String line : lines) {
            session.call(
                    role == Role.MEMBER
                            ? parser.memberLine(new Words(line))
                            : parser.operatorLine(new Words(line), session.venueTimeNs()));
        }
        return this;
    }

    void awaitLine(String start) {
        assertThat(connection.await(() -> heard.stream().anyMatch(line -> line.startsWith(start)), TIMEOUT))
                .as("'%s' among %s", start, heard)
                .isTrue();
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        String line = printer.format(buffer, offset);
        if (line != null && !line.startsWith("listed")) {
            heard.add(line);
        }
    }
}
