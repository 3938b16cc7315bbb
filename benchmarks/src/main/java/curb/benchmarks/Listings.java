package curb.benchmarks;

import curb.protocol.Request;
import curb.protocol.Series;
import curb.sbe.TickTable;

/** As many instruments as are wanted. */
final class Listings {
    private Listings() {}

    static Request stock(int number) {
        return new Request().listStock("S" + number);
    }

    static Request series(int number) {
        String strike = Integer.toString(100_000_001 + number).substring(1);
        return new Request()
                .listSeries(new Series("ABC261218C" + strike, "", Pit.STOCK, false, false, TickTable.PENNY));
    }
}
