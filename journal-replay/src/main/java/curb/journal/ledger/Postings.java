package curb.journal.ledger;

import curb.protocol.Ascii;
import curb.protocol.CommandListener;
import curb.protocol.EventListener;
import curb.protocol.Roles;
import curb.protocol.Series;
import curb.sbe.AcceptedDecoder;
import curb.sbe.AccountOpenedDecoder;
import curb.sbe.AuctionResultDecoder;
import curb.sbe.CancelledDecoder;
import curb.sbe.Capacity;
import curb.sbe.ChangeSettingsDecoder;
import curb.sbe.FilledAwayDecoder;
import curb.sbe.FilledDecoder;
import curb.sbe.LastSaleDecoder;
import curb.sbe.LegFilledDecoder;
import curb.sbe.LegTradeDecoder;
import curb.sbe.ListedDecoder;
import curb.sbe.OfficialCloseDecoder;
import curb.sbe.OrderSide;
import curb.sbe.OrderTermsDecoder;
import curb.sbe.RecordedPrintDecoder;
import curb.sbe.ReportHeaderDecoder;
import curb.sbe.SeriesListedDecoder;
import curb.sbe.StockSplitDecoder;
import curb.sbe.TradeBustedDecoder;
import curb.sbe.TradeDecoder;
import curb.sbe.UseRulesDecoder;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/** What each command and event does to the {@link Accounts}. */
final class Postings implements CommandListener, EventListener {
    private final Accounts accounts;
    private long unit;
    private LedgerListener listener = LedgerListener.NONE;
    private Long2LongHashMap busts = new Long2LongHashMap(0);
    private boolean inAuction;

    Postings(Accounts accounts) {
        this.accounts = accounts;
    }

    void tell(LedgerListener newListener) {
        listener = newListener;
    }

    /** @param bustedNs when each of these trades, none of which has been entered yet, will be busted */
    void leaveOut(Long2LongHashMap bustedNs) {
        busts = bustedNs;
    }

    void startUnit(long number) {
        unit = number;
    }

    @Override
    public void onUseRules(UseRulesDecoder command) {
        accounts.schemaVersion = command.actingVersion();
        accounts.followsOrders |= accounts.schemaVersion == 0;
    }

    @Override
    public void onChangeSettings(ChangeSettingsDecoder command) {
        accounts.fees.change(command);
    }

    @Override
    public void onLastSale(LastSaleDecoder command) {
        mark(command.instrumentId(), command.price());
    }

    @Override
    public void onRecordedPrint(RecordedPrintDecoder command) {
        mark(command.instrumentId(), command.price());
    }

    @Override
    public void onAccountOpened(AccountOpenedDecoder event) {
        String name = event.account();
        if (name.equals(Ascii.upper(name))) {
            accounts.members.put(event.report().accountId(), new Member(name));
        }
    }

    @Override
    public void onListed(ListedDecoder event) {
        // A stock that is listed again has been renamed.
        accounts.instruments
                .computeIfAbsent(event.instrumentId(), id -> new Instrument(id, "", 1))
                .rename(event.symbol());
    }

    @Override
    public void onSeriesListed(SeriesListedDecoder event) {
        Series series = Series.of(event.series());
        int id = event.instrumentId();
        accounts.followsOrders = true;
        accounts.instruments.put(id, new Instrument(id, series.symbol(), series.multiplier()));
    }

    @Override
    public void onAccepted(AcceptedDecoder event) {
        OrderTermsDecoder terms = event.terms();
        Instrument instrument = accounts.instruments.get(terms.instrumentId());
        if (instrument == null || instrument.isOption() || accounts.schemaVersion == 0) {
            Member member = member(event.report());
            if (member != null) {
                member.orders.put(
                        event.orderId(), new Member.Order(terms.instrumentId(), terms.side(), terms.capacity()));
            }
        }
    }

    @Override
    public void onCancelled(CancelledDecoder event) {
        leave(event.report(), event.orderId(), 0);
    }

    @Override
    public void onFilled(FilledDecoder event) {
        Member.Order order = order(event.report(), event.orderId());
        int instrumentId = order == null ? event.instrumentId() : order.instrumentId();
        OrderSide side = order == null ? event.side() : order.side();
        Fill.Kind kind =
                switch (event.liquidity()) {
                    case ADDED -> Fill.Kind.ADDED;
                    case AUCTION -> Fill.Kind.AUCTION;
                    default -> Fill.Kind.REMOVED;
                };
        post(
                event.report(),
                event.orderId(),
                event.tradeId(),
                instrumentId,
                side,
                event.quantity(),
                event.price(),
                kind,
                "");
        if (kind == Fill.Kind.AUCTION && side == OrderSide.BUY) {
            // Its pairs are its trades, since each can be busted alone. The feed's one print of them all is not.
            inAuction = true;
            trade(event.report().timeNs(), event.tradeId(), instrumentId, event.quantity(), event.price());
        }
        leave(event.report(), event.orderId(), event.leaves());
    }

