package curb.tools.console;

import static java.util.Objects.requireNonNull;

import curb.client.Connection;
import curb.client.Logon;
import curb.client.Session;
import curb.notation.Blotter;
import curb.notation.BlotterOrder;
import curb.notation.CommandParser;
import curb.notation.EventPrinter;
import curb.notation.Keywords;
import curb.notation.Words;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.protocol.Frames;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.tools.User;
import java.io.InputStream;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** A member's console. It sends each line, waits for its answer, and prints the member's events as they come. */
public final class MemberConsole implements EventListener {
    private static final Duration GLANCE = Duration.ofMillis(20);
    private static final String HELP = """
            buy|sell|short|exempt NAME QTY SYMBOL PRICE|market [FLAG ...]
                day ext gtc ioc fok hidden show=N postonly partial=P iso nocross route routepeg
                slide=once|multi|lock|none stp=newest|oldest|both|decrement
                customer maker firm dna sweep stock=long|short|exempt
            strategy NAME +1 LEG -2 LEG ...
            cross BUYNAME SELLNAME QTY SERIES PRICE [rest]
            replace NAME QTY PRICE    a new total and a new limit
            cancel NAME
            cancel-all [SYMBOL]
            orders                    your open orders
            symbols                   what is listed
            quit                      your orders stay on the book""";

    private final Blotter blotter = Blotter.recent();
    private final EventPrinter printer = new EventPrinter(blotter);
    private final CommandParser parser = new CommandParser(blotter);
    private final EventReader reader = new EventReader();
    private final Logon logon;
    private final User user;
    private @Nullable Consumer<String> screen;
    private @Nullable String typed;
    private boolean connected = true;

    /** With {@code history}, the member's earlier events are printed first. */
    public MemberConsole(Logon logon, boolean history, User user) {
        this.logon = logon;
        this.user = user;
        screen = history ? user.out()::println : null;
    }

    static boolean isFarewell(String line) {
        return Set.of("quit", "exit").contains(new Words(line).peek());
    }

    /** Runs until the input ends. Returns how many lines could not be understood. */
    public int run(Connection connection, InputStream in) {
        // The blotter learns the open orders, and their names, from the events sent again.
        Session session = connection.logOn(logon.from(1), this);
        user.tell("logged on as " + logon.account() + (user.atTerminal() ? "; type help, or quit" : ""));
        int mistakes = 0;
        try (Keyboard keyboard = new Keyboard(user, in, logon.account() + "> ")) {
            screen = keyboard::print;
            blotter.openOrders().forEach(this::showOrder);
            long lineNumber = 0;
            for (String line = nextLine(connection, session, keyboard);
                    line != null && !isFarewell(line);
                    line = nextLine(connection, session, keyboard)) {
                lineNumber++;
                Request command = null;
                try {
                    command = interpret(new Words(line));
                } catch (CurbException e) {
                    mistakes++;
                    complain(lineNumber, e);
                }
                if (command != null) {
                    session.call(command);
                }
            }
        }
        return mistakes;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset) {
        if (screen == null || Frames.isFeedEvent(Frames.templateId(buffer, offset))) {
            reader.read(buffer, offset, blotter);
            return;
        }
        String line = printer.format(buffer, offset);
        if (line != null) {
            show(line);
        }
    }

    private @Nullable String nextLine(Connection connection, Session session, Keyboard keyboard) {
        typed = keyboard.poll();
        while (typed == null && !keyboard.hasEnded() && !user.hasLeft()) {
            session.requireOpen();
            if (connected != session.isConnected()) {
                connected = !connected;
                user.tell(
                        connected
                                ? "logged on again"
                                : "the connection is lost; trying again for "
                                        + logon.patience().toSeconds() + " s");
            }
            connection.await(
                    () -> {
                        typed = keyboard.poll();
                        return typed != null;
                    },
                    GLANCE);
        }
        return user.hasLeft() ? null : typed;
    }

    /** Null if there is nothing to send. */
    private @Nullable Request interpret(Words words) {
        String member = words.takeMember();
        if (member != null && !member.equals(logon.account())) {
            throw new CurbException("this console is " + logon.account() + "'s, and cannot act for " + member);
        }
        if (words.take("help")) {
            HELP.lines().forEach(this::show);
        } else if (words.take("symbols")) {
            show(String.join(" ", blotter.directory().symbols()));
        } else if (words.take("orders")) {
            blotter.openOrders().forEach(this::showOrder);
            show(blotter.openOrders().size() + " open");
        } else if (words.hasNext()) {
            return parser.memberLine(words);
        }
        return null;
    }

    private void showOrder(BlotterOrder order) {
        boolean moved = order.ranked() != order.limit() || order.shown() != order.limit();
        // A name that has been used again means the later order, so the earlier one needs its number.
        boolean renamed = blotter.orderId(order.name()) != order.id();
        show("open " + order.name() + " " + Keywords.of(order.side()) + " " + order.leaves() + " "
                + blotter.directory().symbol(order.instrumentId(), order.isReversed()) + " "
                + (order.limit() == Prices.NONE ? "market" : Prices.format(order.limit()))
                + (moved ? " " + order.prices() : "") + (renamed ? " (call it @" + order.id() + ")" : ""));
    }

    private void complain(long lineNumber, CurbException mistake) {
        if (user.atTerminal()) {
            show(String.valueOf(mistake.getMessage()));
        } else {
            user.tell("stdin:" + lineNumber + ": " + mistake.getMessage());
        }
    }

    private void show(String line) {
        requireNonNull(screen).accept(line);
    }
}
