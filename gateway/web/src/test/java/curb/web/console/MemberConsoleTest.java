package curb.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class MemberConsoleTest extends ConsoleFixture {
    @Test
    void aMemberLogsOnTradesFromTheLadderAndChangesAndCancelsByKeyboard() {
        web.member("BRAVO", "sell s1 300 ABC 10.02", "buy b1 500 ABC 9.98");
        browser.open(web.address());
        fill("#logon [name=name]", "ALPHA", Keys.TAB, "wrong", Keys.ENTER);
        browser.await("#logon .problem", "secret");
        fill("#logon [name=secret]", web.secret("ALPHA"), Keys.ENTER);
        awaitLive();

        browser.await(rung("10.02"), "10.02 300");
        click(rung("10.02") + " .size.buy");
        browser.await("#send", "Buy 100 ABC at 10.02");
        type("40", Keys.ENTER);
        browser.await("#notices", "Bought 40 ABC at 10.02");
        browser.await("#sales tbody", "10.02 40 buy");
        browser.await("#chart .readout", "C 10.02 Vol 40");
        browser.await("#chart canvas", chart -> assertThat(browser.pixels(0x36, 0x41, 0x4f))
                .as("volume")
                .isPositive());
        browser.await("#positions tbody", "ABC 40 10.02");
        browser.await("#profit", "−0.12");

        type("S25", Keys.UP, Keys.UP, Keys.UP, Keys.ENTER);
        browser.await("#open tbody", "Sell ABC 25 10.01");
        browser.await(rung("10.01") + " .own.sell", "25");
        type("oE10.04", Keys.ENTER);
        browser.await("#open tbody", "Sell ABC 25 10.04");
        awaitNoDialog();
        type("o", Keys.DELETE);
        browser.await("#open", "No open orders");

        click("[name=one-click]");
        click(rung("9.99") + " .size.buy");
        browser.await("#open tbody", "Buy ABC 25 9.99");
        click(rung("9.99") + " .own.buy");
        browser.await("#open", "No open orders");
        press("#ticket", "Short");
        press("#positions", "Close");
        browser.await("#send", "Sell 40 ABC at 9.98");
        press("#blotter", "Fills");
        browser.await("#fills tbody", "Buy ABC 40 10.02 1 removed");
        press("#blotter", "History");
        browser.await("#ended tbody", "Sell ABC 0 / 25 10.04 – Cancelled");

        click("#log-off");
        browser.await("#logon", "Log on");
    }

    @Test
    @Tag("drill")
    void theTicketSendsEachOrderTypeAndSaysWhyOneIsNotTaken() {
        web.operator("away NYSE ABC 9.90x100 10.10x100");
        logOn("ALPHA");
        browser.await("#send", "Buy 100 ABC at 10.10");

        fill("#ticket [name=price]", "9,50", Keys.ENTER);
        browser.await("#outcome", "The price must be in dollars");
        fill("#ticket [name=price]", "9.505", Keys.ENTER);
        browser.await("#outcome", "Rejected: bad-price");

        fill("#ticket [name=price]", "9.50");
        for (List<String> typeAndTerms : List.of(
                List.of("mid-peg", "peg=mid"),
                List.of("primary-peg", "peg=primary"),
                List.of("market-peg", "peg=market"),
                List.of("route-peg", "routepeg"))) {
            click("[name=type] [value=" + typeAndTerms.get(0) + "]");
            send(typeAndTerms.get(1));
        }
        click("[name=type] [value=stop]");
        fill("[name=stopPrice]", "10.50");
        send("stop 0 day stop=10.50, waiting");
        click("[name=type] [value=limit]");
        click("[name=duration] [value=until]");
        browser.evaluate("document.querySelector('[name=until]').value = '2026-01-06T15:30'");
        send("until Jan 6 15:30:00");
        click("[name=duration] [value=gtc]");
        click("[name=postOnly]");
        fill("[name=show]", "10");
        click("[name=slide] [value=multi]");
        click("[name=selfTrade] [value=oldest]");
        send("9.50 0 gtc show=10 postonly slide=multi stp=oldest");

        type(Keys.ESCAPE, "j");
        browser.await("#quote h2", "XYZ");
        fill("#ticket [name=price]", "$1,200.5");
        browser.await(
                "#ticket .summary", summary -> assertThat(summary.getText()).isEqualTo("$120,050.00 · day"));
        type(Keys.ESCAPE, "x");
        confirm("Cancel all");
        browser.await("#open", "No open orders");
    }

    @Test
    @Tag("drill")
    void theTicketSendsMinimumsSweepsRoutesAndAuctionOrdersAndAdvisesOnThoseNotAllowed() {
        web.operator("stock QRS close=20.00 auctions", "away NYSE ABC 9.90x100 10.10x100");
        web.member("BRAVO", "sell s1 60 ABC 10.05", "sell s2 100 ABC 10.20");
        logOn("ALPHA");
        browser.await("#send", "Buy 100 ABC at 10.05");

        fill("[name=minQuantity]", "50", Keys.ENTER);
        browser.await("#outcome", "goes with IOC or a peg");
        click("[name=duration] [value=ioc]");
        click("#send");
        browser.await("#positions tbody", "ABC 60 10.05");
        fill("[name=minQuantity]", " ");
        click("[name=iso]");
        fill("#ticket [name=price]", "10.20", Keys.ENTER);
        browser.await("#positions tbody", "ABC 160");
        click("[name=iso]");
        click("[name=duration] [value=on-close]");
        click("#send");
        browser.await("#outcome", "needs a stock that opens and closes here by auction");
        click("[name=duration] [value=day]");
        click("[name=route]");
        click("#send");
        // This venue has no router.
        browser.await("#outcome", "Cancelled: route-rejected");

        type("/qrs", Keys.ENTER);
        browser.await("#quote h2", "QRS");
        fill("#ticket [name=price]", "20");
        click("[name=duration] [value=on-close]");
        send("20.00 0 onclose");
        web.operator("wait 23h");
        click("[name=type] [value=market]");
        click("[name=duration] [value=on-open]");
        send("market 0 onopen");
    }

    @Test
    @Tag("drill")
    void aSpreadWithAStockLegTradesOnceTheMemberHasTheRight() {
        web.operator("option ABC270115C00010000 of=ABC as=CALL", "member BRAVO stockoption");
        web.operator("away NYSE ABC 10.00x100 10.20x100", "tape ABC 100 10.00");
        web.member("CHARLIE", "quotes CALL 2.00x50 2.20x50");
        web.member("BRAVO", "strategy WRITE +100 ABC -1 CALL", "sell y1 5 WRITE 7.90 maker stock=long");
        logOn("ALPHA");
        browser.await("#quote h2", "ABC");

        type("c");
        click("[name=spread]");
        press("#chain tbody tr", "2.00");
        press("#spread", "+ Stock");
        browser.await("#spread .net", "Net 7.80 / 8.20");
        click("#define");
        browser.await("#send", "at 8.20");
        click("[name=doNotAuction]");
        click("#send");
        browser.await("#outcome", "needs the Stock-option right");
        web.operator("member ALPHA stockoption");
        click("#send");

        browser.await("#positions tbody", "ABC 100 10.00");
        browser.await("#positions tbody", "ABC 15Jan27 10 C −1 2.10");
    }

    @Test
    @Tag("drill")
    void aSeriesAndASpreadAreTradedFromTheChain() {
        web.operator("option ABC270115C00020000 of=ABC as=C20", "option ABC270115C00025000 of=ABC as=C25");
        web.operator("member ALPHA floor");
        web.member("BRAVO", "quotes C20 1.00x50 1.20x50 C25 0.45x50 0.50x50");
        logOn("ALPHA");
        browser.await("#quote h2", "ABC");
        type("c");
        String lower = "#chain tbody tr:first-child ";
        String higher = "#chain tbody tr:last-child ";

        press(lower, "1.20");
        browser.await("#send", "Buy 1 ABC 15Jan27 20 C at 1.20");
        type(Keys.ENTER);
        browser.await("#positions tbody", "ABC 15Jan27 20 C 1 1.20");

        click("[name=type] [value=cross]");
        fill("#ticket [name=price]", "1.10", Keys.ENTER);
        browser.await("#outcome", "Open: 1");
        web.operator("wait 1s", "member ALPHA");
        browser.await("#outcome", "Filled");

        click("[name=spread]");
        press(lower, "1.00");
        press(higher, "0.50");
        browser.await("#spread .net", "Net -0.75 / -0.50");
        click("#define");
        browser.await("#quote .news", "−1 ABC 15Jan27 20 C");
        browser.await("#send", "at -0.50");
        click("[name=doNotAuction]");
        fill("#ticket [name=quantity]", "3", Keys.ENTER);
        browser.await("#outcome", "Filled");
        browser.await("#positions tbody", "ABC 15Jan27 20 C −2");
        browser.await("#positions tbody", "ABC 15Jan27 25 C 3 0.50");
    }

    @Test
    @Tag("drill")
    void bandsHaltsAndTheImbalanceAreShownAndAReasonStaysText() {
        web.operator("stock QRS close=20.00 auctions", "band QRS 19.98 21.00");
        logOn("ALPHA");
        browser.await("#watchlist", "QRS");
        type("/qrs", Keys.ENTER);
        browser.await("#quote", "Bands 19.98 / 21.00");
        browser.await(rung("19.97") + ".outside", "19.97");

        web.operator("halt-all reason=" + MARKUP);
        browser.await("#quote .news", "Reason: " + MARKUP);
        browser.await("#watchlist [data-id=XYZ]", "Halted");
        assertThat(count("main img")).isZero();

        web.operator("reopen QRS 60s");
        web.member("BRAVO", "buy b1 500 QRS 20.10");
        web.member("CHARLIE", "sell s1 300 QRS 20.10");
        web.operator("wait 2s");
        browser.await("#quote", "Paused");
        browser.await("#quote .news", "Reopening auction: 300 paired at 20.10, buy imbalance 200");
    }

    @Test
    @Tag("drill")
    void onAPhoneEveryViewFitsAndAMemberCanTrade() {
        web.member("BRAVO", "sell s1 300 XYZ 10.02");
        browser.resize(360, 660, true);
        logOn("ALPHA");

        click("#watchlist [data-id=XYZ]");
        press("nav", "Trade");
        assertAboveTheTabs("#send");
        click(rung("10.02") + " .size.buy");
        press("#ticket", "Buy 100 XYZ at 10.02");
        browser.await("#outcome", "Filled");
        click(rung("10.01") + " .size.buy");
        press("#ticket", "Buy 100 XYZ at 10.01");
        press("nav", "Account");
        browser.await("#positions tbody", "XYZ 100 10.02");
        browser.await("#open tbody", "Buy XYZ 100 10.01");
        assertAboveTheTabs("#positions .figures");

        assertViewsFit("Markets", "Chart", "Trade", "Account");
        press("#open", "Cancel");
        browser.await("#open", "No open orders");
    }

    @Test
    void typedPricesAreReadExactlyOrRefusedAndTheLadderKeepsToTheTicks() {
        logOn("ALPHA");

        assertThat(browser.evaluate("""
                import("/ui/typed.js").then(({ readDollars }) =>
                  [" 10.05 ", "$1,200.50", ".5", "−.65", "7.", "10,05", "10,125", "1e3", "1.00001", "", "."]
                  .map((text) => {
                    try { return readDollars("It", text); } catch { return "no"; }
                  }).join(" "))""")).isEqualTo("10.05 1200.50 0.5 -0.65 7 no no no no no no");
        assertThat(rungs("{ kind: 'stock' }, 10000, []")).isEqualTo("1.03 1.02 1.01 1.00 0.9999 0.9998");
        assertThat(rungs("{ kind: 'stock' }, 100000, [90000, 110000]")).isEqualTo("11.02 11.01 11.00 10.00 9.00 8.99");
        assertThat(rungs("{ kind: 'option', ticks: 'nickel' }, 30000, []")).isEqualTo("3.30 3.20 3.10 3.00 2.95 2.90");
        assertThat(rungs("{ kind: 'option', ticks: 'nickel' }, 500, []")).isEqualTo("0.30 0.25 0.20 0.15 0.10 0.05");
        assertThat(rungs("{ kind: 'strategy' }, 0, []")).isEqualTo("0.03 0.02 0.01 0.00 -0.01 -0.02");
    }

    private static void assertAboveTheTabs(String selector) {
        browser.await(selector, element -> assertThat(element.getRect().y + element.getRect().height)
                .isLessThanOrEqualTo(browser.find("nav").getRect().y));
    }

    private static Object rungs(String instrumentCentreAndOccupied) {
        return browser.evaluate("""
                Promise.all([import("/market/rungs.js"), import("/venue/prices.js")])
                  .then(([{ rungs }, { decimal }]) => rungs(%s, 6).map(decimal).join(" "))
                """.formatted(instrumentCentreAndOccupied));
    }

    private static void send(String terms) {
        click("#send");
        browser.await("#open tbody", orders -> assertThat(browser.text("#open tbody"))
                .as(browser.text("#outcome"))
                .contains(terms));
    }
}
