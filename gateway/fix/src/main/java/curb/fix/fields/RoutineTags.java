package curb.fix.fields;

import curb.fix.session.Codes;
import java.util.Map;
import java.util.Set;
import quickfix.field.Account;
import quickfix.field.AccountType;
import quickfix.field.AcctIDSource;
import quickfix.field.ClOrdID;
import quickfix.field.ClOrdLinkID;
import quickfix.field.ClearingAccount;
import quickfix.field.ClearingFirm;
import quickfix.field.ClientID;
import quickfix.field.ComplianceID;
import quickfix.field.CoveredOrUncovered;
import quickfix.field.Currency;
import quickfix.field.CustOrderCapacity;
import quickfix.field.EncodedText;
import quickfix.field.EncodedTextLen;
import quickfix.field.ExDestination;
import quickfix.field.ExecBroker;
import quickfix.field.ForexReq;
import quickfix.field.HandlInst;
import quickfix.field.Issuer;
import quickfix.field.LocateReqd;
import quickfix.field.NoPartyIDs;
import quickfix.field.NoSecurityAltID;
import quickfix.field.NoTradingSessions;
import quickfix.field.OrigOrdModTime;
import quickfix.field.PositionEffect;
import quickfix.field.PrevClosePx;
import quickfix.field.PriceType;
import quickfix.field.Product;
import quickfix.field.SecondaryClOrdID;
import quickfix.field.SecurityDesc;
import quickfix.field.SecurityExchange;
import quickfix.field.SecurityID;
import quickfix.field.SecurityIDSource;
import quickfix.field.SettlCurrency;
import quickfix.field.SettlType;
import quickfix.field.SolicitedFlag;
import quickfix.field.Text;
import quickfix.field.TradeDate;
import quickfix.field.TradeOriginationDate;
import quickfix.field.TradingSessionID;
import quickfix.field.TradingSessionSubID;
import quickfix.field.TransactTime;

/** The tags that firms' systems put on requests as a matter of course, and that change nothing here. */
public final class RoutineTags {
    private static final Set<Integer> ANY_VALUE = Set.of(
            ClOrdID.FIELD,
            SecondaryClOrdID.FIELD,
            ClOrdLinkID.FIELD,
            OrigOrdModTime.FIELD,
            Account.FIELD,
            AccountType.FIELD,
            AcctIDSource.FIELD,
            ClientID.FIELD,
            NoPartyIDs.FIELD,
            ExecBroker.FIELD,
            ClearingFirm.FIELD,
            ClearingAccount.FIELD,
            CustOrderCapacity.FIELD,
            ComplianceID.FIELD,
            SolicitedFlag.FIELD,
            HandlInst.FIELD,
            PositionEffect.FIELD,
            CoveredOrUncovered.FIELD,
            Codes.LOCATE_BROKER,
            SecurityID.FIELD,
            SecurityIDSource.FIELD,
            NoSecurityAltID.FIELD,
            SecurityDesc.FIELD,
            Issuer.FIELD,
            Product.FIELD,
            PrevClosePx.FIELD,
            NoTradingSessions.FIELD,
            TradingSessionID.FIELD,
            TradingSessionSubID.FIELD,
            TradeDate.FIELD,
            TradeOriginationDate.FIELD,
            TransactTime.FIELD,
            Text.FIELD,
            EncodedTextLen.FIELD,
            EncodedText.FIELD);

    private static final Map<Integer, String> ONE_VALUE = Map.of(
            Currency.FIELD, "USD",
            SettlCurrency.FIELD, "USD",
            SettlType.FIELD, "0",
            ForexReq.FIELD, "N",
            LocateReqd.FIELD, "N",
            ExDestination.FIELD, Codes.COMP_ID,
            SecurityExchange.FIELD, Codes.COMP_ID,
            PriceType.FIELD, "2");

    private RoutineTags() {}

    /** Passes over them, and refuses any other tag that has not been read. */
    public static void finish(Fields fields) {
        fields.forEachUnread(tag -> {
            String only = ONE_VALUE.get(tag);
            if (only != null) {
                fields.allowOnly(tag, only);
            } else if (!ANY_VALUE.contains(tag)) {
                throw Fields.unsupported(tag);
            }
        });
    }
}
