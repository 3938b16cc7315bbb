package curb.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static final String THIRTY = "123456789012345678901234567890";

    @ParameterizedTest
    @CsvSource({"10, 10", "+10.12, 10.12", "-.5, -0.5", "7., 7", THIRTY + "." + THIRTY + "," + THIRTY + "." + THIRTY})
    void digitsWithASignAndAPointOrWithoutAreRead(String text, String value) {
        assertThat(Prices.decimal(text)).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ".",
                "-",
                "-.",
                "+-1",
                "1-",
                "1.2.3",
                "1e3",
                " 1",
                "1,000",
                "\u0663",
                THIRTY + "1",
                "." + THIRTY + "1"
            })
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> Prices.decimal(text))
                .isInstanceOf(CurbException.class)
                .hasMessageContaining("is not a price");
    }
}
