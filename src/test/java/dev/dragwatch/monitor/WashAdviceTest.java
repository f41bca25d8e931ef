package dev.dragwatch.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.performance.estimate.Fouling;
import dev.dragwatch.performance.filter.Measure;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WashAdviceTest {
    private static final TailVerdict TAIL = new Story(3, 8, 330).tail(1, 8);

    /** Dirt tends to 1 % in 50 days, and the fuel costs 10,000 a day. So a wash saves 5,000 at most. */
    private static WashAdvice after(double days, double cost) {
        return new WashAdvice(
                TAIL, new Fouling(0, new Measure(-0.01 * Math.expm1(-days / 50), 0.001), 0.01, 50), cost, 10_000, true);
    }

    /** A day's dirt and washing, summed day by day over one interval. */
    private static double dailyCost(int interval, double cost) {
        return (cost
                        + IntStream.range(0, interval)
                                .mapToDouble(day -> -100 * Math.expm1(-(day + 0.5) / 50))
                                .sum())
                / interval;
    }

    @ParameterizedTest
    @ValueSource(doubles = {300, 1500, 4000})
    void aWashIsDueAtTheIntervalThatCostsLeast(double cost) {
        int best = IntStream.range(1, 400)
                .boxed()
                .min(Comparator.comparingDouble(interval -> dailyCost(interval, cost)))
                .orElseThrow();

        // Both count in whole days.
        assertThat(10 + after(10, cost).daysUntilDue().orElseThrow()).isCloseTo(best, within(2L));
        assertThat(after(10, cost).outcome()).isEqualTo(WashAdvice.Outcome.WASH_LATER);
        assertThat(after(best + 3, cost).outcome()).isEqualTo(WashAdvice.Outcome.WASH_NOW);
    }

    @Test
    void aWashRepaysOnlyWhatItSavesWhileTheDirtComesBack() {
        // After a long time, half of the 5,000 is saved in 50 ln 2 days.
        assertThat(after(1000, 2500).paybackDays()).hasValue(35);
        assertThat(after(1000, 5001).paybackDays()).isEmpty();
        assertThat(after(1000, 5001).outcome()).isEqualTo(WashAdvice.Outcome.DOES_NOT_PAY);
    }
}
