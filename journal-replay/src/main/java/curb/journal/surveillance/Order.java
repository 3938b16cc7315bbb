package curb.journal.surveillance;

import curb.protocol.Prices;
import curb.protocol.codec.OrderField;
import curb.sbe.Capacity;
import curb.sbe.InstructionsDecoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;

/** A member's open order in a stock or a series. */
final class Order {
    final Trader trader;
    final boolean buys;
    final boolean shown;
    final boolean isQuote;
    final boolean forCustomer;
    final Stamp entered;
    long quantity;
    long leaves;
    long price;
    boolean hasTraded;

    Order(Trader trader, OrderTermsDecoder terms, Stamp entered) {
        InstructionsDecoder is = terms.instructions();
        this.trader = trader;
        this.entered = entered;
        buys = terms.side() == OrderSide.BUY;
        shown = !(is.hidden() || is.routePeg() || is.midpointPeg() || is.primaryPeg() || is.marketPeg())
                && !OrderField.isConditional(terms);
        isQuote = is.quote();
        forCustomer = terms.capacity() == Capacity.CUSTOMER;
        quantity = terms.quantity();
        price = is.market() ? Prices.NONE : terms.price();
    }
}