    @Override
    public void onFilledAway(FilledAwayDecoder event) {
        Member.Order order = order(event.report(), event.orderId());
        int instrumentId = order == null ? event.instrumentId() : order.instrumentId();
        OrderSide side = order == null ? event.side() : order.side();
        post(
                event.report(),
                event.orderId(),
                0,
                instrumentId,
                side,
                event.quantity(),
                event.price(),
                Fill.Kind.ROUTED,
                event.venue());
        leave(event.report(), event.orderId(), event.leaves());
    }

    @Override
    public void onLegFilled(LegFilledDecoder event) {
        post(
                event.report(),
                event.orderId(),
                event.tradeId(),
                event.instrumentId(),
                event.side(),
                event.quantity(),
                event.price(),
                Fill.Kind.STOCK_LEG,
                "");
    }

    @Override
    public void onTrade(TradeDecoder event) {
        if (!inAuction) {
            trade(event.feed().timeNs(), event.tradeId(), event.instrumentId(), event.quantity(), event.price());
        }
    }

    @Override
    public void onLegTrade(LegTradeDecoder event) {
        trade(event.feed().timeNs(), event.tradeId(), event.instrumentId(), event.quantity(), event.price());
    }

    @Override
    public void onAuctionResult(AuctionResultDecoder event) {
        inAuction = false;
    }

    @Override
    public void onTradeBusted(TradeBustedDecoder event) {
        accounts.busts++;
        accounts.complete &= busts.containsKey(event.tradeId());
    }

    @Override
    public void onOfficialClose(OfficialCloseDecoder event) {
        Instrument stock = mark(event.instrumentId(), event.price());
        if (stock != null) {
            listener.onOfficialClose(event.feed().timeNs(), stock, event.price());
        }
    }

    @Override
    public void onStockSplit(StockSplitDecoder event) {
        Instrument stock = accounts.instruments.get(event.instrumentId());
        if (stock == null) {
            return;
        }
        for (Member member : accounts.members.values()) {
            Holding holding = member.holdings.get(stock.id());
            if (holding != null) {
                holding.split(event.newShares(), event.oldShares());
            }
        }
        stock.split(event.newShares(), event.oldShares());
    }

    /** @param ofShares its kind, unless it is in an option */
    private void post(
            ReportHeaderDecoder report,
            long orderId,
            long tradeId,
            int instrumentId,
            OrderSide side,
            long quantity,
            long price,
            Fill.Kind ofShares,
            String venue) {
        accounts.lastTradeId = Math.max(accounts.lastTradeId, tradeId);
        Member member = member(report);
        Instrument instrument = accounts.instruments.get(instrumentId);
        if (instrument != null && report.accountId() == Roles.VENUE_ACCOUNT_ID) {
            instrument.noteReplayed();
        }
        if (member == null || instrument == null) {
            return;
        }
        Fill.Kind kind = instrument.isOption() ? ofContracts(member.orders.get(orderId)) : ofShares;
        Fill fill = new Fill(
                unit,
                report.timeNs(),
                tradeId,
                member.name,
                orderId,
                instrumentId,
                instrument.symbol(),
                instrument.multiplier(),
                side,
                quantity,
                price,
                kind,
                accounts.fees.rate(kind),
                venue,
                busts.get(tradeId));
        if (!fill.isBusted()) {
            instrument.markIfUnmarked(price);
            member.holding(instrument).add(fill);
        }
        listener.onFill(fill);
    }

    /** An order is unknown only if the journal has lost its entry. */
    private static Fill.Kind ofContracts(Member.@Nullable Order order) {
        return switch (order == null ? Capacity.FIRM : order.capacity()) {
            case CUSTOMER -> Fill.Kind.CUSTOMER;
            case MAKER -> Fill.Kind.MAKER;
            default -> Fill.Kind.FIRM;
        };
    }

    private void trade(long timeNs, long tradeId, int instrumentId, long quantity, long price) {
        Instrument instrument = busts.containsKey(tradeId) ? null : mark(instrumentId, price);
        if (instrument != null) {
            listener.onTrade(timeNs, instrument, quantity, price);
        }
    }

    /** Returns null for a strategy. */
    private @Nullable Instrument mark(int instrumentId, long price) {
        Instrument instrument = accounts.instruments.get(instrumentId);
        if (instrument != null) {
            instrument.mark(price);
        }
        return instrument;
    }

    private void leave(ReportHeaderDecoder report, long orderId, int leaves) {
        Member member = leaves == 0 ? member(report) : null;
        if (member != null && !member.orders.isEmpty()) {
            member.orders.remove(orderId);
        }
    }

    private Member.@Nullable Order order(ReportHeaderDecoder report, long orderId) {
        Member member = member(report);
        return member == null ? null : member.orders.get(orderId);
    }

    private @Nullable Member member(ReportHeaderDecoder report) {
        return accounts.members.get(report.accountId());
    }
}
