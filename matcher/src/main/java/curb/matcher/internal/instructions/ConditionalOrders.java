package curb.matcher.internal.instructions;

import static curb.matcher.internal.memory.Slab.NONE;

import curb.matcher.internal.basics.Basics;
import curb.matcher.internal.basics.LastSales;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.DueOrders;
import curb.matcher.internal.book.HalfBook;
import curb.matcher.internal.book.OrderEntry;
import curb.matcher.internal.book.OrderStore;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.PriceQueues;
import curb.matcher.internal.book.RulesInForce;
import curb.matcher.internal.book.Terms;
import curb.matcher.internal.book.Ticks;
import curb.sbe.Phase;

/** A conditional order waits off the book until a last sale triggers it, and then falls due to arrive (P6). */
public final class ConditionalOrders {
    private final Basics basics;
    private final OrderStore orders;
    private final InstructionRules instructions;
    private final DueOrders triggered;

    public ConditionalOrders(Basics basics, InstructionRules instructions) {
        this.basics = basics;
        this.instructions = instructions;
        orders = basics.orders();
        triggered = new DueOrders(orders);
    }

    public void add(TriggerRule rule) {
        Kind kind = new Kind(rule);
        instructions.add(Integer.toUnsignedLong(rule.field().instruction()), kind);
        basics.sales().listen(kind);
    }

    /** When a step ends, the orders that it triggered are reported and fall due, in order of receipt. */
    public void endStep() {
        for (int order = triggered.next(); order != NONE; order = triggered.next()) {
            basics.reports().triggered(order, orders.ranked(order));
            basics.due().add(order);
        }
    }

    private final class Kind implements InstructionRule, LastSales.Listener {
        private final TriggerRule rule;

        Kind(TriggerRule rule) {
            this.rule = rule;
        }

        @Override
        public boolean fits(OrderEntry order) {
            return rule.fits(order);
        }

        @Override
        public boolean isWellPriced(OrderEntry order) {
            return Ticks.isValid(order.value(rule.field()));
        }

        @Override
        public boolean divert(Book book, int order) {
            if (!Terms.isUntriggered(orders.terms(order))) {
                return false;
            }
            basics.books().bringUnder(book, RulesInForce.TRIGGERS);
            basics.resting().hold(book, order, Place.UNTRIGGERED);
            return true;
        }

        @Override
        public void onSale(Book book, long price, boolean closing) {
            if (book.isUnder(RulesInForce.TRIGGERS)
                    && !closing
                    && !book.isHalted()
                    && basics.hours().phase() == Phase.REGULAR) {
                trigger(book, book.bids(), price);
                trigger(book, book.offers(), price);
            }
        }

        private void trigger(Book book, HalfBook half, long price) {
            PriceQueues waiting = half.offBook().untriggered(rule.field());
            for (int level = rule.triggeredLevel(waiting, half.side(), price);
                    level != NONE;
                    level = rule.triggeredLevel(waiting, half.side(), price)) {
                int order = waiting.first(level);
                half.remove(order);
                orders.mark(order, Terms.TRIGGERED, true);
                // It has no ranked price now, so that field can carry the sale to its report.
                orders.ranked(order, price);
                triggered.add(order);
                basics.quotes().touch(book);
            }
        }
    }
}
