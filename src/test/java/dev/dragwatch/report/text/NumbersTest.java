package dev.dragwatch.report.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void numbersOfAnySizeAgreeWithBigDecimal() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 7);
            int decimals = random.nextInt(7);
            assertThat(Numbers.fixed(value, decimals))
                    .isEqualTo(new BigDecimal(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .toPlainString());
            // Half a unit in the fourth digit, at worst.
            assertThat(Double.parseDouble(Numbers.significant(value, 4))).isCloseTo(value, withinPercentage(0.05));
        }
    }

    @Test
    void zeroHasNoSignAndUnknownIsBlank() {
        assertThat(List.of(
                        Numbers.signed(-0.004, 2),
                        Numbers.signed(0.004, 2),
                        Numbers.signed(0.006, 2),
                        Numbers.grouped(-123_456)))
                .containsExactly("0.00", "0.00", "+0.01", "-123,456");
        for (double unknown : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            assertThat(Numbers.fixed(unknown, 2)
                            + Numbers.signed(unknown, 2)
                            + Numbers.significant(unknown, 4)
                            + Numbers.grouped(unknown))
                    .isEmpty();
        }
    }
}
