package dev.dragwatch.trend.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorSizesTest {
    /** Forty tails, in two channels: the second has half the first's own error, and none of its lasting one. */
    @ParameterizedTest
    @CsvSource({"0, 20", "0.7, 5", "0.7, 20", "1.5, 40"})
    void ownAndLastingErrorsAreToldApart(double lasting, double memory) {
        SplittableRandom random = new SplittableRandom(1);
        double correlation = Math.exp(-1 / memory);
        List<List<float[]>> tails = new ArrayList<>();
        for (int tail = 0; tail < 40; tail++) {
            List<float[]> flights = new ArrayList<>();
            double run = lasting * random.nextGaussian();
            for (int flight = 0; flight < 200; flight++) {
                run = correlation * run + lasting * Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
                double own = random.nextGaussian();
                flights.add(
                        new float[] {(float) (tail + own + run), (float) (0.5 * own + 0.2 * random.nextGaussian())});
            }
            tails.add(flights);
        }
        ErrorSizes sizes = new ErrorSizes(tails, 0, 1);
        ErrorSizes.Covariances learnt = sizes.covariances(new int[] {0, 1}, new double[] {1, 1}, 0.25, channel -> true);

        // What counts is the variance of twelve flights' mean less that of sixty before. 8,000 flights give it to 10 %.
        IntToDoubleFunction step = i -> i < 60 ? -1.0 / 60 : 1.0 / 12;
        double truth = 0;
        for (int i = 0; i < 72; i++) {
            for (int j = 0; j < 72; j++) {
                truth += step.applyAsDouble(i)
                        * step.applyAsDouble(j)
                        * ((i == j ? 1 : 0) + lasting * lasting * Math.pow(correlation, Math.abs(i - j)));
            }
        }
        assertThat(learnt.own()[0][0] * 0.1
                        + learnt.lasting()[0][0] * ErrorSizes.varianceOfSum(72, step, sizes.correlation()))
                .isCloseTo(truth, withinPercentage(25));
        assertThat(learnt.own()[0][1]).isCloseTo(0.5, within(0.08));
        assertThat(learnt.lasting()[1][1]).isLessThan(0.02);
    }
}
