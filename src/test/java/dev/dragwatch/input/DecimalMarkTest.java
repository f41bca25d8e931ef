package dev.dragwatch.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers in cells, against the JDK's own parser. */
class DecimalMarkTest {
    @Test
    void anyPrintedNumberIsReadAsTheJdkReadsIt() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 3000; i++) {
            String form = "%." + random.nextInt(18) + (i % 3 == 0 ? "e" : "f");
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 10));
            double expected = Double.parseDouble(String.format(Locale.US, form, value));
            assertThat(DecimalMark.POINT.parse(String.format(Locale.US, form, value)))
                    .isEqualTo(expected);
            assertThat(DecimalMark.COMMA.parse(
                            String.format(Locale.GERMANY, i % 3 == 1 ? form.replace("%", "%,") : form, value)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1,234.5)", "1234.5-", "\u22121 234.5", "-1'234.5"})
    void aNegativeNumberIsReadInEachOfItsForms(String text) {
        assertThat(DecimalMark.POINT.parse(text)).isEqualTo(-1234.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1,5", "12,34.5", "1.2.3", "1e", "0x10", "5f", "(-5)", "--", "Infinity"})
    void whatIsNotPlainlyANumberIsNotReadAsOne(String text) {
        assertThat(DecimalMark.POINT.parse(text)).isNaN();
    }
}
