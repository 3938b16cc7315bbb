package curb.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import curb.client.Connection;
import curb.client.Session;
import curb.protocol.EventListener;
import curb.tools.Access;
import curb.tools.Via;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

@Tag("drill")
class ConsoleRecoveryTest extends ConsoleFixture {
    @Test
    void thePageSaysThatItIsStaleAndCatchesUpAfterARestartOfTheGatewayOrTheVenue() {
        logOn("ALPHA");
        browser.await("#quote h2", "ABC");
        fill("#ticket [name=price]", "10.00", Keys.ENTER);
        browser.await("#open tbody", "Buy ABC 100 10.00");

        staleAfter(0);
        browser.await("#link", "Stale");
        awaitLive();

        web.stopWeb();
        browser.await("#warning", "The gateway is out of reach. This is how things stood at 10:00:00");
        browser.await("#send", send -> assertThat(send.isEnabled()).isFalse());
        web.member("BRAVO", "sell s1 30 ABC 10.00");
        web.startWeb();
        browser.await("#open tbody", "Buy ABC 70 10.00");
        browser.await("#positions tbody", "ABC 30");

        web.stopVenue();
        browser.await("#warning", "The venue is out of reach");
        web.startVenue();
        browser.await("#link", "Live");
        assertThat(browser.text("#warning")).isEmpty();
        web.member("BRAVO", "sell s2 20 ABC 10.00");
        browser.await(rung("10.00"), "50 50 10.00");
        press("#open", "Cancel");
        browser.await("#open", "No open orders");
        press("#blotter", "Fills");
        browser.await(
                "#fills tbody", fills -> assertThat(count("#fills tbody tr")).isEqualTo(2));
    }

    @Test
    void anOrderWhoseAnswerWasLostIsNotEnteredTwiceWhenItIsSentAgain() {
        logOn("ALPHA");
        browser.await("#quote h2", "ABC");
        browser.evaluate("""
                ((real) => (window.fetch = async (address, options) => {
                  const response = await real(address, options);
                  if (options.method !== "POST") return response;
                  window.fetch = real;
                  throw new TypeError("lost");
                }).name)(fetch)""");

        fill("#ticket [name=price]", "10.00", Keys.ENTER);
        browser.await("#outcome", "may have arrived");
        type(Keys.ENTER);
        browser.await("#outcome", "Open: 100");
        fill("#ticket [name=quantity]", "7", Keys.ENTER);

        browser.await("#open tbody", "Buy ABC 7 10.00");
        assertThat(count("#open tbody tr")).isEqualTo(2);
    }

    @Test
    void aMemberIsToldThatAProgramHasItsSessionAndTakesItBackOnlyByAsking() {
        logOn("ALPHA");
        browser.await("#quote h2", "ABC");
        fill("#ticket [name=price]", "10.00", Keys.ENTER);
        browser.await("#outcome", "Open: 100");

        try (Connection connection = Access.connect(web.venue(), Via.IPC)) {
            Session program = connection.logOn(Access.member(web.venue(), "ALPHA"), new EventListener() {});
            click("#elsewhere");
            confirm("Take over");

            assertThat(connection.await(() -> !program.isOpen(), Duration.ofSeconds(60)))
                    .isTrue();
        }
        press("#open", "Cancel");
        browser.await("#outcome", "Cancelled");
    }
}
