package curb.matcher.internal.snapshot;

import curb.matcher.internal.basics.OrderChecks;
import curb.matcher.internal.book.Book;
import curb.matcher.internal.book.Place;
import curb.matcher.internal.book.RulesInForce;
import curb.matcher.internal.book.StrategyBook;
import curb.matcher.internal.book.Terms;

/** Where an order with some terms can be between commands. A snapshot that says otherwise is damaged. */
final class Placement {
    private static final long NOT_IN_STOCKS =
            Terms.CROSS | Terms.DO_NOT_AUCTION | Terms.SWEEP | Terms.REVERSED | Terms.QUOTE;

    private Placement() {}

    static boolean suits(Book book, long terms, int place) {
        if ((Terms.isAuctionOnly(terms) && place != Place.WAITING)
                || (Terms.has(terms, Terms.REST) && !Terms.has(terms, Terms.CROSS))) {
            return false;
        }
        if (book.isStock()) {
            return !Terms.has(terms, NOT_IN_STOCKS)
                    && Terms.has(terms, Terms.ROUTE_PEG) == (place == Place.ROUTE_PEG)
                    && Long.bitCount(terms & Terms.PEG) == (place == Place.PEG ? 1 : 0)
                    && Terms.isUntriggered(terms) == (place == Place.UNTRIGGERED)
                    && suitsStock(book, terms, place);
        }
        if (Terms.has(terms, Terms.CAPPED | Terms.SHOWN_AT_BID | Terms.TRIGGERED)) {
            return false;
        }
        if (book instanceof StrategyBook) {
            return place == Place.ON_BOOK
                    && !Terms.has(terms, Terms.CROSS)
                    && Terms.isSimple(terms, Terms.HIDDEN | Terms.SWEEP | Terms.REVERSED);
        }
        if (Terms.has(terms, Terms.CROSS)) {
            return place == Place.NOWHERE && Terms.isSimple(terms, 0);
        }
        long allowed = Terms.has(terms, Terms.QUOTE) ? Terms.QUOTE : Terms.ISO | Terms.UNTIL;
        return place == Place.ON_BOOK && Terms.isSimple(Terms.withoutSelfTrade(terms), allowed);
    }

    private static boolean suitsStock(Book book, long terms, int place) {
        boolean rests = !Terms.has(terms, Terms.MARKET) && !Terms.isImmediate(terms);
        return switch (place) {
            case Place.ROUTED -> book.isNational() && Terms.has(terms, Terms.ROUTE);
            case Place.SLID -> book.isNational() && rests && !Terms.isHidden(terms);
            case Place.WAITING -> book.isUnder(RulesInForce.OWN_LISTING) && OrderChecks.waitsForAuction(book, terms);
            case Place.UNTRIGGERED -> book.isNational();
            case Place.PEG -> book.isNational() && rests;
            default -> place != Place.NOWHERE && rests;
        };
    }
}
