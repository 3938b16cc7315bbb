package curb.cli.journal;

import curb.journal.ledger.Fill;
import curb.journal.records.Period;
import curb.journal.records.Statement;
import curb.journal.records.StatementPrinter;
import curb.notation.Keywords;
import curb.notation.Times;
import curb.protocol.records.Position;
import curb.tools.Json;
import java.io.PrintWriter;
import java.util.List;

/** Prints statements as one JSON object, piece by piece. */
final class StatementJson implements StatementPrinter {
    private static final String START = "{\"fills\": [";

    private final PrintWriter out;
    private final boolean oneMember;
    private boolean anyFill;

    StatementJson(PrintWriter out, boolean oneMember) {
        this.out = out;
        this.oneMember = oneMember;
    }

    @Override
    public void print(Fill fill) {
        out.print(anyFill ? ", " : START);
        anyFill = true;
        Json json = new Json()
                .put("seq", fill.unit())
                .put("time", Times.format(fill.timeNs()))
                .put("member", fill.member())
                .put("order", fill.orderId())
                .put("side", Keywords.of(fill.side()))
                .put("quantity", fill.quantity())
                .put("symbol", fill.symbol())
                .price("price", fill.price())
                .dollars("cash", fill.cash())
                .dollars("fee", fill.fee())
                .put("kind", Keywords.of(fill.kind()))
                .put("busted", fill.isBusted());
        out.print(fill.venue().isEmpty() ? json.put("trade", fill.tradeId()) : json.put("venue", fill.venue()));
    }

    @Override
    public void finish(Period period, List<Statement> statements) {
        List<Json> members = statements.stream().map(StatementJson::json).toList();
        Json rest = oneMember ? members.get(0) : new Json().put("members", members);
        if (period.date() != null) {
            rest.put("date", period.date().toString());
        }
        out.println((anyFill ? "" : START) + "], " + rest.toString().substring(1));
    }

    private static Json json(Statement statement) {
        return new Json()
                .put("member", statement.member())
                .put(
                        "positions",
                        statement.lines().stream().map(StatementJson::json).toList())
                .put("bill", statement.bill().stream().map(StatementJson::json).toList())
                .dollars("realised", statement.realised())
                .dollars("unrealised", statement.unrealised())
                .dollars("fees", statement.netFees());
    }

    private static Json json(Statement.Line line) {
        Position position = line.closing();
        return new Json()
                .put("symbol", position.symbol())
                .put("quantity", position.quantity())
                .dollars("cash", position.cash())
                .dollars("cash_in_lieu", position.cashInLieu())
                .dollars("average", position.averagePrice())
                .price("mark", position.mark())
                .dollars("realised", position.realised())
                .dollars("unrealised", position.unrealised())
                .put(
                        "period",
                        new Json()
                                .put("opening", line.opening().quantity())
                                .put("bought", line.bought())
                                .put("sold", line.sold())
                                .put("split", line.split())
                                .dollars("cash", line.cash())
                                .dollars("realised", line.realised())
                                .dollars("fees", line.netFees()));
    }

    private static Json json(Statement.Charge charge) {
        return new Json()
                .put("kind", Keywords.of(charge.kind()))
                .put("refund", charge.refund())
                .put("quantity", charge.quantity())
                .price("rate", charge.rate())
                .dollars("amount", charge.amount());
    }
}
