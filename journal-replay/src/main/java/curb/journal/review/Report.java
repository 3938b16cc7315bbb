package curb.journal.review;

import curb.journal.Unit;
import curb.matcher.BookView;
import curb.notation.Times;
import curb.protocol.CurbException;
import curb.protocol.EventListener;
import curb.protocol.EventReader;
import curb.sbe.BookSide;
import curb.sbe.LegTradeDecoder;
import curb.sbe.QuoteDecoder;
import curb.sbe.TradeDecoder;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** One symbol over a window, as a page that needs nothing else: a chart, the book at the cursor, and the events. */
public final class Report {
    /** What a browser can be trusted to hold. */
    public static final int MOST_LINES = 5_000_000;

    private final Review review;
    private final Window window;
    private final int instrumentId;
    private final String symbol;
    private final Set<Long> busted;
    private final @Nullable ErroneousTrades judge;
    private final ShownDepth depth;
    private final EventReader events = new EventReader();
    private final Ticker ticker = new Ticker();
    private final Set<Long> erroneous = new HashSet<>();
    private final List<ReportSteps.Print> prints = new ArrayList<>();
    private Market market = Market.EMPTY;
    private boolean halted;
    private long lastNs;

    /** The question names the one symbol, and may give its reference or trigger price. */
    public Report(Review review, Window asked, ErroneousTrades.Question question) {
        this.review = review;
        window = asked.asItStands(review);
        window.requireSomethingIn(review);
        Names names = Symbols.lookUp(review, question.symbols());
        instrumentId = names.instrumentId(question.symbols().get(0));
        symbol = names.symbol(instrumentId);
        boolean isStock = names.directory().multiplier(instrumentId) == 1;
        boolean priced =
                !question.references().isEmpty() || !question.triggers().isEmpty();
        judge = isStock || priced ? new ErroneousTrades(review, window, question) : null;
        busted = judge != null ? judge.busted() : new Past(review).bustsFrom(window.firstUnit());
        depth = new ShownDepth(instrumentId);
    }

    /** Returns the number of lines, commands and events, that the page lists. */
    public long write(Writer out) {
        ReportPage page = new ReportPage(out, symbol);
        ReportSteps steps = new ReportSteps(page);
        if (judge != null) {
            judge.stocks().forEach(StockUnderReview::fallBackOnFirstSale);
        }
        Rewind rewind = new Rewind(review, window.firstUnit() - 1);
        BookView book = rewind.matcher().bookView();
        if (rewind.lastUnit() != window.firstUnit() - 1) {
            throw new CurbException("the book cannot be rebuilt as far as the window");
        }
        if (book.isListed(instrumentId)) {
            rewind.describe(instrumentId, ticker);
            step(steps, book, rewind.lastUnit(), window.startNs(review));
        }
        Transcript transcript =
                new Transcript(Names.at(review, window.firstUnit()), new Filter(Set.of(), Set.of(symbol), Set.of()));
        review.forEach(window, unit -> {
            rewind.apply(unit);
            read(unit, transcript, steps);
            if (book.isListed(instrumentId) && (steps.hasLinesWaiting() || halted != book.isHalted(instrumentId))) {
                step(steps, book, unit.number(), unit.timeNs());
            }
        });
        if (steps.steps() == 0) {
            throw new CurbException("the window is empty: it ends before " + symbol + " was listed");
        }
        steps.finish();
        long endNs = review.isDamaged()
                ? lastNs
                : Math.min(window.endNs(review), review.extent().lastNs());
        page.finish(facts(steps, endNs), notes(steps, endNs));
        return steps.lines();
    }

    private void read(Unit unit, Transcript transcript, ReportSteps steps) {
        lastNs = unit.timeNs();
        if (judge != null) {
            erroneous.clear();
            judge.read(unit, finding -> erroneous.add(finding.tradeId()));
        }
        events.readAll(unit.buffer(), unit.eventsOffset(), unit.end(), ticker);
        // The book stands for the depth's own events.
        transcript.read(unit, entry -> {
            if (!entry.kind().equals("depth")) {
                steps.line((entry.isCommand() ? "" : " ")
                        + entry.line()
                        + (entry.person().isEmpty() ? "" : "  # by " + entry.person()));
            }
        });
        if (steps.lines() > MOST_LINES) {
            throw new CurbException("a report holds at most 5,000,000 lines, and the window has more by "
                    + Times.format(unit.timeNs()) + "; narrow it with --from and --to");
        }
    }

    private void step(ReportSteps steps, BookView book, long unit, long timeNs) {
        halted = book.isHalted(instrumentId);
        List<Map<Long, Long>> ladders = new ArrayList<>();
        for (BookSide side : List.of(BookSide.BID, BookSide.ASK)) {
            ladders.add(depth.best(side, ReportSteps.PRICES));
            ladders.add(book.rankedSizes(instrumentId, side, ReportSteps.PRICES));
        }
        steps.step(unit, timeNs, halted, market, ladders, prints);
        prints.clear();
    }

    private Map<String, Object> facts(ReportSteps steps, long endNs) {
        long secondNs = TimeUnit.SECONDS.toNanos(1);
        return new TreeMap<>(Map.of(
                "second",
                steps.firstNs() / secondNs,
                "start",
                steps.firstNs() % secondNs,
                "length",
                Math.max(0, endNs - steps.firstNs()),
                "depth",
                ReportSteps.PRICES));
    }

    private List<String> notes(ReportSteps steps, long endNs) {
        List<String> notes = new ArrayList<>();
        notes.add(
                Times.format(steps.firstNs()) + " to " + Times.format(Math.max(endNs, steps.firstNs())) + ", New York");
        if (judge != null) {
            judge.stocks().forEach(stock -> notes.add(stock.summary()));
        }
        String damage = review.damage();
        if (damage != null) {
            notes.add("The report may stop short: " + damage);
        }
        return notes;
    }

    private final class Ticker implements EventListener {
        private final EventReader depthEvents = new EventReader();

        @Override
        public void onMessage(DirectBuffer buffer, int offset) {
            depthEvents.read(buffer, offset, depth);
        }

        @Override
        public void onQuote(QuoteDecoder event) {
            if (event.instrumentId() == instrumentId) {
                market = Market.of(event);
            }
        }

        @Override
        public void onTrade(TradeDecoder event) {
            print(event.instrumentId(), event.tradeId(), event.price(), event.quantity());
        }

        @Override
        public void onLegTrade(LegTradeDecoder event) {
            print(event.instrumentId(), event.tradeId(), event.price(), event.quantity());
        }

        private void print(int in, long tradeId, long price, int quantity) {
            if (in == instrumentId) {
                int marks = (erroneous.contains(tradeId) ? ReportSteps.ERRONEOUS : 0)
                        | (busted.contains(tradeId) ? ReportSteps.BUSTED : 0);
                prints.add(new ReportSteps.Print(tradeId, price, quantity, marks));
            }
        }
    }
}
