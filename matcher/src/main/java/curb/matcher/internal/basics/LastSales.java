package curb.matcher.internal.basics;

import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.RulesInForce;
import java.util.ArrayList;
import java.util.List;

/** Every last sale, ours or the tape's, comes this way to the rules that follow them. */
public final class LastSales {
    public interface Listener {
        /**
         * Hears the sales of books with conditional orders, and of our own listings. {@code closing} marks the closing
         * auction's.
         */
        void onSale(Book book, long price, boolean closing);
    }

    private final List<Listener> listeners = new ArrayList<>();

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    public void note(Book book, long price) {
        note(book, price, false);
    }

    public void note(Book book, long price, boolean closing) {
        book.noteSale(price);
        for (int i = 0; book.isUnder(RulesInForce.TRIGGERS | RulesInForce.OWN_LISTING) && i < listeners.size(); i++) {
            listeners.get(i).onSale(book, price, closing);
        }
    }
}
