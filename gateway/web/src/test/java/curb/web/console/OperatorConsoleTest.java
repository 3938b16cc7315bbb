package curb.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class OperatorConsoleTest extends ConsoleFixture {
    @Test
    void theOperatorWatchesTheVenueHaltsAStockAndBustsATrade() {
        web.member("ALPHA", "buy b1 100 ABC 10.00");
        web.member("BRAVO", "sell s1 100 ABC 10.00");
        web.member("CHARLIE", "buy w1 500 ABC 11.00", "sell w2 500 ABC 11.00");
        logOn("operator");

        browser.await("#health", "Venue Healthy");
        browser.await("#leaderboard tbody tr", "1 ALPHA +100.20");
        browser.await("#sessions tbody", "feed-reader Feed reader");
        browser.await("#alerts tbody", "CHARLIE ABC");
        click("#alerts tbody tr");
        browser.await("dialog", "curb journal");
        confirm("Close");

        type("2");
        press("#halts", "Halt ABC");
        confirm("Halt");
        browser.await("#quote", "Halted");
        press("#trades [data-id='1 ABC']", "Bust");
        browser.await("dialog", "ALPHA bought 100 ABC from BRAVO at 10.00");
        confirm("Bust");
        browser.await("#trades .void", "ALPHA BRAVO");
        press("#halts", "Resume ABC");
        browser.await("#quote", quote -> assertThat(quote.getText()).doesNotContain("Halted"));

        type(":stock QRS", Keys.ENTER, "nonsense", Keys.ENTER);
        browser.await("#commands .alarm", "nonsense");
        type(Keys.ESCAPE, "2");
        browser.await("#watchlist", "QRS");
    }

    @Test
    @Tag("drill")
    void theOperatorReadsAnOrdersStoryLimitsAndBlocksAMemberAndAddsAnother() {
        web.member("ALPHA", "buy " + MARKUP + " 100 ABC 10.00");
        logOn("operator");
        type("3");
        String alpha = "#members [data-id=ALPHA]";

        click(alpha + " td");
        browser.await("#member-orders tbody", "Buy ABC 100 10.00");
        click("#member-orders tbody td");
        browser.await("#story pre", "accepted: buy " + MARKUP + " 100 ABC 10.00");
        assertThat(count("main img")).isZero();

        press(alpha, "Limits");
        type("lots", Keys.ENTER);
        browser.await("dialog .problem", "\"Order size\" must be a whole number");
        fill("dialog [name=maxQuantity]", "5,000");
        confirm("Set limits");
        browser.await(alpha, "Active 5,000");

        web.stopVenue();
        browser.await("#link", "Stale");
        web.startVenue();
        browser.await("#link", "Live");

        press(alpha, "Block");
        confirm("Block");
        browser.await(alpha, "Blocked 5,000");
        browser.await(
                "#member-orders tbody", orders -> assertThat(orders.getText()).isEmpty());
        press(alpha, "Unblock");
        browser.await(alpha, "Active");

        click("#add-member");
        type("DELTA", Keys.ENTER);
        browser.await("dialog pre", "name=DELTA");
        browser.open(URI.create(browser.text("dialog pre")));
        browser.await("#who", "DELTA");
        assertThat((String) browser.evaluate("location.href"))
                .isEqualTo(web.address().toString());
    }

    @Test
    @Tag("drill")
    void onAPhoneEveryViewFitsAndTheKillSwitchIsInReach() {
        web.member("ALPHA", "buy b1 100 ABC 10.00");
        web.member("BRAVO", "sell s1 40 ABC 10.00");
        browser.resize(360, 700, true);
        logOn("operator");
        browser.await("#leaderboard tbody", "ALPHA");

        press("nav", "Members");
        press("#members [data-id=ALPHA]", "Block");
        confirm("Block");

        browser.await("#members [data-id=ALPHA]", "Blocked");
        assertViewsFit("Overview", "Market", "Members", "Commands");
    }
}
