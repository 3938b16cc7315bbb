package curb.tools.scenario;

import curb.journal.review.Market;
import curb.notation.BlotterOrder;
import curb.notation.Keywords;
import curb.notation.QuoteSide;
import curb.notation.Words;
import curb.protocol.Ascii;
import curb.protocol.CurbException;
import curb.protocol.Money;
import curb.protocol.Prices;
import curb.protocol.Request;
import curb.sbe.Reason;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the words after {@code expect}. */
final class Expectations {
    private Expectations() {}

    static Expectation parse(Words words) {
        String first = words.symbol("what is expected");
        Expectation expectation =
                switch (Ascii.lower(first)) {
                    case "trade" -> trade(words);
                    case "route" ->
                        happened(
                                Happening.Kind.ROUTE,
                                Happening.route(
                                        words.next("the order's name"),
                                        Ascii.VENUE.require(words.next("a venue")),
                                        words.quantity(),
                                        words.price()));
                    case "refused" -> refused(reason(words));
                    case "quote" ->
                        market(
                                words.symbol(),
                                "quote",
                                Market::quote,
                                QuoteSide.parse(words.next("a bid")) + " " + QuoteSide.parse(words.next("an offer")));
                    case "nbbo" ->
                        market(words.symbol(), "NBBO", Market::nbbo, priceOrDash(words) + " " + priceOrDash(words));
                    case "auction" -> happened(Happening.Kind.AUCTION, "auction " + words.next("the order's name"));
                    case "leg" -> StrategyExpectations.leg(words);
                    case "net" -> StrategyExpectations.net(words);
                    default -> about(first, words);
                };
        words.end();
        return expectation;
    }

    private static Expectation trade(Words words) {
        String buyer = words.next("the buy order's name");
        String seller = words.next("the sell order's name");
        String text = Happening.trade(buyer, seller, words.quantity(), words.price());
        Expectation traded = happened(Happening.Kind.TRADE, text);
        String value = words.takeValue("value");
        if (value == null) {
            return traded;
        }
        BigDecimal expectedValue = Prices.decimal(value);
        return witness -> {
            String instead = traded.check(witness);
            return instead != null
                    ? instead
                    : witness.happenings().stream()
                            .filter(trade -> trade.text.equals(text) && trade.value.compareTo(expectedValue) != 0)
                            .map(trade -> "it was worth " + Money.format(trade.value))
                            .findFirst()
                            .orElse(null);
        };
    }

    private static Expectation happened(Happening.Kind kind, String text) {
        return happened(kind, text::equals);
    }

    private static Expectation happened(Happening.Kind kind, Predicate<String> matches) {
        return witness -> {
            // Two routes can read the same, and then each needs its own line.
            for (Happening happening : witness.happenings()) {
                if (happening.kind == kind && !happening.expected && matches.test(happening.text)) {
                    happening.expected = true;
                    return null;
                }
            }
            List<String> others = witness.happenings().stream()
                    .filter(happening -> happening.kind == kind && !happening.expected)
                    .map(happening -> happening.text)
                    .limit(5)
                    .toList();
            return others.isEmpty()
                    ? "there was no such " + Keywords.of(kind)
                    : "what happened was: " + String.join("; ", others);
        };
    }

    private static Expectation refused(@Nullable Reason reason) {
        return happened(
                Happening.Kind.REFUSAL, text -> reason == null || text.equals("refused " + Keywords.of(reason)));
    }

    private static Expectation market(String symbol, String what, Function<Market, String> part, String expected) {
        return witness -> {
            int instrumentId = witness.blotter().directory().instrumentId(symbol);
            if (instrumentId == Request.UNLISTED) {
                return Ascii.quote(symbol) + " is not listed";
            }
            String actual = part.apply(witness.market(instrumentId));
            return actual.equals(expected) ? null : "the " + what + " is " + actual;
        };
    }

    private static Expectation about(String name, Words words) {
        String state = words.keyword("open, filled, cancelled, rejected, busted or listed");
        return switch (state) {
            case "open" -> open(name, words);
            case "filled" -> order(name, order -> order.state() == BlotterOrder.State.FILLED);
            case "cancelled" -> ended(name, BlotterOrder.State.CANCELLED, reason(words));
            case "rejected" -> rejected(name, reason(words));
            case "busted" -> busted(Happening.bust(name, words.quantity(), words.price()));
            case "listed" ->
                witness -> witness.blotter().directory().instrumentId(name) == Request.UNLISTED
                        ? "it is not listed"
                        : null;
            case "same-as" -> StrategyExpectations.sameAs(name, words.symbol());
            default ->
                throw new CurbException(Ascii.quote(state)
                        + " cannot be expected; use open, filled, cancelled, rejected, busted or listed");
        };
    }

    private static Expectation busted(String text) {
        return witness -> {
            List<String> busts = witness.busts();
            if (busts.contains(text)) {
                return null;
            }
            return busts.isEmpty() ? "nothing was busted" : "what happened was: " + String.join("; ", busts);
        };
    }

    private static Expectation open(String name, Words words) {
        int leaves = words.quantity();
        Map<String, String> given = words.pairs(List.of("ranked=", "shown="));
        Predicate<Long> ranked = isPrice(given.get("ranked="));
        Predicate<Long> shown = isPrice(given.get("shown="));
        return order(
                name,
                order -> order.state() == BlotterOrder.State.OPEN
                        && order.leaves() == leaves
                        && ranked.test(order.ranked())
                        && shown.test(order.shown()));
    }

    private static Expectation rejected(String name, @Nullable Reason reason) {
        return witness -> {
            if (witness.blotter().order(name) == null && witness.wasListing(name)) {
                return refused(reason).check(witness);
            }
            String instead = ended(name, BlotterOrder.State.REJECTED, reason).check(witness);
            // Even with the wrong reason it is this line's failure, and not an unexpected rejection as well.
            happened(Happening.Kind.REJECTION, text -> text.startsWith(name + " "))
                    .check(witness);
            return instead;
        };
    }

    private static Expectation ended(String name, BlotterOrder.State state, @Nullable Reason reason) {
        return order(name, order -> order.state() == state && (reason == null || order.reason() == reason));
    }

    private static Expectation order(String name, Predicate<BlotterOrder> holds) {
        return witness -> {
            BlotterOrder order = witness.blotter().order(name);
            if (order == null) {
                return "there is no order " + Ascii.quote(name);
            }
            return holds.test(order) ? null : name + " is " + order.status();
        };
    }

    private static Predicate<Long> isPrice(@Nullable String word) {
        if (word == null) {
            return price -> true;
        }
        long expected = Prices.parseOrNone(word);
        return price -> price == expected;
    }

    private static @Nullable Reason reason(Words words) {
        return words.hasNext() ? Keywords.parse(Reason.class, words.next("a reason"), "a reason") : null;
    }

    private static String priceOrDash(Words words) {
        return words.take("-") ? "-" : Prices.format(words.price());
    }
}
