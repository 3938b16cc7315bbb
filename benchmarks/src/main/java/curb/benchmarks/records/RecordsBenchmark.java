package curb.benchmarks.records;

import curb.benchmarks.flows.OneStockMarket;
import curb.benchmarks.measure.Race;
import curb.benchmarks.measure.Samples;
import curb.benchmarks.venue.GrowingJournal;
import curb.journal.ledger.Bookkeeper;
import curb.journal.records.BackgroundPrinter;
import curb.journal.records.Period;
import curb.journal.records.StatementPrinter;
import curb.journal.records.StatementText;
import curb.journal.records.Statements;
import curb.journal.recovery.Verification;
import curb.journal.review.Review;
import curb.journal.review.Window;
import curb.journal.review.story.OrderStory;
import curb.journal.store.DaySnapshots;
import curb.protocol.MessageBuffer;
import curb.protocol.NewYork;
import curb.tools.Json;
import curb.tools.Progress;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.concurrent.Callable;
import org.agrona.collections.MutableLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "records", description = "A statement beside verify, and review of the last day beside the first.")
public final class RecordsBenchmark implements Callable<Integer> {
    private static final LocalDate FIRST_DAY = NewYork.at(OneStockMarket.NOW_NS).toLocalDate();

    @Mixin
    Race race = new Race();

    private final Json figures = new Json();
    private final Json raw = new Json();

    @Override
    public Integer call() {
        int days = race.isQuick() ? 10 : 250;
        int commandsADay = race.isQuick() ? 10_000 : 40_000;
        try (GrowingJournal journal = new GrowingJournal()) {
            journal.matcher().onNewDay(() -> {
                MessageBuffer image = new MessageBuffer();
                journal.matcher().capture("", image);
                new DaySnapshots(journal.folder()).write(image);
            });
            long[] orders = new long[days];
            for (int day = 0; day < days; day++) {
                long nowNs = NewYork.toNanos(FIRST_DAY.plusDays(day), LocalTime.of(10, 0));
                journal.append(commandsADay / 2, nowNs);
                orders[day] = journal.lastPosted();
                journal.append(commandsADay / 2, nowNs);
            }
            statement(journal.folder(), (long) days * commandsADay);
            lastDay(journal.folder(), orders);
        }
        race.finish(figures.put("raw", raw));
        return 0;
    }

    /** Every member's, with a line for each fill, and from the first unit: there is no checkpoint, and no bust. */
    private void statement(Path journal, long commands) {
        MutableLong lines = new MutableLong();
        Samples verify = race.sample(
                "verify of " + Progress.count(commands) + " commands",
                () -> Race.millis(() -> {
                    if (!Verification.of(journal, null, units -> {}).passed()) {
                        throw new IllegalStateException("the journal does not verify");
                    }
                }));
        Samples statement = race.sample(
                "a statement of them",
                () -> Race.millis(() -> {
                    lines.set(0);
                    StatementPrinter text = new BackgroundPrinter(new StatementText(line -> lines.increment()));
                    text.finish(
                            Period.ALL,
                            Statements.read(new Bookkeeper(journal), Period.ALL, text::print)
                                    .all());
                }));
        race.report(
                figures,
                "statement",
                statement.over(verify),
                "a statement of " + Progress.count(lines.get()) + " lines, over verify");
        race.report(raw, "verifyMs", verify);
        race.report(raw, "statementMs", statement);
        raw.put("commands", commands);
    }

    /** In turn, so that neither day has the warmer code. */
    private void lastDay(Path journal, long[] orders) {
        int last = orders.length - 1;
        Samples first = new Samples("an order on day 1", "ms");
        Samples latest = new Samples("an order on day " + orders.length, "ms");
        int rounds = 3 * race.rounds();
        for (int round = -rounds; round < rounds; round++) {
            double firstMs = explain(journal, 0, orders[0]);
            double latestMs = explain(journal, last, orders[last]);
            if (round >= 0) {
                first.add(firstMs);
                latest.add(latestMs);
            }
        }
        race.report(
                figures, "lastDay", latest.over(first), "explaining an order on day " + orders.length + ", over day 1");
        race.report(raw, "firstDayMs", first);
        race.report(raw, "lastDayMs", latest);
        raw.put("days", orders.length);
    }

    /** As {@code curb journal order --from DATE --to DATE} does, which fails unless it finds the order. */
    private static double explain(Path journal, int day, long orderId) {
        String date = FIRST_DAY.plusDays(day).toString();
        return Race.millis(() -> {
            Review review = new Review(journal, units -> {});
            new OrderStory("MAKER", "@" + orderId, line -> {}).tell(review, Window.between(review, date, date));
            review.requireUndamaged();
        });
    }
}
